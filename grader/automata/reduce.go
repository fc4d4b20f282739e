package automata

import "slices"

// This file shrinks two NFAs together before a hard comparison. It applies to
// any pair, and by itself decides two DFAs, or an NFA and a copy of it with
// some states split.

// reduce returns NFAs for the languages of a and b that share their states and
// differ only in where they start. They have no empty moves, no useless states
// and no two states that are bisimilar. It returns nil at the limit.
func reduce(a, b *NFA, work *budget) (*NFA, *NFA) {
	both := a.Union(b).withoutEpsilon(work)
	if both == nil {
		return nil, nil
	}
	useful := make([]int32, both.Len()) // each state's new number, or dropped
	count := int32(0)
	reachable := both.Reachable()
	for q, live := range both.Live() {
		useful[q] = dropped
		if live && reachable[q] {
			useful[q] = count
			count++
		}
	}
	trimmed := both.merged(useful, int(count))
	p := trimmed.bisimulation(work)
	if p == nil {
		return nil, nil
	}
	merged := trimmed.merged(p.blockOf, len(p.blocks)).tabulated()
	startingAt := func(starts []int32) *NFA {
		n := *merged
		for _, q := range starts {
			if useful[q] != dropped {
				n.starts = append(n.starts, p.blockOf[useful[q]])
			}
		}
		slices.Sort(n.starts)
		n.starts = slices.Compact(n.starts)
		return &n
	}
	return startingAt(both.starts[:len(a.starts)]), startingAt(both.starts[len(a.starts):])
}

// withoutEpsilon gives each state the moves and acceptance of its closure,
// which can square the number of moves. It returns nil at the limit.
func (n *NFA) withoutEpsilon(work *budget) *NFA {
	if !n.hasEpsilon {
		return n
	}
	// A state that only empty moves enter is left bare, since nothing will reach it.
	entered := make([]bool, n.Len())
	for _, q := range n.starts {
		entered[q] = true
	}
	for _, a := range n.arcs {
		entered[a.to()] = entered[a.to()] || a.symbol() != Epsilon
	}
	var s subsets
	s.reset(n, work)
	b := builder{symbols: n.symbols, starts: n.starts, accept: make([]bool, n.Len())}
	for q := range int32(n.Len()) {
		if !entered[q] {
			continue
		}
		for _, member := range s.closure([]int32{q}) {
			b.accept[q] = b.accept[q] || n.accept[member]
			for _, a := range n.from(member) {
				if a.symbol() != Epsilon {
					b.addMove(q, a.symbol(), a.to())
					work.step(lookupSteps)
					work.hold(copiedMoveBytes)
				}
			}
		}
		if work.spent() {
			return nil
		}
	}
	return b.build()
}

// copiedMoveBytes is what a move costs in all the copies that reduce makes.
const copiedMoveBytes = 64

// dropped stands in place of a new number for a state that is left out.
const dropped = -1

// merged returns the NFA in which state q has become number[q], unless that is
// dropped. It has no start states.
func (n *NFA) merged(number []int32, count int) *NFA {
	b := builder{symbols: n.symbols, accept: make([]bool, count)}
	done := make([]bool, count) // states that merge have the same moves
	for q, from := range number {
		if from == dropped || done[from] {
			continue
		}
		done[from] = true
		b.accept[from] = n.accept[q]
		for _, a := range n.from(int32(q)) {
			if to := number[a.to()]; to != dropped {
				b.addMove(from, a.symbol(), to)
			}
		}
	}
	return b.build()
}

// bisimulation returns the coarsest partition in which the states of a block
// agree on acceptance and on the blocks that each symbol leads to, or nil at
// the limit. n must have no empty moves.
//
// It is the refinement of Kanellakis and Smolka, O(nm) at worst. Unlike in a
// DFA, both halves of a split block need a turn as a splitter; taking the
// small half first puts the large one off until it has stopped shrinking.
func (n *NFA) bisimulation(work *budget) *partition {
	p := newPartition(n.accept)
	reversed := n.Reverse()
	sources := make([][]int32, n.symbols)
	var used []Symbol
	var stack []int32
	waiting := make([]bool, n.Len()+1)
	push := func(block int32) {
		if !waiting[block] {
			waiting[block] = true
			stack = append(stack, block)
		}
	}
	for block := range int32(len(p.blocks)) {
		push(block)
	}
	for len(stack) > 0 {
		block := stack[len(stack)-1]
		waiting[block] = false
		stack = stack[:len(stack)-1]
		for _, q := range p.members(block) {
			for _, a := range reversed.from(q) {
				if len(sources[a.symbol()]) == 0 {
					used = append(used, a.symbol())
				}
				sources[a.symbol()] = append(sources[a.symbol()], a.to())
			}
		}
		work.step(len(p.members(block)))
		for _, s := range used {
			work.step(2 * len(sources[s]))
			for _, q := range sources[s] {
				p.mark(q)
			}
			sources[s] = sources[s][:0]
			p.split(func(large, small int32) {
				push(large)
				push(small)
			})
		}
		used = used[:0]
		if work.spent() {
			return nil
		}
	}
	return p
}
