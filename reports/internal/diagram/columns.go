package diagram

import "github.com/fsagrade/fsagrade/grader/automata"

// Positions returns where its author put each state, or failing that a plain
// arrangement that suits a machine of any size.
func Positions(m *automata.Machine) []Point {
	if !m.Placed {
		return columns(m)
	}
	points := make([]Point, len(m.States))
	for q, state := range m.States {
		points[q] = Point{state.X, state.Y}
	}
	return points
}

// columns puts the states in columns by their distance from the start, in
// linear time. Every other column is set lower, so that an edge that passes a
// column is less likely to run through a state.
func columns(m *automata.Machine) []Point {
	const margin, across, down = 80, 140, 110
	depth, _ := distances(m)
	points := make([]Point, len(m.States))
	filled := make([]int, len(m.States)+1)
	for q := range m.States {
		column := max(depth[q]-1, 0)
		points[q] = Point{float64(margin + across*column), float64(margin + down*filled[column] + column%2*down/2)}
		filled[column]++
	}
	return points
}

// unreached is the depth of a state that no path from a start state leads to.
const unreached = 0

// distances returns the depth of each state, which is 1 for a start state, and
// the states in order of depth with the unreached ones last.
func distances(m *automata.Machine) (depth, order []int) {
	next := make([][]int, len(m.States))
	for _, move := range m.Moves {
		next[move.From] = append(next[move.From], move.To)
	}
	depth = make([]int, len(m.States))
	order = m.Starts()
	for _, q := range order {
		depth[q] = 1
	}
	for i := 0; i < len(order); i++ {
		for _, to := range next[order[i]] {
			if depth[to] == unreached {
				depth[to] = depth[order[i]] + 1
				order = append(order, to)
			}
		}
	}
	for q := range m.States {
		if depth[q] == unreached {
			order = append(order, q)
		}
	}
	return depth, order
}
