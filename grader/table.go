package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// gradeTable compares a machine with the given one, state by state.
func gradeTable(g *grading) {
	g.compile()
	g.compare()
	given, m := g.Problem.Given, g.Machine.Expand()
	index := indexStates(given)
	e := &entries{noun: "entries"}
	// number gives each of the answer's states its place in given, or one past the end.
	number, row := make([]int, len(m.States)), make([]int, len(given.States))
	all := &automata.Machine{States: slices.Clone(given.States)}
	for q, state := range m.States {
		place, known := index[automata.PlainName(state.Name)]
		if known && row[place] == 0 {
			row[place] = q + 1
		} else {
			e.check(false, "The given machine has no state %s; use its own names.", state.Name)
			place, all.States = len(all.States), append(all.States, state)
		}
		number[q] = place
	}
	renumbered := func(states []int) []int {
		var out []int
		for _, q := range states {
			out = append(out, number[q])
		}
		slices.Sort(out)
		return out
	}
	e.check(slices.Equal(renumbered(m.Starts()), given.Starts()), "The start state is wrong.")
	want, got := cellsOf(given), cellsOf(m)
	var columns []automata.Symbol
	for s := range automata.Symbol(given.Alphabet.Len()) {
		columns = append(columns, s)
	}
	if slices.ContainsFunc(slices.Concat(given.Moves, m.Moves), func(move automata.Move) bool { return len(move.Read) == 0 }) {
		columns = append(columns, automata.Epsilon)
	}
	for q, state := range given.States {
		if row[q] == 0 {
			e.check(false, "The state %s is missing.", state.Name)
			e.total += len(columns)
			continue
		}
		for _, s := range columns {
			got, want := renumbered(got[cell{row[q] - 1, s}]), want[cell{q, s}]
			e.check(slices.Equal(got, want), "The cell for %s on %s is wrong: %s %s.", state.Name, given.Alphabet.Name(s), all.SetName(got), setFault(all, got, want))
		}
		e.check(m.States[row[q]-1].Accept == state.Accept, "Check whether %s accepts.", state.Name)
	}
	g.record(e)
}
