package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var epsilonFreeExercise = exercise{
	byLanguage: asEpsilonFreeNFA,
	grade:      gradeEpsilonFree,
	task:       func(*Problem) wording.Task { return wording.EpsilonFreeTask{} },
	form:       plainForm(MachineInput),
	solve:      solveEpsilonFree,
}

// A scope says at which states a closure is taken.
type scope int

const (
	nowhere scope = iota
	atStarts
	everywhere
)

func (s scope) covers(state automata.State) bool {
	return s == everywhere || s == atStarts && state.Start
}

// A removal is one way in which courses remove ε-moves. Each keeps the language.
type removal struct {
	before     scope // the closure is taken before the symbol
	after      bool  // and after it
	acceptance scope // a state accepts if its closure does
	closeStart bool  // the closure of the start states starts
}

var removals = []removal{
	{before: everywhere, after: true, acceptance: everywhere},
	{before: everywhere, after: true, acceptance: atStarts},
	{before: everywhere, acceptance: everywhere},
	{after: true, closeStart: true},
	{before: atStarts, after: true, acceptance: atStarts},
	{before: atStarts, after: true, acceptance: everywhere},
	{after: true, closeStart: true, acceptance: atStarts},
	{after: true, closeStart: true, acceptance: everywhere},
	{before: everywhere, after: true, closeStart: true},
	{before: everywhere, after: true, closeStart: true, acceptance: atStarts},
	{before: everywhere, after: true, closeStart: true, acceptance: everywhere},
	{before: everywhere, closeStart: true, acceptance: everywhere},
}

// apply returns the given machine without its ε-moves.
func (way removal) apply(given *automata.Machine) *automata.Machine {
	n := given.NFA()
	m := &automata.Machine{Alphabet: given.Alphabet, States: slices.Clone(given.States)}
	for q, state := range given.States {
		from := []int{q}
		closure := n.Closure(from)
		if way.acceptance.covers(state) {
			m.States[q].Accept = n.Accepting(closure)
		}
		if way.before.covers(state) {
			from = closure
		}
		for _, s := range symbolsOf(given.Alphabet) {
			targets := n.Targets(from, s)
			if way.after {
				targets = n.Closure(targets)
			}
			for _, to := range targets {
				m.Moves = append(m.Moves, automata.Move{From: q, To: to, Read: automata.Word{s}})
			}
		}
	}
	if way.closeStart {
		for _, q := range n.Start() {
			m.States[q].Start = true
		}
	}
	return m
}

// gradeEpsilonFree holds an answer to the convention that it fits best.
func gradeEpsilonFree(g *grading) {
	g.compile()
	g.compare()
	given := g.Problem.Given
	m := g.Machine.Expand()
	t := &transcript{
		all:     &automata.Machine{Alphabet: given.Alphabet, States: slices.Clone(given.States)},
		columns: symbolsOf(given.Alphabet),
	}
	ownPlaces, _ := t.placeStates(given, given)
	places, nameFault := t.placeStates(given, namedByLabels(m, given))
	answer := t.tableOf(m, places)
	var best *entries
	for _, way := range removals {
		right := way.apply(given)
		whole := t.tableOf(right, ownPlaces)
		reachable := right.NFA().Reachable()
		expected := table{start: whole.start}
		for _, q := range inNameOrder(given) {
			if reachable[q] {
				expected.rows = append(expected.rows, whole.rows[q])
			}
		}
		markEvidentRows(expected)
		e := compareConstruction(t, expected, answer, m, func(got row) (row, bool) {
			q := got.set[0]
			if q >= len(given.States) {
				return row{}, false
			}
			want := whole.rows[q]
			if got.accepts == given.States[q].Accept { // a state that is never reached may keep its mark
				want.accepts = got.accepts
			}
			return want, true
		})
		if best == nil || e.betterThan(best) {
			best = e
		}
	}
	best.blame(nameFault)
	if left := emptyMoveLeft(m); left != nil {
		best.extra = left
	}
	g.record(best)
}

// namedByLabels returns m with its labels as names, if each is a given state. JFLAP makes up names of its own.
func namedByLabels(m, given *automata.Machine) *automata.Machine {
	index := indexStates(given)
	named := *m
	named.States = slices.Clone(m.States)
	for q, state := range m.States {
		if _, known := index[automata.PlainName(state.Label)]; !known {
			return m
		}
		named.States[q].Name = state.Label
	}
	return &named
}

func emptyMoveLeft(m *automata.Machine) wording.Finding {
	cells := cellsOf(m)
	for _, q := range inNameOrder(m) {
		if targets := cells[cell{q, automata.Epsilon}]; len(targets) > 0 {
			return wording.EmptyMoveLeft{From: m.States[q].Name, To: m.States[targets[0]].Name}
		}
	}
	return nil
}

func solveEpsilonFree(p *Problem) (*Solution, error) {
	n := p.Given.NFA()
	closures := [][]string{{wording.GivenStateHeading, wording.ClosureOfStateHeading}}
	for q, state := range p.Given.States {
		closures = append(closures, []string{state.Name, p.Given.SetName(n.Closure([]int{q}))})
	}
	solution := &Solution{Machine: removals[0].apply(p.Given)}
	solution.explain(wording.RemovalByClosures{}, closures...)
	return solution, nil
}
