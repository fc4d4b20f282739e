package page

import (
	"io"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/reports/internal/feedback"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

func TestStudentPageMarksWhatHintsName(t *testing.T) {
	m := sample.Cycle(4, 2)
	m.States[2].Accept = false
	r := sample.Class(m)
	drawn := *r.Students[0].Results[0].Problem
	drawn.Feedback = grader.ShowHint
	typed := drawn
	typed.Type = grader.Regex
	const text = "aa(aa)*aa|aa*|ε"
	n, err := regex.Compile(text, m.Alphabet, regex.Either)
	if err != nil {
		t.Fatal(err)
	}
	expression := grader.Grade(&typed, grader.Answer{Expression: n, Text: text})
	r.Students[0].Results = []grader.Result{grader.Grade(&drawn, grader.Answer{Machine: m}), expression}
	got := sample.Written(t, func(w io.Writer) error { return WriteStudent(w, r) })
	sample.Contains(t, got, `class="state hinted" data-state="2"`, `class="state" data-state="1"`, "A dashed outline",
		"aa(aa)*aa|a<mark>a*</mark>|ε")
	sample.Contains(t, strings.Join(feedback.Lines(&expression), "\n"), "\n  "+text+"\n             ^^\n")
}
