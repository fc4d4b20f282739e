package pattern

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

func TestMain(m *testing.M) { naive.Main(m) }

// hasTrait looks at the word itself, and not at a trait's DFA.
func hasTrait(w automata.Word, t Trait) bool {
	var places []int
	for i := 0; i+len(t.Piece) <= len(w); i++ {
		if slices.Equal(w[i:i+len(t.Piece)], t.Piece) {
			places = append(places, i)
		}
	}
	switch t.Kind {
	case Starts:
		return slices.Contains(places, 0)
	case Ends:
		return slices.Contains(places, len(w)-len(t.Piece))
	case Contains:
		return len(places) > 0
	case EvenCount:
		return len(places)%2 == 0
	}
	return len(w)%2 == 0
}

func TestPatternsAreTrue(t *testing.T) {
	ab := naive.Alphabet("ab")
	words := naive.Words(ab, 7)
	found := 0
	rapid.Check(t, func(t *rapid.T) {
		answer := naive.Machine(ab, 4).Draw(t, "answer")
		reference := naive.Machine(ab, 4).Draw(t, "reference")
		answerDFA, _ := answer.NFA().Minimal(automata.FullLimit())
		referenceDFA, _ := reference.NFA().Minimal(automata.FullLimit())
		c := automata.Compare(answer.NFA(), reference.NFA(), 3, automata.FullLimit())
		p, ok := Find(answerDFA, referenceDFA, ab.Len(), c)
		if !ok {
			return
		}
		found++
		if hasTrait(p.Witness, p.Trait) != p.Has || naive.Accepts(reference, p.Witness) == p.Accepts {
			t.Fatalf("the witness of %+v is none", p)
		}
		for _, w := range words {
			if hasTrait(w, p.Trait) == p.Has && naive.Accepts(answer, w) != p.Accepts {
				t.Fatalf("%+v does not hold for %v", p, w)
			}
		}
	})
	if found == 0 {
		t.Error("no pattern was found")
	}
}
