package formats_test

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

func TestARangeInBracketsNeedsNoNote(t *testing.T) {
	for _, c := range []struct {
		symbols []string
		label   string
		notes   int
	}{
		{symbols: []string{"a", "b", "c"}, label: "[a-c]"},
		{symbols: []string{"a", "b", "c"}, label: "a..c", notes: 1},
		{symbols: []string{"a", "b", "c", "-", "[", "]"}, label: "[a-c]", notes: 1},
	} {
		alphabet, err := automata.NewAlphabet(c.symbols...)
		if err != nil {
			t.Fatal(err)
		}
		graph := `digraph { "" -> p; p [shape=doublecircle]; p -> p [label="` + c.label + `"] }`
		answer, err := formats.ReadAnswer([]byte(graph), &grader.Problem{Type: grader.NFA, Alphabet: alphabet})
		if err != nil || len(answer.Notes) != c.notes {
			t.Errorf("%s: got the notes %q and the error %v, want %d notes", c.label, answer.Notes, err, c.notes)
		}
	}
}
