package grader

import (
	"math"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// A Rule is a demand on the form of an answer.
type Rule string

// The rules. Those about moves look only at reachable states; those about
// size count every state drawn.
const (
	RuleDeterministic Rule = "deterministic"
	RuleComplete      Rule = "complete"
	RuleMaxStates     Rule = "max_states"
	RuleMinimal       Rule = "minimal"
	RuleEpsilon       Rule = "epsilon"
	RuleSingleStart   Rule = "single_start"
	RuleConstruction  Rule = "construction"
	RuleSize          Rule = "size" // the number of words, and not of states
)

// Rules returns every rule whose penalty can be set.
func Rules() []Rule {
	return []Rule{
		RuleDeterministic, RuleComplete, RuleMaxStates, RuleMinimal, RuleEpsilon, RuleSingleStart, RuleConstruction,
		RuleSize,
	}
}

// A Violation is a broken rule. A result lists each rule at most once.
type Violation struct {
	Rule    Rule
	Message string
}

func (g *grading) violate(rule Rule, fact wording.Violation) {
	g.findings = append(g.findings, finding{kind: RemarkReason, rule: rule, fact: fact})
}

func (g *grading) breaks(rule Rule) bool {
	return slices.ContainsFunc(g.findings, func(f finding) bool { return f.rule == rule })
}

func (g *grading) breaksAnyRule() bool {
	return slices.ContainsFunc(g.findings, func(f finding) bool { return f.rule != "" })
}

// cost returns the share of the points that a violation costs, in percent.
func (g *grading) cost(violation finding) int {
	if g.coveredByEntries(violation.rule) {
		return 0
	}
	share, set := g.Problem.Penalties[violation.rule]
	if !set {
		share = defaultPenalty(violation.rule)
	}
	return int(math.Round(100 * share))
}

func (g *grading) noteUnreachable() {
	var unreachable wording.Some[string]
	for q := range g.Machine.States {
		if !g.reachable[q] {
			unreachable.Add(g.name(q))
		}
	}
	if unreachable.Count > 0 {
		g.find(RemarkNote, wording.Unreachable{States: unreachable})
	}
}

func (g *grading) checkDFA() {
	g.checkDeterministic()
	if !g.Problem.AllowPartial {
		g.checkComplete()
	}
	if g.Problem.Minimal && !g.breaks(RuleDeterministic) {
		g.checkMinimal()
	}
}

func (g *grading) checkDeterministic() {
	var choices wording.Some[wording.Choice]
	if starts := g.Machine.Starts(); len(starts) > 1 {
		choices.Add(wording.StartChoice{Starts: g.names(starts)})
	}
	for fork := range g.Machine.Forks() {
		if g.reachable[fork.First.From] {
			choices.Add(g.choiceAt(fork))
		}
	}
	if choices.Count > 0 {
		g.violate(RuleDeterministic, wording.NotDeterministic{Choices: choices})
	}
}

func (g *grading) choiceAt(fork automata.Fork) wording.Choice {
	a, b := fork.First, fork.Second
	from, show := g.name(a.From), g.Machine.Alphabet.Show
	switch len(a.Read) {
	case 0:
		return wording.EmptyMove{From: from, To: g.name(a.To)}
	case len(b.Read):
		return wording.TwoTargets{From: from, Read: show(a.Read), First: g.name(a.To), Second: g.name(b.To)}
	}
	return wording.PrefixMoves{From: from, Shorter: show(a.Read), Longer: show(b.Read)}
}

func (g *grading) checkComplete() {
	m := g.Machine
	var gaps wording.Some[wording.Gap]
	for q, s := range m.Gaps() {
		if g.reachable[q] {
			gaps.Add(wording.Gap{State: g.name(q), Read: m.Alphabet.Show(automata.Word{s})})
		}
	}
	for _, move := range m.Moves {
		if len(move.Read) > 1 && g.reachable[move.From] {
			gaps.Add(wording.Gap{State: g.name(move.From), Read: m.Alphabet.Show(move.Read), WholeWord: true})
		}
	}
	if gaps.Count > 0 {
		g.violate(RuleComplete, wording.Incomplete{Gaps: gaps})
	}
}

func (g *grading) checkSingleStart() {
	if starts := g.Machine.Starts(); len(starts) > 1 {
		g.violate(RuleSingleStart, wording.SeveralStarts{Starts: g.names(starts)})
	}
}

func (g *grading) checkNoEmptyMoves() {
	var empty wording.Some[wording.EmptyMove]
	for _, move := range g.Machine.Moves {
		if len(move.Read) == 0 && g.reachable[move.From] {
			empty.Add(wording.EmptyMove{From: g.name(move.From), To: g.name(move.To)})
		}
	}
	if empty.Count > 0 {
		g.violate(RuleEpsilon, wording.EmptyMoves{Moves: empty})
	}
}

func (g *grading) checkSize() {
	size, limit := g.Machine.Size(), g.Problem.MaxStates
	if limit > 0 && size > limit {
		g.violate(RuleMaxStates, wording.TooManyStates{Size: size, Drawn: len(g.Machine.States), Limit: limit})
	}
}

// checkMinimal asks whether a smaller DFA has the answer's own language, so a
// wrong language does not break this rule as well. Where moves may be
// missing, a dead state may be drawn or left out.
func (g *grading) checkMinimal() {
	m := g.Machine.Expand()
	if len(m.States) > len(g.Machine.States) && !m.Deterministic() {
		g.checkMinimalSize()
		return
	}
	seen := map[int32]int{}
	for q, class := range g.nfa.Classes() {
		twin, taken := seen[class]
		switch {
		case !g.reachable[q]:
			g.violate(RuleMinimal, wording.NotMinimal{State: m.States[q].Name})
			return
		case taken:
			g.violate(RuleMinimal, wording.NotMinimal{State: m.States[q].Name, Twin: m.States[twin].Name})
			return
		}
		seen[class] = q
	}
}

// checkMinimalSize is for moves that read words with a common beginning. The
// states inside them cannot be compared in pairs, but they can be counted.
func (g *grading) checkMinimalSize() {
	size := g.Machine.Size()
	if d := g.minimalDFA(); d != nil {
		least := d.Len()
		if slices.Contains(d.NFA().Live(), false) && !slices.Contains(g.nfa.Live(), false) {
			least-- // the dead state is left out
		}
		if size <= least {
			return
		}
	}
	g.violate(RuleMinimal, wording.NotMinimalInWords{Size: size, Drawn: len(g.Machine.States)})
}

func (g *grading) names(states []int) wording.Some[string] {
	var names wording.Some[string]
	for _, q := range states {
		names.Add(g.name(q))
	}
	return names
}
