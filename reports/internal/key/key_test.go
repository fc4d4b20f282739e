package key_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/key"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

// expectParts writes the key of one problem, whose prompt is full of markup.
func expectParts(t *testing.T, write func(io.Writer, key.Key) error, s *grader.Solution, parts ...string) string {
	t.Helper()
	assignment := sample.Class().Assignment
	assignment.Problems[0].Prompt = "100% of *a_b*"
	var out strings.Builder
	if err := write(&out, key.Key{Assignment: assignment, Solutions: []*grader.Solution{s}}); err != nil {
		t.Fatal(err)
	}
	for _, part := range parts {
		if !strings.Contains(out.String(), part) {
			t.Errorf("%q is not in\n%s", part, out.String())
		}
	}
	return out.String()
}

var worked = &grader.Solution{
	Steps:   []grader.SolutionStep{{Text: "Count in twos.", Table: [][]string{{"from", "to"}, {"p", "q"}}}},
	Machine: sample.Cycle(2, 2),
}

func TestMarkdown(t *testing.T) {
	expectParts(t, key.WriteMarkdown, worked,
		"## Problem q1", `\*a\_b\*`, "Count in twos.\n\n| from | to |\n|---|---|\n| p | q |", "**Answer:**\n\n```\n")
}

func TestAnAnswerCannotCloseItsFence(t *testing.T) {
	expectParts(t, key.WriteMarkdown, &grader.Solution{Text: "```"}, "````\n```\n````")
}

func TestAFaultTakesThePlaceOfAnAnswer(t *testing.T) {
	faulty := &grader.Solution{Fault: errors.New("it is too large")}
	if out := expectParts(t, key.WriteMarkdown, faulty, "Warning: it is too large."); strings.Contains(out, "Answer:") {
		t.Errorf("there is an answer in\n%s", out)
	}
}

func TestLaTeX(t *testing.T) {
	expectParts(t, key.WriteLaTeX, worked, `100\%`, `{}p & q \\`, `\begin{tikzpicture}`, `\end{document}`)
}

func TestALargeMachineIsNotDrawn(t *testing.T) {
	out := expectParts(t, key.WriteLaTeX, &grader.Solution{Machine: sample.Cycle(18, 2)}, `\begin{longtable}`)
	if strings.Contains(out, "tikzpicture") {
		t.Errorf("there is a picture in\n%s", out)
	}
}
