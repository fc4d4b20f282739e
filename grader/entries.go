package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file holds what the exercises that are graded entry by entry share.

// entries counts the cells or steps of an answer, and keeps the first wrong one.
type entries struct {
	noun         string // plural
	right, total int
	first        wording.Finding
}

// check counts one entry. fault says what is wrong with it, if it is not right.
func (e *entries) check(right bool, fault wording.Finding) {
	e.total++
	if right {
		e.right++
	} else if e.first == nil {
		e.first = fault
	}
}

func (e *entries) wrong(fault wording.Finding) { e.check(false, fault) }

// add counts the entries of a later part of the answer.
func (e *entries) add(later *entries) {
	e.right += later.right
	e.total += later.total
	if e.first == nil {
		e.first = later.first
	}
}

// record makes e the answer's entries, and the first wrong one a violation.
func (g *grading) record(e *entries) {
	g.entries = e
	if e.first != nil {
		g.violate(RuleConstruction, wording.WrongEntry{Finding: e.first})
	}
}

// entriesMerit returns what the recorded entries earn, in percent, and why.
func (g *grading) entriesMerit() (int, wording.Merit) {
	e := g.entries
	percent := 100 * e.right / max(e.total, 1)
	if g.Verdict == Different {
		percent = min(percent, wrongCeiling)
	}
	return percent, wording.EntriesRight{Right: e.right, Total: e.total, Noun: e.noun}
}

// wrongSet compares a set of m's states with the right one.
func wrongSet(m *automata.Machine, got, want []int) wording.WrongSet {
	set := wording.WrongSet{Name: m.SetName(got)}
	for _, q := range got {
		if !slices.Contains(want, q) {
			set.Extra.Add(m.States[q].Name)
		}
	}
	set.Missing = len(want) - len(got) + set.Extra.Count
	return set
}

// A cell is a state and a symbol, which may be [automata.Epsilon].
type cell struct {
	state  int
	symbol automata.Symbol
}

// cellsOf returns the targets in each cell of an expanded machine, in order.
func cellsOf(m *automata.Machine) map[cell][]int {
	cells := map[cell][]int{}
	for _, move := range m.Moves {
		c := cell{move.From, automata.Epsilon}
		if len(move.Read) > 0 {
			c.symbol = move.Read[0]
		}
		cells[c] = append(cells[c], move.To)
	}
	for c, targets := range cells {
		slices.Sort(targets)
		cells[c] = slices.Compact(targets)
	}
	return cells
}
