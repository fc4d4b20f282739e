package grader

import (
	"cmp"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var subsetExercise = exercise{
	grade:         gradeSubset,
	solve:         solveSubset,
	task:          func(p *Problem) wording.Task { return wording.SubsetTask{AllowPartial: p.AllowPartial} },
	form:          plainForm(MachineInput),
	takesMistakes: true,
	byLanguage:    asDFA,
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

// mostSubsetRows bounds the rows that count as entries. An answer's further rows are still checked.
const mostSubsetRows = 1000

// A construction is a student's DFA, with each state read as a set of the given NFA's.
type construction struct {
	*grading
	given *automata.NFA
	dfa   *automata.Machine
	cells map[cell][]int
	order []int   // of dfa's states, by name
	sets  [][]int // by state of dfa
	// all has the given states, and then one for each of dfa's whose name is no set.
	all *automata.Machine
}

func gradeSubset(g *grading) {
	g.compile()
	g.checkDFA()
	g.compare()
	c := &construction{grading: g, given: g.Problem.Given.NFA(), dfa: g.Machine.Expand()}
	c.cells = cellsOf(c.dfa)
	c.order = inNameOrder(c.dfa)
	nameFault := c.readSets()
	answer := dfaTable(c.dfa, c.sets)
	ways := conventions
	if !hasEmptyMove(g.Problem.Given) {
		ways = ways[:1] // they all agree
	}
	var best *entries
	for _, way := range ways {
		e := c.check(way, answer)
		if best == nil || e.betterThan(best) {
			best = e
		}
		if best.flawless() {
			break
		}
	}
	best.blame(nameFault)
	best.covers = []Rule{RuleDeterministic, RuleComplete}
	g.record(best)
}

// readSets returns the first fault in the names of the states, if there is one.
func (c *construction) readSets() wording.Finding {
	given := c.Problem.Given
	index := indexStates(given)
	c.all = &automata.Machine{States: slices.Clone(given.States)}
	c.sets = make([][]int, len(c.dfa.States))
	seen := map[string]string{}
	var faults entries
	for _, q := range c.order {
		state := c.dfa.States[q]
		set, ok := index.readStateAsSet(state)
		if !ok && !c.standsForEmptySet(q) {
			example := given.SetName(c.given.Start())
			faults.addExtra(wording.NotASet{State: cmp.Or(state.Label, state.Name), Example: example})
			set = []int{len(c.all.States)}
			c.all.States = append(c.all.States, state)
		}
		if other, twice := seen[setKey(set)]; twice {
			faults.addExtra(wording.SetTwice{First: other, Second: state.Name, Set: c.rowName(set)})
		}
		seen[setKey(set)] = state.Name
		c.sets[q] = set
	}
	return faults.extra
}

func (index stateIndex) readStateAsSet(state automata.State) ([]int, bool) {
	// JFLAP names every state q0, q1, ..., so a label goes before a bare name.
	texts := []string{state.Label, state.Name}
	if _, isSet := automata.SetMembers(state.Name); isSet {
		slices.Reverse(texts)
	}
	for _, text := range texts {
		if set, ok := index.readSet(text); ok {
			return set, true
		}
	}
	return nil, false
}

// standsForEmptySet reports whether a state whose name is no set behaves as ∅ does. Any name will do for that.
func (c *construction) standsForEmptySet(q int) bool {
	state := c.dfa.States[q]
	_, nameIsSet := automata.SetMembers(state.Name)
	_, labelIsSet := automata.SetMembers(state.Label)
	return !nameIsSet && !labelIsSet && isTrap(c.dfa, c.cells, q)
}

// expectedTable has the reachable sets but ∅, each after a row that leads to it.
func (c *construction) expectedTable(way convention) table {
	start := c.Problem.Given.Starts()
	if way.closeStart {
		start = c.given.Start()
	}
	return reachedTable(start, mostSubsetRows, func(set []int) row { return c.expectedRow(way, set) })
}

func (c *construction) expectedRow(way convention, set []int) row {
	closure := c.given.Closure(set)
	from := set
	if way.closeBefore {
		from = closure
	}
	r := row{set: set, accepts: c.given.Accepting(closure)}
	for s := range automata.Symbol(c.Problem.Alphabet.Len()) {
		want := c.given.Targets(from, s)
		if way.closeAfter {
			want = c.given.Closure(want)
		}
		r.cells = append(r.cells, content{set: want})
	}
	return r
}

func (c *construction) check(way convention, answer table) *entries {
	expected := c.expectedTable(way)
	e := compareTables(c, expected, answer)
	asked := expected.byName()
	for _, q := range c.order {
		got := answer.rows[q]
		isSet := len(got.set) == 0 || got.set[0] < len(c.Problem.Given.States)
		if isSet && asked[setKey(got.set)] == nil && e.extra == nil {
			e.extra = c.extraRowFault(got, c.expectedRow(way, got.set), c.reachable[q])
		}
	}
	return e
}

// extraRowFault checks a row that earns nothing. One that is never reached may be left blank.
func (c *construction) extraRowFault(got, want row, reached bool) wording.Finding {
	for column, written := range got.cells {
		if !written.matches(want.cells[column]) && (reached || written.form != cellBlank) {
			return cellFault(c, got.set, column, written, want.cells[column])
		}
	}
	// A set that accepts only through ε-moves, and is never reached, may go either way.
	if got.accepts == want.accepts || !reached && got.accepts == c.given.Accepting(got.set) {
		return nil
	}
	return c.wrongAcceptance(got.set)
}

func (c *construction) states() *automata.Machine { return c.all }
func (c *construction) rowName(set []int) string  { return c.all.SetName(set) }

func (c *construction) columnName(column int) string {
	return c.Problem.Alphabet.Name(automata.Symbol(column))
}

func (c *construction) wrongStart(got, want content) wording.Finding {
	if got.form != cellWritten {
		return wording.WrongStart{}
	}
	return wording.WrongStartSet{Set: wrongSet(c.all, got.set, want.set)}
}

func (c *construction) wrongAcceptance(set []int) wording.Finding {
	return wording.WrongSetAcceptance{Set: c.rowName(set)}
}

func (c *construction) missingRow(set []int) wording.Finding {
	return wording.MissingState{State: c.rowName(set)}
}

func solveSubset(p *Problem) (*Solution, error) {
	m, err := p.Given.Determinize(automata.BriefLimit())
	if err != nil || len(m.States) > mostSolutionStates {
		return nil, errSolutionTooLarge
	}
	nfa := p.Given.NFA()
	step := wording.SubsetSolution{Start: p.Given.SetName(nfa.Start()), EmptyMoves: hasEmptyMove(p.Given)}
	rows := [][]string{step.Header()}
	sets := [][]int{nfa.Start()}
	seen := map[string]bool{setKey(sets[0]): true}
	for i := 0; i < len(sets); i++ {
		for _, s := range symbolsOf(p.Alphabet) {
			targets := nfa.Targets(sets[i], s)
			closure := nfa.Closure(targets)
			cells := []string{p.Given.SetName(sets[i]), p.Alphabet.Name(s), p.Given.SetName(targets)}
			if step.EmptyMoves {
				cells = append(cells, p.Given.SetName(closure))
			}
			isNew := !seen[setKey(closure)]
			if isNew {
				seen[setKey(closure)] = true
				sets = append(sets, closure)
			}
			rows = append(rows, append(cells, step.Novelty(isNew)))
		}
	}
	solution := &Solution{Machine: m}
	solution.explain(step, rows...)
	return solution, nil
}
