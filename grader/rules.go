package grader

import (
	"fmt"

	"github.com/fsagrade/fsagrade/grader/automata"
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
)

// Rules returns every rule.
func Rules() []Rule {
	return []Rule{RuleDeterministic, RuleComplete, RuleMaxStates, RuleMinimal, RuleEpsilon, RuleSingleStart, RuleConstruction}
}

// A Violation is a broken rule. A result lists each rule at most once.
type Violation struct {
	Rule    Rule
	Message string
}

func (g *grading) violate(rule Rule, format string, args ...any) {
	g.Violations = append(g.Violations, Violation{rule, fmt.Sprintf(format, args...)})
}

func (g *grading) checkDFA() {
	m := g.Machine
	var choices list
	if starts := m.Starts(); len(starts) > 1 {
		choices.addf("there are %d start states (%s)", len(starts), g.names(starts))
	}
	for fork := range m.Forks() {
		a, b := fork.First, fork.Second
		switch {
		case !g.reachable[a.From]:
		case len(a.Read) == 0:
			choices.addf("%s has an ε-move to %s", g.name(a.From), g.name(a.To))
		case len(a.Read) == len(b.Read):
			choices.addf("%s has more than one move on %s (to %s and to %s)", g.name(a.From), m.Alphabet.Show(a.Read), g.name(a.To), g.name(b.To))
		default:
			choices.addf("%s has moves on both %s and %s", g.name(a.From), m.Alphabet.Show(a.Read), m.Alphabet.Show(b.Read))
		}
	}
	if choices.count > 0 {
		g.violate(RuleDeterministic, "A DFA never has a choice, but %s.", &choices)
	}
	if !g.Problem.AllowPartial {
		g.checkComplete()
	}
	if g.Problem.Minimal && choices.count == 0 {
		g.checkMinimal()
	}
}

func (g *grading) checkComplete() {
	m := g.Machine
	var gaps list
	for q, s := range m.Gaps() {
		if g.reachable[q] {
			gaps.addf("%s has no move on %s", g.name(q), m.Alphabet.Show(automata.Word{s}))
		}
	}
	for _, move := range m.Moves {
		if len(move.Read) > 1 && g.reachable[move.From] {
			gaps.addf("%s has a move that reads the whole word %s", g.name(move.From), m.Alphabet.Show(move.Read))
		}
	}
	if gaps.count > 0 {
		g.violate(RuleComplete, "A DFA has one move from each state on each symbol, but %s.", &gaps)
	}
}

func (g *grading) checkNFA() {
	m := g.Machine
	if starts := m.Starts(); len(starts) > 1 && !g.Problem.AllowMultipleStarts {
		g.violate(RuleSingleStart, "Only one start state is allowed, but %s are marked as start states.", g.names(starts))
	}
	if !g.Problem.ForbidEpsilon {
		return
	}
	var empty list
	for _, move := range m.Moves {
		if len(move.Read) == 0 && g.reachable[move.From] {
			empty.addf("%s has one to %s", g.name(move.From), g.name(move.To))
		}
	}
	if empty.count > 0 {
		g.violate(RuleEpsilon, "This problem allows no ε-moves, but %s.", &empty)
	}
}

func (g *grading) checkSize() {
	size, drawn, most := g.Machine.Size(), len(g.Machine.States), g.Problem.MaxStates
	switch {
	case most == 0 || size <= most:
	case size == drawn:
		g.violate(RuleMaxStates, "Your machine has %d states, and the limit is %d.", size, most)
	default:
		g.violate(RuleMaxStates, "Your machine counts as %d states, and the limit is %d: you drew %d, and a move that reads k symbols counts as k−1 more.",
			size, most, drawn)
	}
}

// checkMinimal asks whether a smaller DFA has the answer's own language, so a
// wrong language does not break this rule as well. Where moves may be
// missing, a dead state may be drawn or left out.
func (g *grading) checkMinimal() {
	m := g.Machine.Expand()
	seen := map[int32]int{}
	for q, class := range g.nfa.Classes() {
		twin, taken := seen[class]
		switch {
		case !g.reachable[q]:
			g.violate(RuleMinimal, "Your DFA is not minimal: no word reaches %s, so it can be removed.", m.States[q].Name)
			return
		case taken:
			g.violate(RuleMinimal, "Your DFA is not minimal: %s and %s accept the same words from there on, so they can be merged.",
				m.States[twin].Name, m.States[q].Name)
			return
		}
		seen[class] = q
	}
}

func (g *grading) names(states []int) *list {
	var l list
	for _, q := range states {
		l.add(g.name(q))
	}
	return &l
}
