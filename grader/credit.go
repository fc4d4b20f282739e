package grader

import (
	"math"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file gives partial credit. docs/credit.md has the formula. Shares are
// whole percentages, so that a student can check the sentence that explains them.

const (
	// wrongCeiling is the most that a wrong answer earns, in percent.
	wrongCeiling = 90

	// Agreement is measured up to twice the size of the reference, within these
	// lengths, and always up to the shortest counterexample.
	leastLength = 12
	mostLength  = 64
)

// defaultPenalty returns the share of the points that breaking a rule costs.
func defaultPenalty(rule Rule) float64 {
	switch rule {
	case RuleDeterministic:
		return 1
	case RuleComplete:
		return 0.1
	case RuleConstruction: // a wrong entry has already lost its share
		return 0
	}
	return 0.25
}

// penalty returns what the broken rules cost together. It leaves out those that cost nothing.
func (g *grading) penalty() wording.Penalty {
	var total wording.Penalty
	for _, f := range g.findings {
		violation, broken := f.fact.(wording.Violation)
		if !broken {
			continue
		}
		if percent := g.cost(f); percent > 0 {
			total.Percent = min(total.Percent+percent, 100)
			total.Violations.Add(violation)
		}
	}
	return total
}

// award sets the score of a wrong answer, and explains it.
func (g *grading) award(mistake *Mistake, penalty wording.Penalty) {
	p := g.Problem
	foreseen := mistake != nil && mistake.Points != nil
	switch {
	case !foreseen && !p.PartialCredit:
	case penalty.Percent == 100:
		g.find(RemarkScore, wording.AllLost{Penalty: penalty})
	case g.Verdict == Different && p.Language.seal != nil:
		g.find(RemarkScore, wording.SealedCredit{})
	case foreseen:
		g.Score, penalty = deduct(*mistake.Points, penalty)
		g.find(RemarkScore, wording.ForeseenCredit{Points: *mistake.Points, OutOf: p.Points, Penalty: penalty})
	default:
		percent, merit := g.merit()
		g.Score, penalty = deduct(p.Points*float64(percent)/100, penalty)
		g.Score = math.Floor(math.Round(g.Score*1e4)/100) / 100 // to a hundredth, and never up past the ceiling
		g.find(RemarkScore, wording.Credit{Merit: merit, Percent: percent, Penalty: penalty})
	}
}

// deduct returns what is left of earned, and the penalty if it took anything.
func deduct(earned float64, penalty wording.Penalty) (float64, wording.Penalty) {
	if earned == 0 {
		return 0, wording.Penalty{}
	}
	return roundScore(earned * float64(100-penalty.Percent) / 100), penalty
}

// merit returns what the answer earns before penalties, in percent, and why.
func (g *grading) merit() (int, wording.Merit) {
	if g.entries != nil {
		return g.entriesMerit()
	}
	trivial := g.Verdict == Different && g.minimalDFA() != nil && g.minimalDFA().Len() == 1
	switch {
	case trivial && (g.Machine == nil || g.reachableStates() == 1):
		return 0, wording.AllAlike{}
	case g.Verdict == Same:
		return 100, wording.RightLanguage{}
	}
	percent, merit := g.agreement()
	size := g.referenceSize()
	worth := func(edits int) int { return wrongCeiling * max(size-edits, 0) / size }
	if worth(1) <= percent { // no repair could do better
		return percent, merit
	}
	if edits := len(g.edits()); edits > 0 && worth(edits) > percent {
		return worth(edits), wording.NearlyRight{Edits: edits}
	}
	return percent, merit
}

func (g *grading) reachableStates() int {
	count := 0
	for _, reached := range g.reachable {
		if reached {
			count++
		}
	}
	return count
}

// referenceSize is the size of the minimal complete DFA, or the limit on
// states if that is less. So it does not depend on how the spec was written.
func (g *grading) referenceSize() int {
	size := mostLength
	if d := g.Problem.Language.dfa; d != nil {
		size = d.Len()
	}
	if most := g.Problem.MaxStates; most > 0 {
		size = min(size, most)
	}
	return size
}

func (g *grading) agreement() (int, wording.Merit) {
	shortest, _ := g.comparison.Shortest()
	longest := max(len(shortest), min(max(2*g.referenceSize(), leastLength), mostLength))
	accepted, rejected, err := g.nfa.Agreement(g.Problem.Language.nfa, longest, automata.FullLimit())
	if err != nil {
		return 0, wording.Unmeasured{}
	}
	in, out := wholePercent(accepted), wholePercent(rejected)
	return wrongCeiling * max(in+out-100, 0) / 100, wording.Agreement{Longest: longest, Accepted: in, Rejected: out}
}

// wholePercent rounds down, so that 100% is said only of all.
func wholePercent(share float64) int { return int(float64(100*share) + 1e-9) }

// foreseenMistake returns the first of the problem's mistakes that has the
// answer's language.
func (g *grading) foreseenMistake() *Mistake {
	if g.Verdict != Different || len(g.Problem.Mistakes) == 0 {
		return nil
	}
	for i, m := range g.Problem.Mistakes {
		if g.hasLanguage(m.Language) {
			return &g.Problem.Mistakes[i]
		}
	}
	return nil
}

func (g *grading) hasLanguage(l *Language) bool {
	if d := g.minimalDFA(); d != nil && l.dfa != nil {
		return d.Key() == l.key
	}
	return automata.Compare(g.nfa, l.nfa, 1, automata.FullLimit()).Equivalent()
}
