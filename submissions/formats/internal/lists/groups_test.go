package lists

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

func FuzzGroupsAndPairs(f *testing.F) {
	for _, seed := range []string{"{A,B} {C}", "P = {{A},{B,C}}", "(AB)(C)", "{", "{{}", "<A,B> a A,B"} {
		f.Add(seed)
	}
	alphabet, _ := automata.NewAlphabet("a")
	given := &automata.Machine{Alphabet: alphabet, States: []automata.State{{Name: "A"}, {Name: "B"}, {Name: "C"}}}
	p := &grader.Problem{Alphabet: alphabet, Operands: []*automata.Machine{given, given}}
	f.Fuzz(func(t *testing.T, source string) {
		if groups, rounds := ReadGroups(source, given); (groups == nil) != (rounds == 0) {
			t.Errorf("%d rounds gave %q", rounds, groups)
		}
		if round := WithRoundPairs(source, p); len(round) > 2*len(source) {
			t.Errorf("it grew to %q", round)
		}
	})
}
