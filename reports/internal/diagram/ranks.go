package diagram

import (
	"math/bits"
	"slices"
)

// This file puts the states in ranks from left to right, which is the first step of Sugiyama's method.

// An arrow is a link that has been turned to point from left to right.
type arrow struct {
	from, to   int
	labelWidth float64
}

// A stateSet has a bit for each state of a machine that [Fits].
type stateSet uint64

func (s stateSet) has(q int) bool { return s>>q&1 == 1 }

// arrows returns one arrow for each pair of linked states, pointing to the later one in order.
func (s *sketch) arrows(depth, order []int, onlyOutwards bool) []arrow {
	place := make([]int, len(order))
	for i, q := range order {
		place[q] = i
	}
	var arrows []arrow
	for _, l := range s.links {
		bothReached := depth[l.From] != unreached && depth[l.To] != unreached
		outwards := depth[l.To] == depth[l.From]+1
		if l.From == l.To || onlyOutwards && bothReached && !outwards {
			continue
		}
		a := arrow{from: l.From, to: l.To, labelWidth: 2 * Text{Lines: l.Label}.half().X}
		if place[a.from] > place[a.to] {
			a.from, a.to = a.to, a.from
		}
		twin := slices.IndexFunc(arrows, func(b arrow) bool { return a.from == b.from && a.to == b.to })
		if twin < 0 {
			arrows = append(arrows, a)
		} else {
			arrows[twin].labelWidth = max(arrows[twin].labelWidth, a.labelWidth)
		}
	}
	return arrows
}

// ranks returns a rank for each state, such that every arrow goes up and the arrows are short.
// Every arrow must point to a later state in order.
func ranks(order []int, arrows []arrow) []int {
	rank := make([]int, len(order))
	for _, q := range order {
		for _, a := range arrows {
			if a.to == q {
				rank[q] = max(rank[q], rank[a.from]+1)
			}
		}
	}
	for shorten(rank, order, arrows) {
	}
	return rank
}

// shorten moves a state up a rank, with all that it pushes along, if that makes the arrows shorter in total.
func shorten(rank, order []int, arrows []arrow) bool {
	var pushed [maxStates]stateSet
	var pull [maxStates]int // by how much the arrows get shorter if this state alone moves
	for _, q := range slices.Backward(order) {
		pushed[q] = 1 << q
		for _, a := range arrows {
			if a.from != q {
				continue
			}
			pull[q]++
			pull[a.to]--
			if rank[a.to] == rank[q]+1 {
				pushed[q] |= pushed[a.to]
			}
		}
	}
	for _, q := range order {
		gain := 0
		for rest := pushed[q]; rest != 0; rest &= rest - 1 {
			gain += pull[bits.TrailingZeros64(uint64(rest))]
		}
		if gain <= 0 {
			continue
		}
		for p := range rank {
			if pushed[q].has(p) {
				rank[p]++
			}
		}
		return true
	}
	return false
}
