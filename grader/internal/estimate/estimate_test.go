package estimate_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/estimate"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

func TestMain(m *testing.M) { naive.Main(m) }

var (
	ab   = naive.Alphabet("ab")
	full = automata.FullLimit()
)

func TestEstimatesAreNearTheExactShares(t *testing.T) {
	const longest = 12
	rapid.Check(t, func(t *rapid.T) {
		answer := naive.Machine(ab, 6).Draw(t, "answer").NFA()
		language, _ := naive.Machine(ab, 5).Draw(t, "language").NFA().Minimal(full)
		got, ok := estimate.Agreement(answer, language, ab.Len(), longest)
		accepted, rejected, _ := answer.Agreement(language.NFA(), longest, full)
		if !ok || math.Abs(got.Accepted-accepted) > 0.12 || math.Abs(got.Rejected-rejected) > 0.12 {
			t.Fatalf("got %+v, want about %v and %v", got, accepted, rejected)
		}
		own, _ := answer.Minimal(full)
		perfect := automata.Shares{Accepted: 1, Rejected: 1, RightlyAccepted: 1, RightlyRejected: 1}
		if got, _ := estimate.Agreement(answer, own, ab.Len(), longest); got != perfect {
			t.Fatalf("against its own language: got %+v", got)
		}
	})
}

func TestTooMuchWorkIsRefused(t *testing.T) {
	answer := naive.NthFromEnd(ab, 3).NFA()
	language, _ := answer.Minimal(full)
	if _, ok := estimate.Agreement(answer, language, ab.Len(), 100_000); ok {
		t.Error("words of 100,000 symbols were drawn")
	}
}

func TestABlindEstimateNeedsWordsOnBothSides(t *testing.T) {
	language := naive.NthFromEnd(ab, 30).NFA()
	answer := language.Union(naive.NthFromEnd(ab, 1).NFA())
	got, ok := estimate.BlindAgreement(answer, language, ab.Len(), 64)
	if !ok || got.Accepted != 1 || math.Abs(got.Rejected-0.5) > 0.03 {
		t.Errorf("got %+v and %v, want all of the language and half of the rest", got, ok)
	}
	rare := naive.Parse(ab, ">*p ; p-a-p").NFA()
	if _, ok := estimate.BlindAgreement(answer, rare, ab.Len(), 64); ok {
		t.Error("a language with one word of each length was estimated")
	}
}
