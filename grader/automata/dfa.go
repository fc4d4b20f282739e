package automata

import (
	"encoding/binary"
	"slices"
	"strconv"
)

// A DFA is a complete deterministic automaton. State 0 is the start, and the
// move from q on s leads to next[q*symbols+s].
type DFA struct {
	symbols int
	next    []int32
	accept  []bool
}

// Tabulate returns the DFA with the given number of states, of which 0 is the start.
func Tabulate(symbols, states int, next func(q int, s Symbol) int, accept func(q int) bool) *DFA {
	d := &DFA{symbols: symbols, next: make([]int32, 0, states*symbols), accept: make([]bool, states)}
	for q := range states {
		d.accept[q] = accept(q)
		for s := range Symbol(symbols) {
			d.next = append(d.next, int32(next(q, s)))
		}
	}
	return d
}

// Next returns the state that the move from q on s leads to.
func (d *DFA) Next(q int, s Symbol) int { return int(d.next[q*d.symbols+int(s)]) }

// Accepting reports whether q accepts.
func (d *DFA) Accepting(q int) bool { return d.accept[q] }

// Complement returns the DFA for the words that d rejects.
func (d *DFA) Complement() *DFA {
	return Tabulate(d.symbols, d.Len(), d.Next, func(q int) bool { return !d.accept[q] })
}

// Key returns the table of d as bytes: for each state, 1 if it accepts or else
// 0, and then its targets as unsigned varints. Two results of [NFA.Minimal]
// have the same key exactly if they have the same language. Sealed specs hold
// hashes of keys, so the encoding is fixed.
func (d *DFA) Key() string {
	key := make([]byte, 0, d.Len()+len(d.next))
	for q, accepts := range d.accept {
		if accepts {
			key = append(key, 1)
		} else {
			key = append(key, 0)
		}
		for _, to := range d.row(int32(q)) {
			key = binary.AppendUvarint(key, uint64(to))
		}
	}
	return string(key)
}

// Len returns the number of states.
func (d *DFA) Len() int { return len(d.accept) }

func (d *DFA) row(q int32) []int32 { return d.next[int(q)*d.symbols:][:d.symbols] }

// NFA returns d as an NFA with the same states.
func (d *DFA) NFA() *NFA {
	n := &NFA{
		symbols: d.symbols,
		starts:  []int32{0},
		accept:  d.accept,
		table:   d,
		first:   make([]int32, d.Len()+1),
		arcs:    make([]arc, 0, len(d.next)),
	}
	for q := range int32(d.Len()) {
		for s, to := range d.row(q) {
			n.arcs = append(n.arcs, makeArc(Symbol(s), to))
		}
		n.first[q+1] = int32(len(n.arcs))
	}
	return n
}

// Machine returns d with its states named q0, q1 and so on.
func (d *DFA) Machine(alphabet *Alphabet) *Machine {
	m := &Machine{Alphabet: alphabet, States: make([]State, d.Len()), Moves: make([]Move, 0, len(d.next))}
	for q := range m.States {
		m.States[q] = State{Name: "q" + strconv.Itoa(q), Start: q == 0, Accept: d.accept[q]}
		for s, to := range d.row(int32(q)) {
			m.Moves = append(m.Moves, Move{From: q, To: int(to), Read: alphabet.Word(Symbol(s))})
		}
	}
	return m
}

// constant returns the one-state DFA that accepts everything or nothing.
func constant(symbols int, accept bool) *DFA {
	return &DFA{symbols: symbols, next: make([]int32, symbols), accept: []bool{accept}}
}

// asTable returns the moves of a deterministic n, with one more state, which is
// dead, for the moves that are missing. Its start is not state 0 but n's.
func (n *NFA) asTable() *DFA {
	d := &DFA{symbols: n.symbols, accept: append(slices.Clip(n.accept), false)}
	d.next = slices.Repeat([]int32{int32(n.Len())}, d.Len()*n.symbols)
	for q := range int32(n.Len()) {
		for _, a := range n.from(q) {
			d.row(q)[a.symbol()] = a.to()
		}
	}
	return d
}

// tabulated gives a new NFA a table if no state has a choice and few moves are missing.
func (n *NFA) tabulated() *NFA {
	const mostCellsPerMove = 8
	if n.hasEpsilon || n.Len()*n.symbols > mostCellsPerMove*len(n.arcs) {
		return n
	}
	for q := range int32(n.Len()) {
		arcs := n.from(q)
		for i := 1; i < len(arcs); i++ {
			if arcs[i].symbol() == arcs[i-1].symbol() {
				return n
			}
		}
	}
	n.table = n.asTable()
	return n
}

// isTable reports whether n can be run by its table alone.
func (n *NFA) isTable() bool { return n.table != nil && len(n.starts) == 1 }
