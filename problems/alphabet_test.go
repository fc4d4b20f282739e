package problems

import (
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

const problemWithoutAlphabet = "[[problem]]\nid = 'p'\ntype = 'nfa'\n"

func TestAlphabetsFromRangesAndRows(t *testing.T) {
	for keys, want := range map[string]string{
		`alphabet = "a-c0-2_"`:      "a b c 0 1 2 _",
		`alphabet = "-xy"`:          "- x y",
		`alphabet = "0-1+-"`:        "0 1 + -",
		"alphabet = '01'\nrows = 1": "0 1",
		"alphabet = '01'\nrows = 2": "[0,0] [0,1] [1,0] [1,1]",
	} {
		p := mustLoad(t, problemWithoutAlphabet+"language = 'length == 1'\n"+keys).Problems[0]
		if got := p.Alphabet.Names(); !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s: got %q", keys, got)
		}
	}
	expectFaults(t, map[string]string{
		problemWithoutAlphabet + `alphabet = "z-a"`:           "z-a is not a range",
		problemWithoutAlphabet + `alphabet = "A-z"`:           "A-z is not a range",
		problemWithoutAlphabet + `alphabet = "a-c-e"`:         "is in no range",
		problemWithoutAlphabet + `alphabet = "0,1"`:           "blank, comma or bracket",
		problemWithoutAlphabet + `alphabet = "a-cb"`:          "listed twice",
		problemWithoutAlphabet + "alphabet = '0-9'\nrows = 4": "more than 1024 columns",
		problemWithoutAlphabet + "alphabet = [',']\nrows = 2": "cannot stand in a column",
	})
}

func TestColumnsAreSealedAndReopened(t *testing.T) {
	spec := mustLoad(t, problemWithoutAlphabet+`alphabet = "01"
rows = 2
language = 'value(2, row=1) == value(2, row=2)'
accepts = ["[0,0][1, 1]"]`)
	sealed, err := spec.Seal(nil)
	if err != nil {
		t.Fatal(err)
	}
	p := mustLoad(t, string(sealed)).Problems[0]
	for label, want := range map[string]grader.Status{"[0,0], [1,1]": grader.Correct, "[0,0]": grader.Wrong} {
		answer, err := formats.ReadAnswer([]byte("start: p\naccept: p\np "+label+" -> p"), p)
		if got := grader.Grade(p, answer).Status; err != nil || got != want {
			t.Errorf("%s: got %s, %v", label, got, err)
		}
	}
}
