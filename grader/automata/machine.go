package automata

import (
	"fmt"
	"slices"
)

// A Machine is an automaton as a person drew or typed it.
type Machine struct {
	Alphabet *Alphabet
	States   []State
	Moves    []Move
	Placed   bool // every state has a position
	Dragged  bool // and a person chose it with a mouse
}

// A State is one state of a [Machine].
type State struct {
	Name   string  // unique in its machine
	Label  string  // JFLAP's caption under the state, if any
	X, Y   float64 // in screen pixels, with Y growing downwards
	Start  bool
	Accept bool
}

// A Move leads between two states, given by position in [Machine.States].
// Read is empty for an empty move, and may have several symbols.
type Move struct {
	From, To int
	Read     Word
}

// Size counts the states of m, with k-1 more for each move that reads k symbols.
func (m *Machine) Size() int {
	size := len(m.States)
	for _, move := range m.Moves {
		size += max(len(move.Read)-1, 0)
	}
	return size
}

// NFA compiles m. Its states keep their numbers, and the states inside moves
// that read several symbols follow, as in [Machine.Expand].
func (m *Machine) NFA() *NFA {
	b := builder{
		symbols: m.Alphabet.Len(),
		accept:  make([]bool, len(m.States)),
		sources: make([]int32, 0, len(m.Moves)),
		arcs:    make([]arc, 0, len(m.Moves)),
	}
	for q := range m.States {
		b.accept[q] = m.States[q].Accept
		if m.States[q].Start {
			b.starts = append(b.starts, int32(q))
		}
	}
	for _, move := range m.Moves {
		from := int32(move.From)
		last := Epsilon
		for i, s := range move.Read {
			if i > 0 {
				inside := b.addState(false)
				b.addMove(from, last, inside)
				from = inside
			}
			last = s
		}
		b.addMove(from, last, int32(move.To))
	}
	return b.build().tabulated()
}

// Expand returns a machine like m in which no move reads several symbols. A
// state inside such a move is named by its source and the number of symbols
// read, as in q0.1. If there is no such move, it returns m.
func (m *Machine) Expand() *Machine {
	if m.Size() == len(m.States) {
		return m
	}
	out := &Machine{Alphabet: m.Alphabet, States: slices.Clone(m.States)}
	names := m.names()
	for _, move := range m.Moves {
		from, read := move.From, move.Read
		for i := 1; len(read) > 1; i++ {
			name := names.fresh(fmt.Sprintf("%s.%d", m.States[move.From].Name, i))
			out.States = append(out.States, State{Name: name})
			out.Moves = append(out.Moves, Move{From: from, To: len(out.States) - 1, Read: read[:1]})
			from = len(out.States) - 1
			read = read[1:]
		}
		out.Moves = append(out.Moves, Move{From: from, To: move.To, Read: read})
	}
	return out
}

// SingleStart returns a machine like m with one start state. If m has
// several, a new state has empty moves to them; otherwise it returns m.
func (m *Machine) SingleStart() *Machine {
	starts := m.Starts()
	if len(starts) == 1 {
		return m
	}
	out := &Machine{Alphabet: m.Alphabet, States: slices.Clone(m.States), Moves: slices.Clone(m.Moves)}
	for _, q := range starts {
		out.States[q].Start = false
		out.Moves = append(out.Moves, Move{From: len(m.States), To: q})
	}
	out.States = append(out.States, State{Name: m.names().fresh("start"), Start: true})
	return out
}

// Starts returns the start states.
func (m *Machine) Starts() []int {
	var starts []int
	for q := range m.States {
		if m.States[q].Start {
			starts = append(starts, q)
		}
	}
	return starts
}

// Over returns m over another alphabet, which must hold all of its symbols.
func (m *Machine) Over(alphabet *Alphabet) *Machine {
	if slices.Equal(alphabet.names, m.Alphabet.names) {
		return m
	}
	out := &Machine{
		Alphabet: alphabet,
		States:   m.States,
		Moves:    slices.Clone(m.Moves),
		Placed:   m.Placed,
		Dragged:  m.Dragged,
	}
	for i, move := range out.Moves {
		out.Moves[i].Read = nil
		for _, s := range move.Read {
			out.Moves[i].Read = append(out.Moves[i].Read, alphabet.index[m.Alphabet.names[s]])
		}
	}
	return out
}

// Determinize returns the reachable part of the subset construction on m.
// Each state is named by its subset, and ∅ is included if it is reached.
func (m *Machine) Determinize(limit Limit) (*Machine, error) {
	m = m.Expand()
	work := budget{limit: limit}
	defer work.release()
	var s subsets
	s.reset(m.NFA(), &work)
	d, err := s.complete()
	if err != nil {
		return nil, err
	}
	out := d.Machine(m.Alphabet)
	names := nameSet{}
	for q := range out.States {
		var members []int
		for _, member := range s.set(int32(q)) {
			members = append(members, int(member))
		}
		slices.Sort(members)
		out.States[q].Name = names.fresh(m.SetName(members))
		work.hold(len(out.States[q].Name))
		if work.spent() {
			return nil, ErrLimit
		}
	}
	return out, nil
}
