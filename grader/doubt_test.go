package grader_test

import (
	"fmt"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

type namedDoubt string

func (d namedDoubt) String() string { return string(d) }

func TestAnotherReadingIsADoubtOnlyIfItChangesTheMark(t *testing.T) {
	p := problem(t, ab, "a", grader.Problem{Type: grader.NFA})
	right := grader.Answer{Machine: naive.Parse(ab, ">p *q; p-a-q")}
	wrong := grader.Answer{Machine: naive.Parse(ab, ">p *q; p-b-q")}
	for _, c := range []struct {
		name         string
		read, other  grader.Answer
		onlyIfHigher bool
		want         string
	}{
		{name: "higher", read: wrong, other: right, onlyIfHigher: true, want: "[plain other]"},
		{name: "lower", read: right, other: wrong, want: "[plain other]"},
		{name: "lower, kept quiet", read: right, other: wrong, onlyIfHigher: true, want: "[plain]"},
		{name: "the same", read: wrong, other: wrong, want: "[plain]"},
	} {
		answer := c.read
		answer.Doubts = []grader.Doubt{namedDoubt("plain")}
		answer.Alternatives = []grader.Alternative{
			{Answer: c.other, Doubt: namedDoubt("other"), OnlyIfHigher: c.onlyIfHigher},
		}
		got := grader.Grade(p, answer)
		if fmt.Sprint(got.OpenDoubts()) != c.want {
			t.Errorf("%s: got %v, want %s", c.name, got.OpenDoubts(), c.want)
		}
		if plain := grader.Grade(p, c.read); got.Status != plain.Status || got.Score != plain.Score {
			t.Errorf("%s: a doubt changed the mark to %s, %v", c.name, got.Status, got.Score)
		}
		got.SetScore(1, "seen")
		if len(got.OpenDoubts()) > 0 {
			t.Errorf("%s: an override left %v open", c.name, got.OpenDoubts())
		}
	}
}
