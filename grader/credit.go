package grader

import (
	"math"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file gives partial credit. docs/credit.md has the formula. Shares are
// whole percentages, so that a student can check the sentence that explains them.
// A change to any score needs a new creditRules in the JSON report.

const (
	// wrongCeiling is the most that a wrong answer earns, in percent.
	wrongCeiling = 90

	// diagnosedWorth is what a near misreading, or a wrong choice of accepting states, earns.
	diagnosedWorth = 50

	// leastExpressionSize is the least size against which an edit of an expression is
	// weighed. A language with two states may well need a long expression.
	leastExpressionSize = 4
)

// defaultPenalty returns the share of the points that breaking a rule costs.
func defaultPenalty(rule Rule) float64 {
	switch rule {
	case RuleDeterministic, ruleOneSided:
		return 1
	case RuleSize: // without the size, the empty language is often within the bounds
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
	foreseen := mistake != nil && mistake.Points != nil && !g.startAssumed
	switch {
	case !foreseen && !p.PartialCredit:
	case penalty.Percent == 100:
		g.find(RemarkScore, wording.AllLost{Penalty: penalty})
	case (g.Verdict == Different || g.startAssumed) && p.Language.seal != nil:
		g.find(RemarkScore, wording.SealedCredit{})
	case foreseen:
		g.Score, penalty = deduct(*mistake.Points, penalty)
		g.find(RemarkScore, wording.ForeseenCredit{Points: *mistake.Points, OutOf: p.Points, Penalty: penalty})
	default:
		earned := g.earning()
		g.Score, penalty = deduct(p.Points*float64(earned.percent)/100, penalty)
		g.Score = math.Floor(math.Round(g.Score*1e4)/100) / 100 // to a hundredth, and never up past the ceiling
		credit := wording.Credit{Merit: earned.merit, Percent: earned.percent, Penalty: penalty}
		credit.Estimated = earned.estimated
		credit.Discreet = p.Feedback == ShowVerdict && g.dependsOnSize(earned)
		g.find(RemarkScore, credit)
	}
}

// dependsOnSize reports whether the figures of an earning could give away the reference's size.
func (g *grading) dependsOnSize(earned earning) bool {
	return g.entries == nil && earned.merit != wording.RightLanguage{} && earned.merit != wording.AllAlike{}
}

// deduct returns what is left of earned, and the penalty if it took anything.
func deduct(earned float64, penalty wording.Penalty) (float64, wording.Penalty) {
	if earned == 0 {
		return 0, wording.Penalty{}
	}
	return roundScore(earned * float64(100-penalty.Percent) / 100), penalty
}

// An earning is a share of the points before penalties, and the reason for it.
type earning struct {
	percent   int
	merit     wording.Merit
	estimated bool // from a sample of words
}

// earning returns what the answer earns before penalties.
func (g *grading) earning() earning {
	switch {
	case g.entries != nil:
		percent, merit := g.entriesMerit()
		return earning{percent: percent, merit: merit}
	case g.Verdict == Same && g.startAssumed:
		return earning{percent: g.afterEdits(wrongCeiling, 1), merit: wording.NearlyRight{Edits: 1}}
	case g.Verdict == Same:
		return earning{percent: 100, merit: wording.RightLanguage{}}
	case g.treatsAllAlike():
		return earning{merit: wording.AllAlike{}}
	}
	best := g.bestMeasure()
	if g.startAssumed {
		best.percent = g.afterEdits(best.percent, 1)
		best.merit = wording.WithoutStart{Merit: best.merit}
	}
	return best
}

// treatsAllAlike reports whether the answer accepts everything or nothing, and shows no work besides.
func (g *grading) treatsAllAlike() bool {
	d := g.minimalDFA()
	return d != nil && d.Len() == 1 && (g.Machine == nil || g.reachableStates() == 1)
}

// A diagnosis is a kind of small fault that earns credit once it is proved.
type diagnosis struct {
	most    int            // percent; the search is spared if the answer has that already
	measure func() earning // gives the zero earning if the answer has another fault
}

// bestMeasure returns the most that a wrong language earns. Of equal measures it is the first.
func (g *grading) bestMeasure() earning {
	if bounds := g.Problem.Language.bounds; bounds != nil {
		return g.boundsMerit(bounds)
	}
	best := g.agreement()
	for _, d := range g.diagnoses() {
		if d.most <= best.percent {
			continue
		}
		if found := d.measure(); found.percent > best.percent {
			best = found
		}
	}
	return best
}

func (g *grading) diagnoses() []diagnosis {
	return []diagnosis{
		{most: g.afterEdits(wrongCeiling, 1), measure: g.machineRepair},
		{most: g.expressionWorth(), measure: g.expressionRepair},
		{most: diagnosedWorth, measure: g.misreadingMerit},
		{most: diagnosedWorth, measure: g.acceptanceMerit},
	}
}

// afterEdits returns what is left of percent, when each edit costs one of the reference's states.
func (g *grading) afterEdits(percent, edits int) int {
	size := g.referenceSize()
	return percent * max(size-edits, 0) / size
}

func (g *grading) machineRepair() earning {
	edits := len(g.edits())
	if edits == 0 {
		return earning{}
	}
	return earning{percent: g.afterEdits(wrongCeiling, edits), merit: wording.NearlyRight{Edits: edits}}
}

func (g *grading) expressionWorth() int {
	size := max(g.referenceSize(), leastExpressionSize)
	return wrongCeiling * (size - 1) / size
}

// expressionRepair goes by the language, and not the text, so that padding cannot make junk pay.
func (g *grading) expressionRepair() earning {
	d := g.minimalDFA()
	if d != nil && treatsLongWordsAlike(d, g.Problem.Alphabet) || g.expressionEdit() == nil {
		return earning{}
	}
	return earning{percent: g.expressionWorth(), merit: wording.NearlyRightExpression{}}
}

// treatsLongWordsAlike reports whether a minimal DFA accepts all words of two or more symbols, or none.
func treatsLongWordsAlike(d *automata.DFA, alphabet *automata.Alphabet) bool {
	const start = 0
	symbols := symbolsOf(alphabet)
	sink := start
	if len(symbols) > 0 {
		sink = d.Next(d.Next(start, 0), 0)
	}
	for _, first := range symbols {
		for _, second := range symbols {
			if d.Next(d.Next(start, first), second) != sink || d.Next(sink, second) != sink {
				return false
			}
		}
	}
	return true
}

func (g *grading) misreadingMerit() earning {
	if !g.nearMisreading() {
		return earning{}
	}
	return earning{percent: diagnosedWorth, merit: wording.NearMisreading{}}
}

// acceptanceMerit never exceeds that of one edit. It shrinks as a machine outgrows the
// reference, because a large enough tree of states fits many languages.
func (g *grading) acceptanceMerit() earning {
	if g.Machine == nil || g.reachableStates() < 2 || !g.onlyAcceptanceWrong() {
		return earning{}
	}
	size := g.referenceSize()
	percent := min(diagnosedWorth, g.afterEdits(wrongCeiling, 1))
	return earning{percent: percent * size / max(g.reachableStates(), size), merit: wording.RightMoves{}}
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
