package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file holds what the subset construction, the product, minimization and the removal of ε-moves share.

// A cellNamer is a [tableKind] whose cells each name one state, so that a wrong one has no members to list.
type cellNamer interface {
	wrongCell(state, symbol string, got content) wording.Finding
}

// A dfaKind words the faults in the table of a DFA that is built from given ones.
type dfaKind struct{ alphabet *automata.Alphabet }

func (k dfaKind) columnName(column int) string          { return k.alphabet.Name(automata.Symbol(column)) }
func (dfaKind) wrongStart(_, _ content) wording.Finding { return wording.WrongStart{} }

func (dfaKind) wrongCell(state, symbol string, got content) wording.Finding {
	return wording.WrongMove{
		State:   state,
		Symbol:  symbol,
		Missing: got.form == cellBlank,
		Several: got.form == cellCrowded,
	}
}

// dfaTable has a row for each state of an expanded machine, at its number. sets says what each stands for.
func dfaTable(m *automata.Machine, sets [][]int) table {
	contentOf := func(targets []int) content {
		switch len(targets) {
		case 0:
			return content{form: cellBlank}
		case 1:
			return content{set: sets[targets[0]]}
		}
		return content{form: cellCrowded}
	}
	cells := cellsOf(m)
	answer := table{start: contentOf(m.Starts())}
	for q, state := range m.States {
		r := row{set: sets[q], accepts: state.Accept}
		for _, s := range symbolsOf(m.Alphabet) {
			r.cells = append(r.cells, contentOf(cells[cell{q, s}]))
		}
		answer.rows = append(answer.rows, r)
	}
	return answer
}

// reachedTable has the rows that the start leads to, but ∅, each after one that leads to it.
// It stops at mostRows.
func reachedTable(start []int, mostRows int, rowOf func(set []int) row) table {
	reached := table{start: content{set: start}}
	seen := map[string]bool{setKey(nil): true}
	queue := [][]int{start}
	for i := 0; i < len(queue) && len(reached.rows) < mostRows; i++ {
		key := setKey(queue[i])
		if seen[key] {
			continue
		}
		seen[key] = true
		r := rowOf(queue[i])
		reached.rows = append(reached.rows, r)
		for _, target := range r.cells {
			queue = append(queue, target.set)
		}
	}
	return reached
}

// compareConstruction compares the tables, and checks the rows of m that were not asked for. Those earn
// nothing, and their cells may be left blank. rowOf returns false for a row that cannot be checked.
func compareConstruction(
	kind tableKind, expected, answer table, m *automata.Machine, rowOf func(got row) (row, bool),
) *entries {
	e := compareTables(kind, expected, answer)
	asked := expected.byName()
	for _, q := range inNameOrder(m) {
		got := answer.rows[q]
		if asked[setKey(got.set)] != nil || e.extra != nil {
			continue
		}
		want, checkable := rowOf(got)
		if !checkable {
			continue
		}
		for column, written := range got.cells {
			blank := written.form != cellCrowded && len(written.set) == 0
			if !blank && !written.matches(want.cells[column]) {
				e.addExtra(cellFault(kind, got.set, column, written, want.cells[column]))
			}
		}
		if got.accepts != want.accepts {
			e.addExtra(kind.wrongAcceptance(got.set))
		}
	}
	return e
}

// blame puts a fault before the others, of which it is the likely cause. fault may be nil.
func (e *entries) blame(fault wording.Finding) {
	if fault != nil {
		e.first = fault
		e.extra = nil
	}
}

// isTrap reports whether q rejects and has no move to another state. Any name will do for such a state.
func isTrap(m *automata.Machine, cells map[cell][]int, q int) bool {
	leaves := func(s automata.Symbol) bool {
		return slices.ContainsFunc(cells[cell{q, s}], func(to int) bool { return to != q })
	}
	return !m.States[q].Accept && !m.States[q].Start && !slices.ContainsFunc(symbolsOf(m.Alphabet), leaves)
}

// machineOfTable builds the DFA of a table. Its empty cells lead to a state ∅.
func machineOfTable(kind tableKind, t table, alphabet *automata.Alphabet) *automata.Machine {
	m := &automata.Machine{Alphabet: alphabet}
	rows := t.rows
	isEmpty := func(c content) bool { return len(c.set) == 0 }
	hasGap := func(r row) bool { return slices.ContainsFunc(r.cells, isEmpty) }
	if isEmpty(t.start) || slices.ContainsFunc(rows, hasGap) {
		rows = append(slices.Clip(rows), row{cells: make([]content, alphabet.Len())})
	}
	places := map[string]int{}
	for q, r := range rows {
		places[setKey(r.set)] = q
		m.States = append(m.States, automata.State{Name: kind.rowName(r.set), Accept: r.accepts})
	}
	m.States[places[setKey(t.start.set)]].Start = true
	for q, r := range rows {
		for s, target := range r.cells {
			read := automata.Word{automata.Symbol(s)}
			m.Moves = append(m.Moves, automata.Move{From: q, To: places[setKey(target.set)], Read: read})
		}
	}
	return m
}
