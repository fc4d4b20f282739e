package grader

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file holds what the exercises that are graded entry by entry share.

// entries counts the cells or steps of an answer, and keeps the first wrong one.
type entries struct {
	noun         string // plural
	right, total int
	first        string
}

// check counts one entry. If it is wrong, the rest says how, as a sentence.
func (e *entries) check(right bool, format string, args ...any) {
	if e.total++; right {
		e.right++
	} else if e.first == "" {
		e.first = fmt.Sprintf(format, args...)
	}
}

// record makes e the answer's entries, and the first wrong one a violation.
func (g *grading) record(e *entries) {
	g.entries = e
	if e.first != "" {
		g.violate(RuleConstruction, "%s", e.first)
	}
}

// setFault says how a set of a machine's states differs from the right one,
// without giving that away. It continues a sentence about the set.
func setFault(m *automata.Machine, got, want []int) string {
	var extra list
	for _, q := range got {
		if !slices.Contains(want, q) {
			extra.add(m.States[q].Name)
		}
	}
	var faults []string
	if extra.count > 0 {
		faults = append(faults, fmt.Sprintf("should not have %s", &extra))
	}
	if missing := len(want) - len(got) + extra.count; missing == 1 {
		faults = append(faults, "lacks a state")
	} else if missing > 1 {
		faults = append(faults, "lacks some states")
	}
	return strings.Join(faults, ", and ")
}

// A stateIndex finds the states of a given machine by their plain names.
type stateIndex map[string]int

func indexStates(m *automata.Machine) stateIndex {
	index := make(stateIndex, len(m.States))
	for q, state := range m.States {
		index[automata.PlainName(state.Name)] = q
	}
	return index
}

// set returns the named states in order, and the first name that is unknown.
func (index stateIndex) set(names []string) (states []int, unknown string) {
	for _, name := range names {
		q, known := index[automata.PlainName(name)]
		if !known {
			return nil, name
		}
		states = append(states, q)
	}
	slices.Sort(states)
	return slices.Compact(states), ""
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
