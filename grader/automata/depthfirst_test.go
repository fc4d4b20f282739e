package automata_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

func TestDepthFirstFindsAWordIfThereIsOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := drawHardPair(t)
		w, found := automata.AnyDifference(a, b)
		least := automata.PlainProduct(a, b, 1, full).AOnly
		if found != (len(least) > 0) || found && (!a.Accepts(w) || b.Accepts(w)) {
			t.Fatalf("got %v and %v, but the least are %v", w, found, least)
		}
	})
}

func TestDecideIsTruthfulUnderTinyLimits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := drawHardPair(t)
		limit := automata.Limit{Steps: rapid.Int64Range(0, 20_000).Draw(t, "steps"), Bytes: full.Bytes}
		got := automata.Decide(a, b, 2, limit)
		if !got.MayNotBeShortest {
			if want := automata.Compare(a, b, 2, full); got.Complete && outcome(got) != outcome(want) ||
				!isPrefix(got.AOnly, want.AOnly) || !isPrefix(got.BOnly, want.BOnly) {
				t.Fatalf("got %s, want %s", outcome(got), outcome(want))
			}
			return
		}
		if w, inA := got.Shortest(); got.Complete || a.Accepts(w) != inA || b.Accepts(w) == inA {
			t.Fatalf("got %s", outcome(got))
		}
	})
}

func isPrefix(some, all []automata.Word) bool {
	return len(some) <= len(all) && slices.EqualFunc(some, all[:len(some)], slices.Equal)
}

// The machines have too many states for the antichains, and too many subsets for the product.
func TestDecideFindsADeepDifference(t *testing.T) {
	a, b := naive.NthFromEnd(ab, 4200).NFA(), naive.NthFromEnd(ab, 40).NFA()
	limit := automata.Limit{Steps: 4e6, Bytes: full.Bytes}
	if c := automata.Compare(a, b, 1, limit); c.Different() {
		t.Fatalf("Compare found %s", outcome(c))
	}
	c := automata.Decide(a, b, 1, limit)
	if !c.Different() || !c.MayNotBeShortest {
		t.Fatalf("got %s", outcome(c))
	}
	if w, inA := c.Shortest(); a.Accepts(w) != inA || b.Accepts(w) == inA {
		t.Errorf("%v is no difference", w)
	}
}
