package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var tableExercise = exercise{
	grade: gradeTable,
	task:  func(*Problem) wording.Task { return wording.TableTask{} },
}

// noRow stands for a state of the given machine that the answer lacks.
const noRow = -1

// gradeTable compares a machine with the given one, state by state.
func gradeTable(g *grading) {
	g.compile()
	g.compare()
	given, m := g.Problem.Given, g.Machine.Expand()
	e := &entries{noun: "entries"}
	names := pairStates(given, m, e)
	e.check(slices.Equal(names.renumber(m.Starts()), given.Starts()), wording.WrongStart{})
	columns := symbolsOf(given.Alphabet)
	if hasEmptyMove(given) || hasEmptyMove(m) {
		columns = append(columns, automata.Epsilon)
	}
	wantCells, gotCells := cellsOf(given), cellsOf(m)
	for q, state := range given.States {
		row := names.answerRow[q]
		if row == noRow {
			e.wrong(wording.MissingState{State: state.Name})
			e.total += len(columns)
			continue
		}
		for _, s := range columns {
			got := names.renumber(gotCells[cell{row, s}])
			want := wantCells[cell{q, s}]
			fault := wording.WrongCell{State: state.Name, Symbol: given.Alphabet.Name(s), Set: wrongSet(names.all, got, want)}
			e.check(slices.Equal(got, want), fault)
		}
		e.check(m.States[row].Accept == state.Accept, wording.WrongAcceptance{State: state.Name})
	}
	g.record(e)
}

// A pairing matches an answer's states with a given machine's by name.
type pairing struct {
	all       *automata.Machine // the given states, and then those that only the answer has
	place     []int             // in all, of each of the answer's states
	answerRow []int             // of each given state, or noRow
}

// pairStates counts each state that the given machine lacks as a wrong entry.
func pairStates(given, answer *automata.Machine, e *entries) pairing {
	index := indexStates(given)
	p := pairing{
		all:       &automata.Machine{States: slices.Clone(given.States)},
		answerRow: slices.Repeat([]int{noRow}, len(given.States)),
	}
	for q, state := range answer.States {
		place, known := index[automata.PlainName(state.Name)]
		if known && p.answerRow[place] == noRow {
			p.answerRow[place] = q
		} else {
			e.wrong(wording.UnknownState{State: state.Name})
			place = len(p.all.States)
			p.all.States = append(p.all.States, state)
		}
		p.place = append(p.place, place)
	}
	return p
}

// renumber returns the places of some of the answer's states, in order.
func (p pairing) renumber(states []int) []int {
	var places []int
	for _, q := range states {
		places = append(places, p.place[q])
	}
	slices.Sort(places)
	return places
}

func hasEmptyMove(m *automata.Machine) bool {
	return slices.ContainsFunc(m.Moves, func(move automata.Move) bool { return len(move.Read) == 0 })
}

func symbolsOf(alphabet *automata.Alphabet) []automata.Symbol {
	var symbols []automata.Symbol
	for s := range automata.Symbol(alphabet.Len()) {
		symbols = append(symbols, s)
	}
	return symbols
}
