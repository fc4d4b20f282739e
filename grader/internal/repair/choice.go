package repair

import (
	"cmp"
	"math/bits"
	"slices"
)

// This file chooses among repairs of the same length, without regard to the
// names or the order of states.

// A choice is a repair, and what it is ranked by.
type choice struct {
	edits   []Edit
	reached int // the states that words lead to afterwards
}

// likelihood orders the kinds of edit by how often they are the real slip.
func likelihood(k Kind) int { return slices.Index([]Kind{Flip, Redirect, Add, Remove, MoveStart}, k) }

func (s *search) compareEdits(a, b Edit) int {
	if a.Kind != b.Kind || a.State == b.State {
		return likelihood(a.Kind) - likelihood(b.Kind)
	}
	if s.roles == nil {
		s.roles = s.drawn.roles()
	}
	return cmp.Compare(s.roles[a.State], s.roles[b.State])
}

// compareChoices puts first the repair that keeps the most states in use, since
// to lead words round a wrong state blames a right one. Next comes one that
// blames a single state.
func (s *search) compareChoices(a, b choice) int {
	if order := cmp.Or(b.reached-a.reached, a.blamed()-b.blamed()); order != 0 {
		return order
	}
	return slices.CompareFunc(a.edits, b.edits, s.compareEdits)
}

func (c choice) blamed() int {
	var states set
	for _, e := range c.edits {
		states |= 1 << e.State
	}
	return states.len()
}

func (s set) len() int { return bits.OnesCount64(uint64(s)) }

func (m *machine) reachable() set {
	reached := m.cells[m.startCell()]
	for fresh := reached; fresh != 0; {
		var found set
		for column := range m.columns {
			found |= m.after(fresh, column)
		}
		fresh = found &^ reached
		reached |= found
	}
	return reached
}

// roles numbers each state by its place in the machine alone: whether it starts
// and accepts, and the roles of its neighbours, and of theirs.
func (m *machine) roles() []uint64 {
	roles := make([]uint64, m.states)
	for q := range roles {
		roles[q] = uint64(m.cells[m.startCell()]>>q&1)<<1 | uint64(m.cells[m.acceptCell()]>>q&1)
	}
	for range m.states {
		next := make([]uint64, m.states)
		for cell, targets := range m.cells[:m.startCell()] {
			from, column := cell/m.columns, cell%m.columns
			for ; targets != 0; targets = targets.rest() {
				to := targets.first()
				next[from] += mix(roles[to], 2*column+1)
				next[to] += mix(roles[from], 2*column+2)
			}
		}
		for q := range roles {
			roles[q] = mix(roles[q], 0) + next[q]
		}
	}
	return roles
}

// mix scatters a role and a label, so that different sums of them rarely meet.
func mix(role uint64, label int) uint64 {
	const odd = 0x9e3779b97f4a7c15
	x := (role*odd + uint64(label) + 1) * odd
	x = (x ^ x>>32) * odd
	return x ^ x>>29
}

// breaksRule reports whether the moves in one cell are against the rules.
func (r Rules) breaksRule(m *machine, cell int) bool {
	moves := m.cells[cell].len()
	if cell%m.columns == m.emptyColumn() {
		return moves > 0 && !r.EmptyMoves
	}
	return moves == 0 && r.Complete || moves > 1 && !r.Choices
}

// keepsRules reports whether the edited machine breaks the rules only where the
// drawn one did. As in grading, only reachable states count.
func (s *search) keepsRules(reached set) bool {
	for ; reached != 0; reached = reached.rest() {
		q := reached.first()
		for cell := q * s.columns; cell < (q+1)*s.columns; cell++ {
			brokenBefore := s.drawnReached.has(q) && s.rules.breaksRule(&s.drawn, cell)
			if !brokenBefore && s.rules.breaksRule(&s.machine, cell) {
				return false
			}
		}
	}
	return true
}
