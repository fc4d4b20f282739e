package diagram

import "github.com/fsagrade/fsagrade/grader/automata"

// A Point is a position in pixels, with Y growing downwards.
type Point struct{ X, Y float64 }

// Positions returns where to put each state: where its author did, if known.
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
	next := make([][]int, len(m.States))
	for _, move := range m.Moves {
		next[move.From] = append(next[move.From], move.To)
	}
	depth := make([]int, len(m.States)) // counting from 1
	queue := m.Starts()
	for _, q := range queue {
		depth[q] = 1
	}
	for i := 0; i < len(queue); i++ {
		for _, to := range next[queue[i]] {
			if depth[to] == 0 {
				depth[to] = depth[queue[i]] + 1
				queue = append(queue, to)
			}
		}
	}
	points := make([]Point, len(m.States))
	filled := make([]int, len(m.States)+1)
	for q := range m.States {
		column := max(depth[q]-1, 0)
		points[q] = Point{float64(margin + across*column), float64(margin + down*filled[column] + column%2*down/2)}
		filled[column]++
	}
	return points
}
