package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file compares an answer's table with an expected one. Rows and cells are
// named by sets of states, in increasing order, so a state is a set of one.

// A table is a start, and rows in any order. In an answer, several rows may have one name.
type table struct {
	start content
	rows  []row
}

type row struct {
	set     []int
	cells   []content // by column
	accepts bool

	// evident marks an expected row that counts without any right entry to vouch for it.
	evident bool
}

// A content is what a cell holds.
type content struct {
	set  []int
	form cellForm
}

type cellForm int

const (
	cellWritten cellForm = iota
	cellBlank            // stands for ∅
	cellCrowded          // names several rows where one is wanted
)

func (c content) matches(want content) bool {
	return c.form != cellCrowded && slices.Equal(c.set, want.set)
}

// A tableKind says what is wrong with a table in the terms of one exercise.
type tableKind interface {
	wrongStart(got, want content) wording.Finding
	wrongAcceptance(set []int) wording.Finding
	missingRow(set []int) wording.Finding
	// states has every state that a set may hold.
	states() *automata.Machine
	rowName(set []int) string
	columnName(column int) string
}

// compareTables counts the expected table's entries: the start, and each row's
// cells and acceptance. It leaves the answer's other rows to the caller.
//
// An empty row has its ∅s and its acceptance right by luck. So these count
// only if a right entry vouches for the row: one that leads to it, or a cell of
// its own that is not ∅.
func compareTables(kind tableKind, expected, answer table) *entries {
	e := &entries{noun: "entries"}
	written := answer.byName()
	vouched := vouchedRows(expected, written)
	if answer.start.matches(expected.start) {
		vouched[setKey(expected.start.set)] = true
		e.check(true, nil)
	} else {
		e.wrong(kind.wrongStart(answer.start, expected.start))
	}
	for _, want := range expected.rows {
		name := setKey(want.set)
		twins := written[name]
		if len(twins) == 0 && e.first == nil {
			e.first = kind.missingRow(want.set)
		}
		counts := len(twins) > 0 && (want.evident || vouched[name])
		for column, cell := range want.cells {
			got, wrong := wrongContent(twins, column, cell)
			if wrong && e.first == nil {
				e.first = cellFault(kind, want.set, column, got, cell)
			}
			right := counts && !wrong
			e.countSet(cell.set, right)
			if slices.Equal(cell.set, want.set) {
				e.countGuess(guess{ownRow: true}, right)
			}
		}
		if slices.ContainsFunc(twins, func(got row) bool { return got.accepts != want.accepts }) {
			e.wrong(kind.wrongAcceptance(want.set))
		} else {
			e.check(counts, nil)
		}
		if len(twins) > 0 && !counts {
			e.rowsLeftOut = true
		}
	}
	return e
}

func (t table) byName() map[string][]row {
	rows := make(map[string][]row, len(t.rows))
	for _, r := range t.rows {
		name := setKey(r.set)
		rows[name] = append(rows[name], r)
	}
	return rows
}

// vouchedRows returns the names of the rows at either end of a right move.
func vouchedRows(expected table, written map[string][]row) map[string]bool {
	vouched := map[string]bool{}
	for _, want := range expected.rows {
		name := setKey(want.set)
		for column, cell := range want.cells {
			_, wrong := wrongContent(written[name], column, cell)
			if wrong || len(written[name]) == 0 || len(cell.set) == 0 {
				continue
			}
			vouched[name] = true
			vouched[setKey(cell.set)] = true
		}
	}
	return vouched
}

// wrongContent finds a wrong cell in a column of rows with one name, so that writing a row twice is no hedge.
func wrongContent(twins []row, column int, want content) (got content, found bool) {
	for _, twin := range twins {
		if !twin.cells[column].matches(want) {
			return twin.cells[column], true
		}
	}
	return content{}, false
}

func cellFault(kind tableKind, set []int, column int, got, want content) wording.Finding {
	state, symbol := kind.rowName(set), kind.columnName(column)
	if namer, namesOne := kind.(cellNamer); namesOne {
		return namer.wrongCell(state, symbol, got)
	}
	switch got.form {
	case cellBlank:
		return wording.EmptyCell{State: state, Symbol: symbol}
	case cellCrowded:
		return wording.CrowdedCell{State: state, Symbol: symbol}
	}
	return wording.WrongCell{State: state, Symbol: symbol, Set: wrongSet(kind.states(), got.set, want.set)}
}
