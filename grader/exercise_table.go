package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var tableExercise = exercise{
	grade:      gradeTable,
	solve:      solveTable,
	task:       func(*Problem) wording.Task { return wording.TableTask{} },
	form:       func(*Problem) Form { return Form{Input: MachineInput, EmptyMoves: true} },
	byLanguage: asNFA,
}

// A transcript is an answer that writes down a given machine, with its states matched by name.
type transcript struct {
	all     *automata.Machine // the given states, and then those that only the answer has
	columns []automata.Symbol
}

// gradeTable compares a machine with the given one, state by state.
func gradeTable(g *grading) {
	g.compile()
	g.compare()
	given, m := g.Problem.Given, g.Machine.Expand()
	t := &transcript{
		all:     &automata.Machine{Alphabet: given.Alphabet, States: slices.Clone(given.States)},
		columns: symbolsOf(given.Alphabet),
	}
	if hasEmptyMove(given) {
		t.columns = append(t.columns, automata.Epsilon)
	}
	ownPlaces, _ := t.placeStates(given, given)
	expected := t.tableOf(given, ownPlaces)
	markEvidentRows(expected)
	places, nameFault := t.placeStates(given, m)
	e := compareTables(t, expected, t.tableOf(m, places))
	e.addExtra(nameFault)
	if !hasEmptyMove(given) && hasEmptyMove(m) {
		cells := cellsOf(m)
		for _, q := range inNameOrder(m) {
			if len(cells[cell{q, automata.Epsilon}]) > 0 {
				e.addExtra(wording.ExtraEmptyMove{State: m.States[q].Name})
			}
		}
	}
	g.record(e)
}

// placeStates returns where each of m's states is in t.all, and the first fault in their names.
func (t *transcript) placeStates(given, m *automata.Machine) ([]int, wording.Finding) {
	finder := newStateFinder(given)
	places := make([]int, len(m.States))
	taken := map[int]string{}
	var faults entries
	for _, q := range inNameOrder(m) {
		state := m.States[q]
		place, known := finder.find(state.Name)
		if !known {
			faults.addExtra(wording.UnknownState{State: state.Name})
			place = len(t.all.States)
			t.all.States = append(t.all.States, state)
		}
		if other, twice := taken[place]; twice {
			faults.addExtra(wording.StateTwice{First: other, Second: state.Name})
		}
		taken[place] = state.Name
		places[q] = place
	}
	return places, faults.extra
}

func (t *transcript) tableOf(m *automata.Machine, places []int) table {
	placed := func(states []int) content {
		var set []int
		for _, q := range states {
			set = append(set, places[q])
		}
		slices.Sort(set)
		return content{set: slices.Compact(set)}
	}
	written := table{start: placed(m.Starts())}
	cells := cellsOf(m)
	for q, state := range m.States {
		r := row{set: []int{places[q]}, accepts: state.Accept}
		for _, s := range t.columns {
			r.cells = append(r.cells, placed(cells[cell{q, s}]))
		}
		written.rows = append(written.rows, r)
	}
	return written
}

// markEvidentRows marks the rows that at most one move could vouch for, so
// that a slip in that move does not cost the whole row.
func markEvidentRows(expected table) {
	for i, r := range expected.rows {
		moves := 0
		for _, target := range r.cells {
			if len(target.set) > 0 {
				moves++
			}
		}
		expected.rows[i].evident = moves == 0 || moves == 1 && !expected.leadsTo(r.set)
	}
}

// leadsTo reports whether the start, or a cell of another row, is just that set.
func (t table) leadsTo(set []int) bool {
	want := content{set: set}
	return t.start.matches(want) || slices.ContainsFunc(t.rows, func(r row) bool {
		return !slices.Equal(r.set, set) && slices.ContainsFunc(r.cells, want.matches)
	})
}

func (t *transcript) states() *automata.Machine               { return t.all }
func (t *transcript) rowName(set []int) string                { return t.all.States[set[0]].Name }
func (t *transcript) columnName(column int) string            { return t.all.Alphabet.Name(t.columns[column]) }
func (t *transcript) wrongStart(_, _ content) wording.Finding { return wording.WrongStart{} }

func (t *transcript) wrongAcceptance(set []int) wording.Finding {
	return wording.WrongAcceptance{State: t.rowName(set)}
}

func (t *transcript) missingRow(set []int) wording.Finding {
	return wording.MissingState{State: t.rowName(set)}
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

func solveTable(p *Problem) (*Solution, error) { return &Solution{Machine: p.Given}, nil }
