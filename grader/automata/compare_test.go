package automata_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

func TestMain(m *testing.M) { naive.Main(m) }

var (
	ab    = naive.Alphabet("ab")
	bits  = naive.Alphabet("01")
	words = naive.Words(ab, 7)
	full  = automata.FullLimit()
)

func spell(a *automata.Alphabet, list []automata.Word) []string {
	var out []string
	for _, w := range list {
		out = append(out, a.Spell(w))
	}
	return out
}

// nearby returns m with a move redirected, so that differences are subtle.
func nearby(t *rapid.T, m *automata.Machine) *automata.Machine {
	other := *m
	other.Moves = slices.Clone(m.Moves)
	move := rapid.IntRange(0, len(m.Moves)-1).Draw(t, "move")
	other.Moves[move].To = rapid.IntRange(0, len(m.States)-1).Draw(t, "target")
	return &other
}

func drawPair(t *rapid.T, most int) (a, b *automata.Machine) {
	a = naive.Machine(ab, most).Draw(t, "a")
	if rapid.Bool().Draw(t, "nearby") {
		return a, nearby(t, a)
	}
	return a, naive.Machine(ab, most).Draw(t, "b")
}

func TestCompareFindsTheLeastWords(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := drawPair(t, 5)
		c := automata.Compare(a.NFA(), b.NFA(), 3, full)
		if !c.Complete {
			t.Fatal("the limit was reached")
		}
		check := func(got []automata.Word, in, out *automata.Machine) {
			only := func(w automata.Word) bool { return naive.Accepts(in, w) && !naive.Accepts(out, w) }
			var want []automata.Word
			for _, w := range words {
				if len(want) < 3 && only(w) {
					want = append(want, w)
				}
			}
			for _, w := range got {
				if len(w) > 7 && only(w) { // beyond brute force, but it can be checked
					want = append(want, w)
				}
			}
			if !slices.Equal(spell(ab, got), spell(ab, want)) {
				t.Fatalf("got %q, want %q", spell(ab, got), spell(ab, want))
			}
		}
		check(c.AOnly, a, b)
		check(c.BOnly, b, a)
	})
}

func TestCounterexamplesFollowTheOrderOfTheAlphabet(t *testing.T) {
	ba := naive.Alphabet("ba")
	c := automata.Compare(naive.Parse(ba, ">p *q; p-a,b-q q-a,b-q").NFA(), naive.Parse(ba, ">p").NFA(), 3, full)
	if got, want := spell(ba, c.AOnly), []string{"b", "a", "bb"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Whatever the limit, what is reported must be true.
func TestALimitNeverGivesAWrongAnswer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := drawPair(t, 8)
		limit := automata.Limit{
			Steps: rapid.Int64Range(0, 30000).Draw(t, "steps"),
			Bytes: rapid.Int64Range(200, 8000).Draw(t, "bytes"),
		}
		compare := rapid.SampledFrom([]func(a, b *automata.NFA, want int, limit automata.Limit) automata.Comparison{
			automata.Compare, automata.PlainProduct, automata.AsHardPair}).Draw(t, "way")
		got, want := compare(a.NFA(), b.NFA(), 3, limit), automata.PlainProduct(a.NFA(), b.NFA(), 3, full)
		for _, lists := range [][2][]automata.Word{{got.AOnly, want.AOnly}, {got.BOnly, want.BOnly}} {
			part, whole := spell(ab, lists[0]), spell(ab, lists[1])
			if len(part) > len(whole) || !slices.Equal(part, whole[:len(part)]) || got.Complete && len(part) < len(whole) {
				t.Fatalf("got %q (complete: %v), want %q", part, got.Complete, whole)
			}
		}
	})
}

func TestMinimalAndDeterminizeKeepTheLanguage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := naive.Machine(ab, 5).Draw(t, "m")
		d, err := m.NFA().Minimal(full)
		if err != nil || d.Len() != naive.MinimalSize(m) {
			t.Fatalf("got %d states (%v), want %d", d.Len(), err, naive.MinimalSize(m))
		}
		subsets, err := m.Determinize(full)
		if err != nil || !subsets.Deterministic() || !subsets.Complete() {
			t.Fatalf("not a complete DFA: %v (%v)", subsets, err)
		}
		again, _ := subsets.NFA().Minimal(full)
		sameTarget := func(x, y automata.Move) bool { return x.To == y.To }
		if !slices.EqualFunc(again.Machine(ab).Moves, d.Machine(ab).Moves, sameTarget) {
			t.Fatal("one language gave two minimal DFAs")
		}
		for _, other := range []*automata.Machine{d.Machine(ab), subsets, m.Expand(), m.SingleStart()} {
			nfa := other.NFA()
			for _, w := range words[:63] {
				if want := naive.Accepts(m, w); naive.Accepts(other, w) != want || nfa.Accepts(w) != want {
					t.Fatalf("%v differs on %q", other, ab.Spell(w))
				}
			}
		}
	})
}

func TestSummarize(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := naive.Machine(ab, 4).Draw(t, "m")
		s := m.NFA().Summarize(full)
		var counts [8]int64
		var accepted, rejected []string
		for _, w := range words {
			if naive.Accepts(m, w) {
				counts[len(w)]++
				accepted = append(accepted, ab.Spell(w))
			} else {
				rejected = append(rejected, ab.Spell(w))
			}
		}
		for length, count := range counts {
			if s.AcceptedPerLength[length].Int64() != count {
				t.Fatalf("length %d: got %v, want %d", length, s.AcceptedPerLength[length], count)
			}
		}
		if len(accepted) >= 5 && !slices.Equal(spell(ab, s.Accepted), accepted[:5]) ||
			len(rejected) >= 5 && !slices.Equal(spell(ab, s.Rejected), rejected[:5]) {
			t.Fatalf("got %q and %q", spell(ab, s.Accepted), spell(ab, s.Rejected))
		}
	})
}

func TestThousandsOfSubsetsAreRoutine(t *testing.T) {
	n := naive.NthFromEnd(bits, 12).NFA()
	d, err := n.Minimal(automata.BriefLimit())
	if err != nil || d.Len() != 4096 {
		t.Fatalf("got %v, %v; want 4096 states", d, err)
	}
	if !automata.Compare(n, d.NFA(), 3, automata.BriefLimit()).Equivalent() {
		t.Error("the NFA was not found equivalent to its DFA")
	}
	if _, err := naive.NthFromEnd(bits, 30).NFA().Minimal(automata.BriefLimit()); err != automata.ErrLimit {
		t.Errorf("got %v, want the limit", err)
	}
}

func TestTextbookSubsetConstructions(t *testing.T) {
	for _, c := range []struct {
		nfa       string
		accepting []string
		minimal   int
	}{
		{">q0 q1 *q2; q0-0,1-q0 q0-0-q1 q1-0-q2 q2-0,1-q2", []string{"{q0,q1,q2}", "{q0,q2}"}, 3},
		{">q0 q1 *q2; q0-0,1-q0 q0-1-q1 q1-0,1-q2", []string{"{q0,q1,q2}", "{q0,q2}"}, 4},
	} {
		m := naive.Parse(bits, c.nfa)
		subsets, _ := m.Determinize(full)
		var all, accepting []string
		for _, s := range subsets.States {
			all = append(all, s.Name)
			if s.Accept {
				accepting = append(accepting, s.Name)
			}
		}
		slices.Sort(all)
		slices.Sort(accepting)
		d, _ := m.NFA().Minimal(full)
		wantAll := []string{"{q0,q1,q2}", "{q0,q1}", "{q0,q2}", "{q0}"}
		if !slices.Equal(all, wantAll) || !slices.Equal(accepting, c.accepting) || d.Len() != c.minimal {
			t.Errorf("%s: reached %v, accepting %v, minimal %d", c.nfa, all, accepting, d.Len())
		}
	}
}

func TestAgreementCountsWords(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := drawPair(t, 4)
		var agreed, all [2][8]float64 // by the reference's verdict, and by length
		for _, w := range words {
			side := 0
			if !naive.Accepts(b, w) {
				side = 1
			}
			all[side][len(w)]++
			if naive.Accepts(a, w) == (side == 0) {
				agreed[side][len(w)]++
			}
		}
		accepted, rejected, err := a.NFA().Agreement(b.NFA(), 7, full)
		for side, got := range []float64{accepted, rejected} {
			sum, lengths := 0.0, 0.0
			for length, count := range all[side] {
				if count > 0 {
					sum, lengths = sum+agreed[side][length]/count, lengths+1
				}
			}
			if err != nil || lengths == 0 && got != 1 || math.Abs(got*lengths-sum) > 1e-9 {
				t.Fatalf("side %d: got %v (%v), want %v/%v", side, got, err, sum, lengths)
			}
		}
		reversed, err := b.NFA().Shares(a.NFA(), 7, full)
		if err != nil || reversed.RightlyAccepted != accepted || reversed.RightlyRejected != rejected {
			t.Fatalf("the other way round: got %+v (%v), want %v and %v", reversed, err, accepted, rejected)
		}
	})
}
