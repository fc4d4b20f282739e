package estimate

import "github.com/fsagrade/fsagrade/grader/automata"

// lanes is how many words are run at once, one in each bit.
const lanes = 64

type move struct {
	symbol automata.Symbol
	to     int
}

// A runner runs an NFA on a word in each lane.
type runner struct {
	moves      [][]move // by state
	emptyMoves [][]int  // by state
	starts     []int
	accepting  []int
	size       int // states and moves

	now, next []uint64 // by state: the lanes that are in it
	pending   []int    // states whose empty moves are yet to be followed
}

func newRunner(n *automata.NFA, symbols int) *runner {
	r := &runner{
		moves:      make([][]move, n.Len()),
		emptyMoves: make([][]int, n.Len()),
		starts:     n.Start(),
		now:        make([]uint64, n.Len()),
		next:       make([]uint64, n.Len()),
	}
	for q := range n.Len() {
		state := []int{q}
		for s := range automata.Symbol(symbols) {
			for _, to := range n.Targets(state, s) {
				r.moves[q] = append(r.moves[q], move{symbol: s, to: to})
			}
		}
		r.emptyMoves[q] = n.Targets(state, automata.Epsilon)
		r.size += 1 + len(r.moves[q]) + len(r.emptyMoves[q])
		if n.Accepting(state) {
			r.accepting = append(r.accepting, q)
		}
	}
	return r
}

func (r *runner) begin() {
	clear(r.now)
	for _, q := range r.starts {
		r.now[q] = 1<<lanes - 1
	}
}

// read takes one step. reading holds, for each symbol, the lanes that read it.
func (r *runner) read(reading []uint64) {
	clear(r.next)
	for q, present := range r.now {
		if present == 0 {
			continue
		}
		for _, m := range r.moves[q] {
			r.next[m.to] |= present & reading[m.symbol]
		}
	}
	r.now, r.next = r.next, r.now
	r.followEmptyMoves()
}

func (r *runner) followEmptyMoves() {
	for q, present := range r.now {
		if present != 0 && len(r.emptyMoves[q]) > 0 {
			r.pending = append(r.pending, q)
		}
	}
	for i := 0; i < len(r.pending); i++ {
		q := r.pending[i]
		for _, to := range r.emptyMoves[q] {
			if r.now[q]&^r.now[to] != 0 {
				r.now[to] |= r.now[q]
				r.pending = append(r.pending, to)
			}
		}
	}
	r.pending = r.pending[:0]
}

// accepted returns the lanes that are in an accepting state.
func (r *runner) accepted() uint64 {
	var all uint64
	for _, q := range r.accepting {
		all |= r.now[q]
	}
	return all
}
