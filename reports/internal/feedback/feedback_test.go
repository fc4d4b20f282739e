package feedback

import (
	"io"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

func TestTextShowsTheRunOfACounterexample(t *testing.T) {
	r := sample.Class(sample.Cycle(3, 3))
	r.Students[0].Late = true
	r.Students[0].Unmatched = []string{"notes.fa"}
	got := sample.Written(t, func(w io.Writer) error { return WriteText(w, r, display.Terminal{}, "") })
	sample.Contains(t, got,
		"✗ q1   0/10   s01/q1.fa\n  Your DFA rejects aa, which is in the language.\n",
		"\n    {q0} ─a→ {q1} ─a→ {q2}      q2 is not accepting\n    It also wrongly rejects aaaa and ",
		"Files that match no problem: notes.fa\n", "Total: 0/10 (handed in late)   0 of 1 correct\n")
}

func TestFocusExplainsOneProblemBelowTheList(t *testing.T) {
	r := sample.Class(sample.Cycle(2, 2))
	first := r.Students[0].Results[0]
	first.Notes = []string{"This one is far too long for one line."}
	second := first
	second.Problem = &grader.Problem{ID: "q2", Points: 10}
	r.Students[0].Results = []grader.Result{first, second}
	const want = `HW 2

✓ q1   10/10   s01/q1.fa
✓ q2   10/10   s01/q1.fa

✓ q1   10/10   s01/q1.fa
  Note: This one is far too
    long for one line.

Total:`
	got := sample.Written(t, func(w io.Writer) error { return WriteText(w, r, display.Terminal{Width: 30}, "q1") })
	sample.Contains(t, got, want)
}

func TestMarkdownLeavesBlanksInNamesAlone(t *testing.T) {
	m := sample.Cycle(3, 3)
	m.States[2].Name = "a      b"
	got := sample.Written(t, func(w io.Writer) error { return WriteMarkdown(w, sample.Class(m)) })
	sample.Contains(t, got, "| q1 | ✗ wrong | 0/10 | s01/q1.fa |", "}; a      b is not accepting\n", "```mermaid\n")
}
