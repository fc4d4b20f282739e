package formats

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader"
)

func FuzzShort(f *testing.F) {
	p := &grader.Problem{ID: "q3", Type: grader.Short, Prompt: "Is L regular?", Answers: []string{"not regular", "$"}}
	for _, source := range []string{
		"Not  regular.", "**Answer:** *not regular*", "Name: s01\n2026-01-02\n\n- not regular\n", "q3: not regular",
		"Is L regular?\nNot regular", "Problem q3\nAnswer:\n\"not regular\"", `\textbf{not regular}`, "$",
		"<html><body><p>not regular</p></body></html>",
	} {
		a, err := ReadAnswer([]byte(source), p)
		if err != nil || grader.Grade(p, a).Status != grader.Correct {
			f.Errorf("%q is read as %q, %v", source, a.Phrases, err)
		}
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		a, err := ReadAnswer([]byte(source), p)
		if status := grader.Grade(p, a).Status; err == nil && status != grader.Correct && status != grader.Wrong {
			t.Errorf("%q was read, and is %s", source, status)
		}
	})
}

func TestASignBeforeANumberIsInDoubt(t *testing.T) {
	p := &grader.Problem{ID: "q", Type: grader.Short, Points: 1, Answers: []string{"3"}}
	for source, doubts := range map[string]int{"> 3": 1, "- 3": 1, "* 3": 0} {
		a, _ := ReadAnswer([]byte(source), p)
		if r := grader.Grade(p, a); len(r.Doubts) != doubts {
			t.Errorf("%q has the doubts %v", source, r.Doubts)
		}
	}
}
