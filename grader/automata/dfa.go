package automata

import "strconv"

// A DFA is a complete deterministic automaton. State 0 is the start, and the
// move from q on s leads to next[q*symbols+s].
type DFA struct {
	symbols int
	next    []int32
	accept  []bool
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
			m.Moves = append(m.Moves, Move{q, int(to), alphabet.symbols[s : s+1 : s+1]})
		}
	}
	return m
}

// constant returns the one-state DFA that accepts everything or nothing.
func constant(symbols int, accept bool) *DFA {
	return &DFA{symbols: symbols, next: make([]int32, symbols), accept: []bool{accept}}
}
