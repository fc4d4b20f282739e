package diagram

import (
	"math"
	"slices"
)

// This file decides where the states go.

const (
	// leastGap is the room between two states, and linkGap that along an edge.
	leastGap = 14
	linkGap  = 44
	// mostScale is how far an author's positions are spread before they are given up.
	mostScale = 4
)

// ownPositions returns the author's positions at a scale that leaves room
// between the states, or nil if there are none or some states lie on one another.
func (s *sketch) ownPositions() []Point {
	if !s.machine.Placed {
		return nil
	}
	points := Positions(s.machine)
	linked := map[[2]int]bool{}
	for _, l := range s.links {
		linked[[2]int{min(l.From, l.To), max(l.From, l.To)}] = true
	}
	apart := 0.0           // the scale that keeps all states apart
	roomy := 0.0           // the scale that leaves room for every edge
	nearest := math.Inf(1) // the distance between the closest two states
	for q := range points {
		for p := range q {
			between := points[q].minus(points[p])
			distance := max(between.length(), 1e-6)
			reach := 2*Radius + (s.nodes[p].Stretch+s.nodes[q].Stretch)*math.Abs(between.X)/distance
			apart = max(apart, (reach+leastGap)/distance)
			nearest = min(nearest, distance)
			if linked[[2]int{p, q}] {
				roomy = max(roomy, (reach+linkGap)/distance)
			}
		}
	}
	if apart > mostScale {
		return nil
	}
	scale := max(apart, min(roomy, 2), min(1, 130/nearest))
	for q := range points {
		points[q] = points[q].times(scale)
	}
	return points
}

// arrangements returns positions to choose between.
func (s *sketch) arrangements() [][]Point {
	depth, order := distances(s.machine)
	// Edges that go back or stay in a rank are better drawn as arcs than given
	// a lane of their own, so ranks are tried both without them and with them.
	outwards := s.arrows(depth, order, true)
	all := [][]Point{s.ranked(order, outwards)}
	if every := s.arrows(depth, order, false); !slices.Equal(every, outwards) {
		all = append(all, s.ranked(order, every))
	}
	if len(s.nodes) > 2 && len(s.nodes) <= 12 {
		all = append(all, s.ring())
	}
	return all
}

// furtherArrangements returns more positions, for a machine that came out tangled.
func (s *sketch) furtherArrangements() [][]Point {
	depth, order := distances(s.machine)
	backwards := s.arrows(depth, order, false)
	slices.Reverse(backwards) // ties between rows then fall the other way
	deep := s.depthFirst()
	return [][]Point{s.ranked(order, backwards), s.ranked(deep, s.arrows(depth, deep, false))}
}

// depthFirst returns the states in an order that follows the moves from the start as far as they go.
func (s *sketch) depthFirst() []int {
	var order []int
	var visit func(q int)
	visit = func(q int) {
		if !slices.Contains(order, q) {
			order = append(order, q)
			for _, l := range s.links {
				if l.From == q {
					visit(l.To)
				}
			}
		}
	}
	for _, q := range s.machine.Starts() {
		visit(q)
	}
	for q := range s.nodes {
		visit(q)
	}
	return order
}

// ring goes round clockwise from the start at the left, depth first so that
// a cycle of moves follows the ring.
func (s *sketch) ring() []Point {
	order := s.depthFirst()
	widest := 0.0
	for _, node := range s.nodes {
		widest = max(widest, node.Stretch)
	}
	n := float64(len(order))
	radius := 60 / math.Sin(math.Pi/n)
	first := 180.0      // the heading of the start state
	switch len(order) { // turn a triangle or a square so that its top is level
	case 3:
		first = 150
	case 4:
		first = 135
	}
	points := make([]Point, len(order))
	for i, q := range order {
		points[q] = towards(first - 360*float64(i)/n).times(radius)
		points[q].X *= 1.1 + widest/50
	}
	return points
}
