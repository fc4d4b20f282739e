package grader_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

// withStrayMove returns an NFA for "the kth symbol from the end is b" with one move too many.
func withStrayMove(k int) *automata.Machine {
	m := naive.NthFromEnd(ab, k)
	m.Moves = append(m.Moves, automata.Move{From: k * 7 % 19, To: k * 5 % 17, Read: ab.Lookup("a")})
	return m
}

func fourthFromEnd(t testing.TB) *grader.Problem {
	return problem(t, ab, "Σ*bΣΣΣ", grader.Problem{Type: grader.NFA, PartialCredit: true, Feedback: grader.ShowHint})
}

func TestCreditIsEstimatedOnlyForAHugeDFA(t *testing.T) {
	p := fourthFromEnd(t)
	// With a shortcut to the last four states, it accepts the language and half of the other long words.
	withShortcut := func(k int) *automata.Machine {
		m := naive.NthFromEnd(ab, k)
		for _, to := range []int{k - 3, 1, 2, 3} {
			m.Moves = append(m.Moves, automata.Move{From: 0, To: to, Read: ab.Lookup("b")})
		}
		return m
	}
	small := grader.Grade(p, grader.Answer{Machine: withShortcut(10)})
	if small.Score == 0 || strings.Contains(small.Credit, "estimated") || small.Language() == nil {
		t.Errorf("a small answer got %v: %s", small.Score, small.Credit)
	}
	m := withShortcut(30)
	huge := grader.Grade(p, grader.Answer{Machine: m})
	if huge.Score == 0 || !strings.Contains(huge.Credit, "estimated from a fixed sample") || huge.Language() != nil {
		t.Errorf("a huge answer got %v: %s", huge.Score, huge.Credit)
	}
	slices.Reverse(m.States)
	slices.Reverse(m.Moves)
	for i := range m.Moves {
		m.Moves[i].From = len(m.States) - 1 - m.Moves[i].From
		m.Moves[i].To = len(m.States) - 1 - m.Moves[i].To
	}
	if reordered := grader.Grade(p, grader.Answer{Machine: m}); reordered.Credit != huge.Credit {
		t.Errorf("in another order: got %s, want %s", reordered.Credit, huge.Credit)
	}
}

func BenchmarkHugeDFAs(b *testing.B) {
	p := fourthFromEnd(b)
	for b.Loop() {
		for k := 22; k <= 30; k++ {
			grader.Grade(p, grader.Answer{Machine: withStrayMove(k)})
		}
	}
}
