package automata

import (
	"cmp"
	"iter"
	"slices"
)

// This file finds where a machine falls short of being a complete DFA.

// A Fork is a place where a machine has a choice: an empty move (First and
// Second are then the same), or two moves out of one state of which the first
// reads the same as the second or a prefix of it.
type Fork struct{ First, Second Move }

// Forks yields the choices in m, one for each state and label.
func (m *Machine) Forks() iter.Seq[Fork] {
	return func(yield func(Fork) bool) {
		order := func(a, b Move) int {
			return cmp.Or(cmp.Compare(a.From, b.From), slices.Compare(a.Read, b.Read), cmp.Compare(a.To, b.To))
		}
		moves := slices.Clone(m.Moves)
		slices.SortFunc(moves, order)
		moves = slices.CompactFunc(moves, func(a, b Move) bool { return order(a, b) == 0 })
		for i, move := range moves {
			if i > 0 && moves[i-1].From == move.From && slices.Equal(moves[i-1].Read, move.Read) {
				continue
			}
			fork := Fork{First: move, Second: move}
			if len(move.Read) > 0 {
				if i+1 == len(moves) || !move.prefixOf(moves[i+1]) {
					continue
				}
				fork.Second = moves[i+1]
			}
			if !yield(fork) {
				return
			}
		}
	}
}

func (a Move) prefixOf(b Move) bool {
	return a.From == b.From && len(a.Read) <= len(b.Read) && slices.Equal(a.Read, b.Read[:len(a.Read)])
}

// Gaps yields each state and symbol for which no move reads just that symbol.
func (m *Machine) Gaps() iter.Seq2[int, Symbol] {
	return func(yield func(int, Symbol) bool) {
		b := builder{accept: make([]bool, len(m.States))}
		for _, move := range m.Moves {
			if len(move.Read) == 1 {
				b.addMove(int32(move.From), move.Read[0], 0)
			}
		}
		n := b.build()
		for q := range m.States {
			have := n.from(int32(q))
			for s := range Symbol(m.Alphabet.Len()) {
				if len(have) > 0 && have[0].symbol() == s {
					have = have[1:]
				} else if !yield(q, s) {
					return
				}
			}
		}
	}
}

// Deterministic reports whether m has one start state and no [Fork].
func (m *Machine) Deterministic() bool {
	for range m.Forks() {
		return false
	}
	return len(m.Starts()) == 1
}

// Complete reports whether every state has a move on every symbol.
func (m *Machine) Complete() bool {
	for range m.Gaps() {
		return false
	}
	return true
}
