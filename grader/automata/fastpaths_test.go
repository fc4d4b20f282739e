package automata_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

func outcome(c automata.Comparison) string {
	return fmt.Sprintf("%q %q %v", spell(ab, c.AOnly), spell(ab, c.BOnly), c.Complete)
}

// drawHardPair also gives pairs of one language that are built differently.
func drawHardPair(t *rapid.T) (a, b *automata.NFA) {
	x, y := drawPair(t, 9)
	a, b = x.NFA(), y.NFA()
	switch rapid.IntRange(0, 4).Draw(t, "relation") {
	case 0:
		d, _ := a.Reverse().Minimal(full)
		b = d.NFA().Reverse()
	case 1:
		b = b.Union(a)
	case 2:
		a, b = a.Star().Concat(a), a.Concat(a.Star())
	}
	return a, b
}

func TestFastPathsAgreeWithThePlainProduct(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := drawHardPair(t)
		count := rapid.IntRange(1, 4).Draw(t, "want")
		want := automata.PlainProduct(a, b, count, full)
		reduced, congruence, antichains := automata.FastPaths(a, b, count, rapid.Bool().Draw(t, "simulate"))
		for name, got := range map[string]automata.Comparison{
			"reduced":    reduced,
			"antichains": antichains,
			"in turns":   automata.AsHardPair(a, b, count, full),
		} {
			if outcome(got) != outcome(want) {
				t.Fatalf("%s: got %s, want %s", name, outcome(got), outcome(want))
			}
		}
		// The congruence gives only the least word of all.
		least := automata.Comparison{Complete: want.Equivalent()}
		if want.Different() {
			shortlex := func(v, w automata.Word) int { return cmp.Or(len(v)-len(w), slices.Compare(v, w)) }
			word := slices.MinFunc(slices.Concat(want.AOnly, want.BOnly), shortlex)
			if a.Accepts(word) {
				least.AOnly = []automata.Word{word}
			} else {
				least.BOnly = []automata.Word{word}
			}
		}
		if outcome(congruence) != outcome(least) {
			t.Fatalf("congruence: got %s, want %s", outcome(congruence), outcome(least))
		}
	})
}

func TestFastPathsForDFAs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := drawPair(t, 6)
		subsets, _ := x.Determinize(full)
		minimal, _ := y.NFA().Minimal(full)
		a, b := subsets.NFA(), minimal.NFA()
		want := automata.PlainProduct(automata.AsSubsets(*a), automata.AsSubsets(*b), 3, full)
		got := automata.PlainProduct(a, b, 3, full)
		if outcome(got) != outcome(want) || automata.SameTables(a, b) != want.Equivalent() {
			t.Fatalf("got %s and %v, want %s", outcome(got), automata.SameTables(a, b), outcome(want))
		}
	})
}

// Each of these has over 2³⁰ pairs of subsets.
func TestPairsTooLargeForTheProduct(t *testing.T) {
	nth := func(n int) *automata.NFA { return naive.NthFromEnd(ab, n).NFA() }
	// chain accepts the words whose nth symbol from the end is one of first.
	chain := func(n int, first string) *automata.NFA {
		m := naive.NthFromEnd(ab, n)
		m.Moves = slices.DeleteFunc(m.Moves, func(move automata.Move) bool { return move.From == 0 && move.To != 0 })
		for _, s := range first {
			to := slices.IndexFunc(m.States, func(q automata.State) bool { return q.Name == "1" })
			m.Moves = append(m.Moves, automata.Move{From: 0, To: to, Read: ab.Lookup(string(s))})
		}
		return m.NFA()
	}
	a := strings.Repeat("a", 28)
	for i, c := range []struct {
		a, b *automata.NFA
		want string
	}{
		{nth(30), nth(30).Reverse().Reverse().Union(nth(30)), "[] [] true"},
		{chain(30, "a").Union(chain(30, "b")), chain(30, "ab"), "[] [] true"},
		{nth(30), nth(29), fmt.Sprintf(`["b%sa" "b%[1]sb"] ["b%[1]s" "b%sb"] true`, a, a[1:])},
		{nth(30), nth(30).Union(nth(29)), fmt.Sprintf(`[] ["b%s" "b%sb"] true`, a, a[1:])},
	} {
		if got := outcome(automata.Compare(c.a, c.b, 2, automata.BriefLimit())); got != c.want {
			t.Errorf("%d: got %s, want %s", i, got, c.want)
		}
	}
}
