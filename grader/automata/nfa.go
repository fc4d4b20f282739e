package automata

import "slices"

// An NFA is a nondeterministic automaton with empty moves and any number of
// start states.
//
// Its states are 0 to len(accept)-1. The moves out of q are
// arcs[first[q]:first[q+1]], sorted by symbol and then target, without
// repeats. Empty moves therefore come first.
type NFA struct {
	symbols    int
	starts     []int32
	accept     []bool
	first      []int32
	arcs       []arc
	hasEpsilon bool

	// table holds the same moves if no state has a choice and few are missing.
	// Its state 0 need not be the start.
	table *DFA
}

// An arc is a symbol and a target, packed so that arcs sort as integers.
type arc int64

func makeArc(s Symbol, to int32) arc { return arc(s)<<32 | arc(to) }
func (a arc) symbol() Symbol         { return Symbol(a >> 32) }
func (a arc) to() int32              { return int32(a) }

// Len returns the number of states.
func (n *NFA) Len() int { return len(n.accept) }

func (n *NFA) from(q int32) []arc { return n.arcs[n.first[q]:n.first[q+1]] }

// A builder collects the parts of an NFA in any order.
type builder struct {
	symbols int
	starts  []int32
	accept  []bool
	sources []int32
	arcs    []arc
}

func (b *builder) addState(accept bool) int32 {
	b.accept = append(b.accept, accept)
	return int32(len(b.accept) - 1)
}

func (b *builder) addMove(from int32, s Symbol, to int32) {
	b.sources = append(b.sources, from)
	b.arcs = append(b.arcs, makeArc(s, to))
}

// include copies the states and moves of n and returns the number that its
// state 0 has now. Its start states are left to the caller.
func (b *builder) include(n *NFA) int32 {
	base := int32(len(b.accept))
	b.accept = append(b.accept, n.accept...)
	for q := range int32(n.Len()) {
		for _, a := range n.from(q) {
			b.addMove(base+q, a.symbol(), base+a.to())
		}
	}
	return base
}

// build sorts the moves by source with a counting sort, then each state's few.
func (b *builder) build() *NFA {
	size := len(b.accept)
	n := &NFA{symbols: b.symbols, starts: b.starts, accept: b.accept}
	// The moves of q are counted at q+2. Summing leaves the start of q's range at
	// q+1, and filling the range advances that to the start of the next state's.
	first := make([]int32, size+2)
	for _, q := range b.sources {
		first[q+2]++
	}
	for q := range size {
		first[q+2] += first[q+1]
	}
	arcs := make([]arc, len(b.arcs))
	for i, q := range b.sources {
		arcs[first[q+1]] = b.arcs[i]
		first[q+1]++
	}
	kept := 0
	begin := int32(0)
	for q := range size {
		row := arcs[begin:first[q+1]]
		begin = first[q+1]
		slices.Sort(row)
		n.hasEpsilon = n.hasEpsilon || len(row) > 0 && row[0].symbol() == Epsilon
		kept += copy(arcs[kept:], slices.Compact(row))
		first[q+1] = int32(kept)
	}
	n.first = first[:size+1]
	n.arcs = arcs[:kept]
	return n
}

// Start returns the states in which n can be before it reads anything.
func (n *NFA) Start() []int { return n.gather(n.starts) }

// Closure returns the given states and all that empty moves reach from them,
// in increasing order.
func (n *NFA) Closure(states []int) []int {
	seeds := make([]int32, len(states))
	for i, q := range states {
		seeds[i] = int32(q)
	}
	return n.gather(seeds)
}

// Targets returns the states that one move on s reaches from the given ones,
// in increasing order.
func (n *NFA) Targets(states []int, s Symbol) []int {
	var targets []int
	for _, q := range states {
		for _, a := range n.from(int32(q)) {
			if a.symbol() == s {
				targets = append(targets, int(a.to()))
			}
		}
	}
	slices.Sort(targets)
	return slices.Compact(targets)
}

// Step returns the states in which n can be after s, from the given ones.
func (n *NFA) Step(states []int, s Symbol) []int {
	if !n.hasEpsilon {
		return n.Targets(states, s)
	}
	return n.Closure(n.Targets(states, s))
}

// gather closes seeds under empty moves, at a cost that depends only on what
// it finds, so that a long run through a large machine stays cheap.
func (n *NFA) gather(seeds []int32) []int {
	found := make([]int, 0, len(seeds))
	seen := map[int32]bool{}
	add := func(q int32) {
		if !seen[q] {
			seen[q] = true
			found = append(found, int(q))
		}
	}
	for _, q := range seeds {
		add(q)
	}
	for i := 0; i < len(found); i++ {
		for _, a := range n.from(int32(found[i])) {
			if a.symbol() != Epsilon {
				break
			}
			add(a.to())
		}
	}
	slices.Sort(found)
	return found
}

// Accepting reports whether any of the states accepts.
func (n *NFA) Accepting(states []int) bool {
	return slices.ContainsFunc(states, func(q int) bool { return n.accept[q] })
}

// Accepts reports whether n accepts w.
func (n *NFA) Accepts(w Word) bool {
	states := n.Start()
	for _, s := range w {
		states = n.Step(states, s)
	}
	return n.Accepting(states)
}

// Reachable reports for each state whether some word leads to it.
func (n *NFA) Reachable() []bool {
	seen := make([]bool, n.Len())
	stack := append(make([]int32, 0, 32), n.starts...)
	for _, q := range stack {
		seen[q] = true
	}
	for len(stack) > 0 {
		q := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, a := range n.from(q) {
			if !seen[a.to()] {
				seen[a.to()] = true
				stack = append(stack, a.to())
			}
		}
	}
	return seen
}

// Live reports for each state whether some word leads from it to acceptance.
func (n *NFA) Live() []bool { return n.Reverse().Reachable() }
