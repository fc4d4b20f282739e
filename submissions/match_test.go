package submissions

import (
	"path"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// assignment returns problems over {a} whose language does not matter.
func assignment(ids ...string) *grader.Assignment {
	alphabet, _ := automata.NewAlphabet("a")
	a := &grader.Assignment{}
	for _, id := range ids {
		a.Problems = append(a.Problems, &grader.Problem{ID: id, Type: grader.NFA, Alphabet: alphabet})
	}
	return a
}

func TestMatching(t *testing.T) {
	for _, c := range []struct{ ids, file, want string }{
		{"q1 q10", "s01_L01_q_1.jff", "q1"},
		{"q1", "q10.jff", ""},
		{"q1 q10", "Q-10.JFF", "q10"},
		{"q1", "s01q1.fa", "q1"},
		{"q1", "q1.jff.txt", "q1"},
		{"q1", "q1", "q1"},
		{"q1", "q1 (2).jff", "q1"},
		{"q1", "q1.jff (1).txt", "q1"},
		{"q1", "q1 - Copy.jff", "q1"},
		{"q1", "q1a.jff", ""},
		{"q1", "s01/q1/answer.jff", "q1"},
		{"1 2", "q1 (2).jff", "1"},
		{"1", "q11.jff", ""},
		{"1 11", "hw1_1.jff", "1"},
		{"1.4 1.4a", "ex1.4a.jff", "1.4a"},
		{"1.4 1.4a", "1.4", "1.4"},
		{"q1(2) q1", "q1(2).jff", "q1(2)"},
		{"ends-00 not-ends-00", "s01_Not_Ends_00.fa", "not-ends-00"},
		{"a ba", "hw_b_a.fa", "ba"},
		{"übung", "U\u0308bung.fa", "übung"},
	} {
		a := assignment(strings.Fields(c.ids)...)
		got := ""
		for _, i := range newMatcher(a).match(file{path: c.file, name: path.Base(c.file), depth: strings.Count(c.file, "/")}, false, nil) {
			got += a.Problems[i].ID
		}
		if got != c.want {
			t.Errorf("%s among %s: got %q, want %q", c.file, c.ids, got, c.want)
		}
	}
}

func TestPatterns(t *testing.T) {
	a := assignment("even", "odd")
	a.Problems[0].Files, a.Problems[1].Files = []string{"*part?A*"}, []string{"b/*.jff"}
	for name, want := range map[string]int{"s01/my_Part_a.jff": 0, "s01/b/x.jff": 1, "s01/odd.fa": 1} {
		if got := newMatcher(a).match(file{path: name, name: path.Base(name)}, false, nil); len(got) != 1 || got[0] != want {
			t.Errorf("%s: got %v, want %d", name, got, want)
		}
	}
}
