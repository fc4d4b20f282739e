package grader

import (
	"cmp"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var subsetExercise = exercise{
	grade:         gradeSubset,
	task:          func(p *Problem) wording.Task { return wording.SubsetTask{AllowPartial: p.AllowPartial} },
	takesMistakes: true,
}

// A convention is one way in which courses take ε-closures in the subset
// construction. An answer is held to the one that it fits best.
type convention struct{ closeStart, closeBefore, closeAfter bool }

var conventions = []convention{
	{closeStart: true, closeAfter: true},
	{closeStart: true, closeBefore: true, closeAfter: true}, // differs only in rows that are never reached
	{closeBefore: true, closeAfter: true},
	{closeBefore: true},
}

// A construction is a student's DFA, with each state read as a set of the given NFA's.
type construction struct {
	*grading
	given *automata.NFA
	dfa   *automata.Machine
	cells map[cell][]int
	sets  [][]int
}

func gradeSubset(g *grading) {
	g.compile()
	g.checkDFA()
	g.compare()
	c := construction{grading: g, given: g.Problem.Given.NFA(), dfa: g.Machine.Expand()}
	c.cells = cellsOf(c.dfa)
	if fault := c.readSets(); fault != nil {
		g.record(&entries{noun: "entries", total: c.expectedEntries(), first: fault})
		return
	}
	var best *entries
	for _, way := range conventions {
		if e := c.check(way); best == nil || e.total-e.right < best.total-best.right {
			best = e
		}
	}
	if best.first != nil { // rows that were never reached for a slip count as not done
		best.total = max(best.total, c.expectedEntries())
	}
	g.record(best)
}

// expectedEntries counts the start, and a row for each reachable set but ∅.
func (c *construction) expectedEntries() int {
	rows := 1
	if subsets, err := c.Problem.Given.Determinize(automata.BriefLimit()); err == nil {
		rows = len(slices.DeleteFunc(subsets.States, func(s automata.State) bool { return s.Name == "∅" }))
	}
	return 1 + rows*(c.Problem.Alphabet.Len()+1)
}

// readSets returns what is wrong with the names of the states, if anything.
func (c *construction) readSets() wording.Finding {
	index := indexStates(c.Problem.Given)
	seen := map[string]int{}
	for q, state := range c.dfa.States {
		// JFLAP names every state q0, q1, ..., so a label goes before a bare name.
		texts := []string{state.Label, state.Name}
		if _, isSet := automata.SetMembers(state.Name); isSet {
			slices.Reverse(texts)
		}
		set, ok := index.readSet(texts[0])
		if !ok {
			set, ok = index.readSet(texts[1])
		}
		if !ok && !c.standsForEmptySet(q) {
			example := c.Problem.Given.SetName(c.given.Start())
			return wording.NotASet{State: cmp.Or(state.Label, state.Name), Example: example}
		}
		name := c.Problem.Given.SetName(set)
		if other, twice := seen[name]; twice {
			return wording.SetTwice{First: c.dfa.States[other].Name, Second: state.Name, Set: name}
		}
		seen[name] = q
		c.sets = append(c.sets, set)
	}
	return nil
}

// standsForEmptySet reports whether a state whose name is no set behaves as ∅ does. Any name will do for that.
func (c *construction) standsForEmptySet(q int) bool {
	state := c.dfa.States[q]
	_, nameIsSet := automata.SetMembers(state.Name)
	_, labelIsSet := automata.SetMembers(state.Label)
	if state.Start || state.Accept || nameIsSet || labelIsSet {
		return false
	}
	for s := range automata.Symbol(c.Problem.Alphabet.Len()) {
		if slices.ContainsFunc(c.cells[cell{q, s}], func(to int) bool { return to != q }) {
			return false
		}
	}
	return true
}

func (c *construction) check(way convention) *entries {
	given := c.Problem.Given
	e := &entries{noun: "entries"}
	start := given.Starts()
	if way.closeStart {
		start = c.given.Start()
	}
	got := c.sets[c.dfa.Starts()[0]]
	e.check(slices.Equal(got, start), wording.WrongStartSet{Set: wrongSet(given, got, start)})
	for q, set := range c.sets {
		closure := c.given.Closure(set)
		from := set
		if way.closeBefore {
			from = closure
		}
		for s := range automata.Symbol(given.Alphabet.Len()) {
			want := c.given.Targets(from, s)
			if way.closeAfter {
				want = c.given.Closure(want)
			}
			c.checkCell(e, cell{q, s}, want)
		}
		accepts := c.dfa.States[q].Accept
		// A set that accepts only through ε-moves, and is never reached, may go either way.
		right := accepts == c.given.Accepting(closure) || !c.reachable[q] && accepts == c.given.Accepting(set)
		e.check(right, wording.WrongSetAcceptance{Set: given.SetName(set)})
	}
	return e
}

func (c *construction) checkCell(e *entries, at cell, want []int) {
	given := c.Problem.Given
	state, symbol := given.SetName(c.sets[at.state]), given.Alphabet.Name(at.symbol)
	targets := c.cells[at]
	switch {
	case len(targets) == 0 && !c.reachable[at.state]:
	case len(targets) == 0:
		e.check(len(want) == 0, wording.EmptyCell{State: state, Symbol: symbol})
	case len(targets) > 1:
		e.wrong(wording.CrowdedCell{State: state, Symbol: symbol})
	default:
		got := c.sets[targets[0]]
		e.check(slices.Equal(got, want), wording.WrongCell{State: state, Symbol: symbol, Set: wrongSet(given, got, want)})
	}
}
