package grader

import (
	"fmt"
	"math"

	"github.com/fsagrade/fsagrade/grader/automata"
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
	case RuleComplete, RuleConstruction:
		return 0.1
	}
	return 0.25
}

// ruleNames continue "less 10% for".
var ruleNames = map[Rule]string{
	RuleDeterministic: "not being deterministic",
	RuleComplete:      "missing moves",
	RuleMaxStates:     "too many states",
	RuleMinimal:       "not being minimal",
	RuleEpsilon:       "using ε-moves",
	RuleSingleStart:   "several start states",
	RuleConstruction:  "having a wrong entry",
}

// penalty returns what the broken rules cost together, in percent.
func (g *grading) penalty() int {
	total := 0
	for _, v := range g.Violations {
		share, set := g.Problem.Penalties[v.Rule]
		if !set {
			share = defaultPenalty(v.Rule)
		}
		total += int(math.Round(100 * share))
	}
	return min(total, 100)
}

// award sets the score of a wrong answer, and explains it.
func (g *grading) award(mistake *Mistake) {
	p := g.Problem
	foreseen := mistake != nil && mistake.Points != nil
	if !foreseen && !p.PartialCredit {
		return
	}
	var rules list
	for _, v := range g.Violations {
		rules.add(ruleNames[v.Rule])
	}
	penalty := g.penalty()
	if penalty == 100 {
		g.Credit = fmt.Sprintf("You lose all of the points for %s.", &rules)
		return
	}
	if g.Verdict == Different && p.Language.seal != nil {
		g.Credit = "Partial credit cannot be worked out here, so your instructor's own run may give you more."
		return
	}
	var earned float64
	if foreseen {
		earned = *mistake.Points
		g.Credit = fmt.Sprintf("Your instructor gives this mistake %v of %v points", earned, p.Points)
	} else {
		percent, reason := g.merit()
		earned, g.Credit = p.Points*float64(percent)/100, fmt.Sprintf("%s, which earns %d%% of the points", reason, percent)
	}
	if penalty > 0 && earned > 0 {
		g.Credit += fmt.Sprintf(", less %d%% of that for %s", penalty, &rules)
	}
	g.Credit += "."
	g.Score = roundScore(earned * float64(100-penalty) / 100)
	if !foreseen {
		g.Score = math.Floor(math.Round(g.Score*1e4)/100) / 100 // to a hundredth, and never up past the ceiling
	}
}

// merit returns what the answer earns before penalties, in percent, and why.
func (g *grading) merit() (int, string) {
	ceiling := 100
	if g.Verdict == Different {
		ceiling = wrongCeiling
	}
	trivial := g.Verdict == Different && g.minimalDFA() != nil && g.minimalDFA().Len() == 1
	switch {
	case trivial && (g.Machine == nil || g.reachableStates() == 1):
		return 0, "Your answer treats every word alike"
	case g.entries != nil:
		e := g.entries
		return min(100*e.right/max(e.total, 1), ceiling), fmt.Sprintf("You have %d of %d %s right", e.right, e.total, e.noun)
	case g.Verdict == Same:
		return 100, "The language is right"
	}
	percent, reason := g.agreement()
	size := g.referenceSize()
	worth := func(edits int) int { return wrongCeiling * max(size-edits, 0) / size }
	if worth(1) <= percent { // no repair could do better
		return percent, reason
	}
	if edits := len(g.edits()); edits > 0 && worth(edits) > percent {
		changes := []string{"one change", "two changes"}[edits-1]
		return worth(edits), fmt.Sprintf("Your machine is %s away from a right one", changes)
	}
	return percent, reason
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

func (g *grading) agreement() (int, string) {
	shortest, _ := g.comparison.Shortest()
	longest := max(len(shortest), min(max(2*g.referenceSize(), leastLength), mostLength))
	accepted, rejected, err := g.nfa.Agreement(g.Problem.Language.nfa, longest, automata.FullLimit())
	if err != nil {
		return 0, "Your answer is wrong, and too large to measure by how much"
	}
	in, out := wholePercent(accepted), wholePercent(rejected)
	return wrongCeiling * max(in+out-100, 0) / 100, fmt.Sprintf(
		"Up to length %d, your answer accepts %d%% of the words in the language and rejects %d%% of the others", longest, in, out)
}

// wholePercent rounds down, so that 100% is said only of all.
func wholePercent(share float64) int { return int(float64(100*share) + 1e-9) }

// foreseenMistake returns the first of the problem's mistakes that has the
// answer's language.
func (g *grading) foreseenMistake() *Mistake {
	if g.Verdict != Different || len(g.Problem.Mistakes) == 0 {
		return nil
	}
	key := ""
	if d := g.minimalDFA(); d != nil {
		key = d.Key()
	}
	for i, m := range g.Problem.Mistakes {
		if key != "" && key == m.Language.key ||
			(key == "" || m.Language.key == "") && automata.Compare(g.nfa, m.Language.nfa, 1, automata.FullLimit()).Equivalent() {
			return &g.Problem.Mistakes[i]
		}
	}
	return nil
}
