package grader

import (
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/estimate"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file measures how many words a wrong answer gets right.

// Agreement is measured up to twice the size of the reference, within these
// lengths, and always up to the shortest counterexample.
const (
	leastLength = 12
	mostLength  = 64
)

// longestMeasured passes over a counterexample that may not be the shortest,
// since that depends on the order of the states.
func (g *grading) longestMeasured() int {
	longest := min(max(2*g.referenceSize(), leastLength), mostLength)
	if !g.comparison.Different() || g.MayNotBeShortest {
		return longest
	}
	shortest, _ := g.comparison.Shortest()
	return max(longest, len(shortest))
}

// A measurement is how far the answer agrees with a language.
type measurement struct {
	automata.Shares
	estimated bool
}

// measure is exact unless the answer's DFA is huge. It fails at the work limit.
func (g *grading) measure(l *Language, longest int) (m measurement, err error) {
	answer := g.nfa
	if d := g.minimalDFA(); d != nil {
		answer = d.NFA()
	} else {
		m.Shares, m.estimated = g.estimateShares(l, longest)
	}
	if !m.estimated {
		m.Shares, err = answer.Shares(l.nfa, longest, automata.FullLimit())
	}
	return m, err
}

func (g *grading) estimateShares(l *Language, longest int) (automata.Shares, bool) {
	symbols := g.Problem.Alphabet.Len()
	if l.dfa == nil {
		return estimate.BlindAgreement(g.nfa, l.nfa, symbols, longest)
	}
	return estimate.Agreement(g.nfa, l.dfa, symbols, longest)
}

// agreement is the merit of the words that the answer gets right. Where the language or
// its complement is tiny, junk can cover all of it and little else. So agreement is
// at most twice the share of the answer's acceptances, or rejections, that are right.
func (g *grading) agreement() earning {
	longest := g.longestMeasured()
	m, err := g.measure(g.Problem.Language, longest)
	if err != nil {
		return earning{merit: wording.Unmeasured{}}
	}
	covered := wording.Agreement{
		Longest:  longest,
		Accepted: wholePercent(m.Accepted),
		Rejected: wholePercent(m.Rejected),
	}
	weaker := wording.MostlyWrong{
		Longest:  longest,
		Accepted: m.RightlyAccepted <= m.RightlyRejected,
		Right:    wholePercent(min(m.RightlyAccepted, m.RightlyRejected)),
	}
	earned := agreed(covered, covered.Accepted+covered.Rejected, weaker, weaker.Right)
	earned.estimated = m.estimated
	return earned
}

// agreed returns what the two shares that make up sum earn, or what twice the weaker share does if that is less.
func agreed(both wording.Merit, sum int, weaker wording.Merit, weakerShare int) earning {
	share := max(sum-100, 0)
	if most := 2 * weakerShare; most < share {
		return earning{percent: wrongCeiling * most / 100, merit: weaker}
	}
	return earning{percent: wrongCeiling * share / 100, merit: both}
}

// boundsMerit is [grading.agreement], counting only the words on which the bounds leave no choice.
func (g *grading) boundsMerit(b *Bounds) earning {
	longest := g.longestMeasured()
	lower, lowerErr := g.measure(b.AtLeast, longest)
	upper, upperErr := g.measure(b.AtMost, longest)
	if lowerErr != nil || upperErr != nil {
		return earning{merit: wording.Unmeasured{}}
	}
	kept := wording.BoundsKept{
		Longest:   longest,
		Required:  wholePercent(lower.Accepted),
		Forbidden: wholePercent(upper.Rejected),
	}
	weaker := wording.MostlyOutOfBounds{
		Longest:  longest,
		Accepted: upper.RightlyAccepted <= lower.RightlyRejected,
		Right:    wholePercent(min(upper.RightlyAccepted, lower.RightlyRejected)),
	}
	earned := agreed(kept, kept.Required+kept.Forbidden, weaker, weaker.Right)
	earned.estimated = lower.estimated || upper.estimated
	return earned
}

// wholePercent rounds down, so that 100% is said only of all.
func wholePercent(share float64) int { return int(float64(100*share) + 1e-9) }
