package description

import (
	"math"
	"slices"
)

// This file finds how far the reading of a meter can still move from each
// state, by Bellman and Ford's algorithm within each strongly connected part.

// endless stands for no bound. Two of them can be added without overflow.
const endless = math.MaxInt / 4

// A course is a meter of which only some words matter.
type course struct {
	*meter
	matters []bool  // for each state: the words that end there matter
	part    []int   // for each state: its place in parts, or noPart if no word through it matters
	parts   [][]int // the strongly connected parts; moves lead only to earlier ones
}

const noPart = -1

// newCourse finds the parts by Tarjan's algorithm.
func newCourse(m *meter, matters []bool) *course {
	c := &course{meter: m, matters: matters, part: slices.Repeat([]int{noPart}, m.states())}
	live := m.reaching(func(q int) bool { return matters[q] })
	if !live[0] {
		return c
	}
	type call struct{ state, symbol, height int }
	var calls []call
	var open []int
	lowest := make([]int, m.states()) // the lowest height in open that a state leads to, from 1
	enter := func(q int) {
		open = append(open, q)
		lowest[q] = len(open)
		calls = append(calls, call{state: q, height: len(open)})
	}
	enter(0)
	for len(calls) > 0 {
		top := &calls[len(calls)-1]
		if top.symbol < m.symbols {
			to := m.next[top.state*m.symbols+top.symbol]
			if live[to] && lowest[to] == 0 {
				enter(to)
				continue
			}
			if live[to] && c.part[to] == noPart {
				lowest[top.state] = min(lowest[top.state], lowest[to])
			}
			top.symbol++
			continue
		}
		if lowest[top.state] == top.height {
			members := slices.Clone(open[top.height-1:])
			open = open[:top.height-1]
			for _, q := range members {
				c.part[q] = len(c.parts)
			}
			c.parts = append(c.parts, members)
		}
		calls = calls[:len(calls)-1]
	}
	return c
}

// innerMoves returns the moves that stay within a part. Each leaves the part's
// first state, or a state that an earlier move enters.
func (c *course) innerMoves(members []int) (moves []int) {
	for _, q := range members {
		for move := q * c.symbols; move < (q+1)*c.symbols; move++ {
			if c.part[c.next[move]] == c.part[q] {
				moves = append(moves, move)
			}
		}
	}
	return moves
}

// A drift tells how far a reading can move in one direction.
type drift struct {
	most   []int  // for each state: the most that the rest of a word can add, or endless
	cycles []bool // for each part: some cycle in it moves that way
}

// drift looks upwards if sign is 1, and downwards if it is -1.
func (c *course) drift(sign int, steps int64) (drift, error) {
	d := drift{most: slices.Repeat([]int{-endless}, c.states())}
	for _, members := range c.parts {
		var gains, loses bool
		for _, move := range c.innerMoves(members) {
			gains = gains || sign*c.gain[move] > 0
			loses = loses || sign*c.gain[move] < 0
		}
		cycles := gains && !loses
		leadsToCycle := false
		for round := 0; !cycles; round++ {
			steps -= int64(len(members) * c.symbols)
			if steps < 0 {
				return drift{}, errTooLarge
			}
			improved, unbounded := c.relax(members, sign, d.most)
			leadsToCycle = unbounded
			if !improved {
				break
			}
			cycles = round > len(members)
		}
		if cycles || leadsToCycle {
			for _, q := range members {
				d.most[q] = endless
			}
		}
		d.cycles = append(d.cycles, cycles)
	}
	return d, nil
}

// relax is one round over a part. Unbounded says that a move leads to an endless state.
func (c *course) relax(members []int, sign int, most []int) (improved, unbounded bool) {
	for _, q := range slices.Backward(members) {
		best := most[q]
		if c.matters[q] {
			best = max(best, sign*c.final[q])
		}
		for move := q * c.symbols; move < (q+1)*c.symbols; move++ {
			after := most[c.next[move]]
			if after == endless {
				unbounded = true
				after = 0 // any number will do for finding this part's own cycles
			}
			if after != -endless {
				best = max(best, sign*c.gain[move]+after)
			}
		}
		improved = improved || best > most[q]
		most[q] = best
	}
	return improved, unbounded
}

// turnsBack reports whether a word can take a cycle one way, and later one the other way.
func (c *course) turnsBack(up, down drift) bool {
	for i, members := range c.parts {
		q := members[0]
		if up.cycles[i] && down.most[q] == endless || down.cycles[i] && up.most[q] == endless {
			return true
		}
	}
	return false
}

// period returns the least common multiple, over the parts, of the greatest
// common divisor of what a part's cycles gain. It stops once it passes maxNumber.
func (c *course) period() int {
	period := 1
	for _, members := range c.parts {
		divisor := 0
		height := map[int]int{members[0]: 0}
		for _, move := range c.innerMoves(members) {
			arrival := height[move/c.symbols] + c.gain[move]
			if known, seen := height[c.next[move]]; seen {
				divisor = gcd(divisor, arrival-known)
			} else {
				height[c.next[move]] = arrival
			}
		}
		if divisor != 0 && period <= maxNumber {
			period *= divisor / gcd(period, divisor)
		}
	}
	return period
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}
