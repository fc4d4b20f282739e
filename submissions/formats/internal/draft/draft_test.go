package draft_test

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

// oneMove returns a draft with a move from p to q on line 7.
func oneMove(label string) *draft.Draft {
	d := &draft.Draft{ReadLabel: draft.ListLabel, StartHelp: "mark one"}
	p := d.State("p", "p")
	q := d.State("q", "q")
	d.States[p].Start = true
	d.AddEdge(p, q, label, 7)
	return d
}

func TestFinishReadsLabelsAgainstTheAlphabet(t *testing.T) {
	opts := draft.Options{Alphabet: readertest.Over("a b c").Alphabet}
	for _, c := range []struct {
		label, moves string
		notes        int
	}{
		{label: "a", moves: "p-a-q"},
		{label: "{a, ε}", moves: "p-a-q p-ε-q"},
		{label: "Σ", moves: "p-a-q p-b-q p-c-q"},
		{label: "a..b", moves: "p-a-q p-b-q", notes: 1},
		{label: "ab", moves: "p-ab-q", notes: 1},
	} {
		reading, err := oneMove(c.label).Finish(opts)
		if err != nil {
			t.Fatalf("%s: %v", c.label, err)
		}
		got := readertest.Outline(reading.Machine)
		if got != ">p q; "+c.moves || len(reading.Notes) != c.notes {
			t.Errorf("%s: got %s with the notes %q", c.label, got, reading.Notes)
		}
	}
}

func TestFinishRefuses(t *testing.T) {
	opts := draft.Options{Alphabet: readertest.Over("a b").Alphabet}
	opts.Strict = true
	startless := oneMove("a")
	startless.States[0].Start = false
	for d, want := range map[*draft.Draft]string{
		oneMove("ax"):  `line 7: the move from p to q is labelled "ax": "x" is not in the alphabet`,
		oneMove("a|b"): "reads labels strictly",
		oneMove("a/b"): "transducer",
		startless:      "no start state; mark one",
	} {
		if _, err := d.Finish(opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
