package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var grammarExercise = exercise{
	grade:         gradeGrammar,
	solve:         solveGrammar,
	task:          func(*Problem) wording.Task { return wording.GrammarTask{} },
	form:          plainForm(LinesInput),
	takesMistakes: true,
	hints:         languageHints("grammar"),
}

// ruleOneSided always costs all the points: the language of a grammar that breaks it cannot be compared.
const ruleOneSided Rule = "one_sided"

// Productions is a context-free grammar, as a student wrote it.
type Productions struct {
	Start string
	Rules []Production
}

// A Production lets the variable Left become Right.
type Production struct {
	Left  string
	Right []Term
	Text  string // the rule as feedback quotes it
}

// A Term is a variable or, if Variable is "", a symbol of the alphabet.
type Term struct {
	Variable string
	Symbol   automata.Symbol
}

func (t Term) isVariable() bool { return t.Variable != "" }

func (r Production) isRightLinear() bool {
	return len(r.Right) == 0 || !slices.ContainsFunc(r.Right[:len(r.Right)-1], Term.isVariable)
}

func (r Production) isLeftLinear() bool {
	return len(r.Right) == 0 || !slices.ContainsFunc(r.Right[1:], Term.isVariable)
}

// parts returns the symbols and the variables of the right side.
func (r Production) parts() (word automata.Word, variables []string) {
	for _, t := range r.Right {
		if t.isVariable() {
			variables = append(variables, t.Variable)
		} else {
			word = append(word, t.Symbol)
		}
	}
	return word, variables
}

func gradeGrammar(g *grading) {
	grammar := g.answer.Grammar
	if fault := grammar.sideFault(); fault != nil {
		g.violate(ruleOneSided, fault)
		return
	}
	if undefined := grammar.withoutRules(); undefined.Count > 0 {
		g.find(RemarkNote, wording.WithoutRules{Variables: undefined})
	}
	g.nfa = grammar.machine(g.Problem.Alphabet).NFA()
	if g.nfa.Len() <= keptSize {
		g.expression = g.nfa
	}
	g.compare()
}

// sideFault returns nil if every rule is right-linear, or every rule is left-linear.
func (p *Productions) sideFault() wording.Violation {
	var onlyRight, onlyLeft *Production
	for i, rule := range p.Rules {
		right := rule.isRightLinear()
		left := rule.isLeftLinear()
		switch {
		case !right && !left:
			_, variables := rule.parts()
			return wording.NotLinear{Rule: rule.Text, Variables: len(variables)}
		case !left && onlyRight == nil:
			onlyRight = &p.Rules[i]
		case !right && onlyLeft == nil:
			onlyLeft = &p.Rules[i]
		}
	}
	if onlyRight == nil || onlyLeft == nil {
		return nil
	}
	return wording.MixedSides{RightLinear: onlyRight.Text, LeftLinear: onlyLeft.Text}
}

// withoutRules returns the variables that are used, and are the left side of no rule.
func (p *Productions) withoutRules() wording.Some[string] {
	seen := map[string]bool{}
	used := []string{p.Start}
	for _, rule := range p.Rules {
		seen[rule.Left] = true
		_, variables := rule.parts()
		used = append(used, variables...)
	}
	var undefined wording.Some[string]
	for _, variable := range used {
		if !seen[variable] {
			seen[variable] = true
			undefined.Add(variable)
		}
	}
	return undefined
}

// machine returns an automaton for a one-sided grammar. It has a state for each
// variable, and one where derivations end. A left-linear derivation writes its
// word from the back, so then the moves lead from that state to the start variable.
func (p *Productions) machine(alphabet *automata.Alphabet) *automata.Machine {
	const end = 0
	m := &automata.Machine{Alphabet: alphabet, States: []automata.State{end: {}}}
	states := map[string]int{}
	stateOf := func(variable string) int {
		if _, known := states[variable]; !known {
			states[variable] = len(m.States)
			m.States = append(m.States, automata.State{Name: variable})
		}
		return states[variable]
	}
	backwards := slices.ContainsFunc(p.Rules, func(r Production) bool { return !r.isRightLinear() })
	for _, rule := range p.Rules {
		word, variables := rule.parts()
		move := automata.Move{From: stateOf(rule.Left), To: end, Read: word}
		if len(variables) > 0 {
			move.To = stateOf(variables[0])
		}
		if backwards {
			move.From, move.To = move.To, move.From
		}
		m.Moves = append(m.Moves, move)
	}
	first := stateOf(p.Start)
	last := end
	if backwards {
		first, last = last, first
	}
	m.States[first].Start = true
	m.States[last].Accept = true
	return m
}
