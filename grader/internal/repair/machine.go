package repair

import (
	"math/bits"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A set has a bit for each state.
type set uint64

func (s set) has(q int) bool { return s>>q&1 != 0 }

// first and rest let a loop run over a set without allocating.
func (s set) first() int { return bits.TrailingZeros64(uint64(s)) }
func (s set) rest() set  { return s & (s - 1) }

// A machine is an NFA that is cheap to edit and to run. An edit flips bits in
// one of its cells, so applying it again undoes it.
type machine struct {
	alphabet *automata.Alphabet
	states   int
	columns  int   // one for each symbol, and the last for empty moves
	cells    []set // the targets of q on s at q*columns+s; then the start and accepting states
	empty    set   // the states with an empty move
}

func newMachine(m *automata.Machine) machine {
	out := machine{alphabet: m.Alphabet, states: len(m.States), columns: m.Alphabet.Len() + 1}
	const startAndAcceptCells = 2
	out.cells = make([]set, out.states*out.columns+startAndAcceptCells)
	for q, state := range m.States {
		if state.Start {
			out.cells[out.startCell()] |= 1 << q
		}
		if state.Accept {
			out.cells[out.acceptCell()] |= 1 << q
		}
	}
	for _, move := range m.Moves {
		column := out.emptyColumn()
		if len(move.Read) > 0 {
			column = int(move.Read[0])
		} else {
			out.empty |= 1 << move.From
		}
		out.cells[move.From*out.columns+column] |= 1 << move.To
	}
	return out
}

func (m *machine) emptyColumn() int { return m.columns - 1 }
func (m *machine) startCell() int   { return len(m.cells) - 2 }
func (m *machine) acceptCell() int  { return len(m.cells) - 1 }
func (m *machine) all() set         { return 1<<m.states - 1 }

// A change flips the given bits of one cell.
type change struct {
	cell int
	bits set
}

func (m *machine) toggle(c change) {
	m.cells[c.cell] ^= c.bits
	q := c.cell / m.columns
	if c.cell < m.startCell() && c.cell%m.columns == m.emptyColumn() {
		m.empty &^= 1 << q
		if m.cells[c.cell] != 0 {
			m.empty |= 1 << q
		}
	}
}

// after returns the targets of the moves in one column out of the given states.
func (m *machine) after(states set, column int) (targets set) {
	cells, columns := m.cells[column:], m.columns
	for ; states != 0; states = states.rest() {
		targets |= cells[states.first()*columns]
	}
	return targets
}

// before returns the states with a move in one column into the given ones.
func (m *machine) before(targets set, column int) (states set) {
	for q := range m.states {
		if m.cells[q*m.columns+column]&targets != 0 {
			states |= 1 << q
		}
	}
	return states
}

func (m *machine) closure(states set) set {
	for fresh := states & m.empty; fresh != 0; {
		found := m.after(fresh, m.emptyColumn()) &^ states
		states |= found
		fresh = found & m.empty
	}
	return states
}

func (m *machine) closureBackwards(states set) set {
	for last := set(0); m.empty != 0 && states != last; {
		last = states
		states |= m.before(states, m.emptyColumn())
	}
	return states
}

func (m *machine) accepts(w automata.Word) bool {
	states := m.closure(m.cells[m.startCell()])
	for _, s := range w {
		states = m.after(states, int(s))
		if states&m.empty != 0 {
			states = m.closure(states)
		}
	}
	return states&m.cells[m.acceptCell()] != 0
}

func (m *machine) nfa(scratch *automata.Machine) *automata.NFA {
	scratch.Alphabet = m.alphabet
	scratch.States = scratch.States[:0]
	scratch.Moves = scratch.Moves[:0]
	for q := range m.states {
		scratch.States = append(scratch.States, automata.State{
			Start:  m.cells[m.startCell()].has(q),
			Accept: m.cells[m.acceptCell()].has(q),
		})
		for column := range m.columns {
			var read automata.Word
			if column != m.emptyColumn() {
				read = m.alphabet.Word(automata.Symbol(column))
			}
			for to := m.cells[q*m.columns+column]; to != 0; to = to.rest() {
				scratch.Moves = append(scratch.Moves, automata.Move{From: q, To: to.first(), Read: read})
			}
		}
	}
	return scratch.NFA()
}
