package diagram

import (
	"math"
	"slices"
	"strconv"

	"github.com/d2lang/dagro"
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
	var all [][]Point
	// Edges that go back or stay in a rank are better drawn as arcs than given
	// a lane of their own, so dagro is tried both without them and with them.
	for _, onlyOutwards := range []bool{true, false} {
		if points := s.ranked(depth, order, onlyOutwards); points != nil {
			all = append(all, points)
		}
	}
	if len(s.nodes) > 2 && len(s.nodes) <= 12 {
		all = append(all, s.ring())
	}
	if len(all) == 0 {
		return [][]Point{columns(s.machine)}
	}
	return all
}

func (s *sketch) ranked(depth, order []int, onlyOutwards bool) []Point {
	g := dagro.NewGraph(dagro.GraphOptions{Directed: true, Multigraph: true, Compound: true})
	g.SetGraph(dagro.Attrs{"rankdir": "LR", "nodesep": 56, "ranksep": 50, "edgesep": 16})
	place := make([]int, len(order))
	for i, q := range order {
		place[q] = i
		g.SetNode(strconv.Itoa(q), dagro.Attrs{"width": 2 * (Radius + s.nodes[q].Stretch), "height": 2 * Radius})
	}
	for _, l := range s.links {
		from, to := l.From, l.To
		if place[from] > place[to] {
			from, to = to, from
		}
		bothReached := depth[l.From] != unreached && depth[l.To] != unreached
		outwards := depth[l.To] == depth[l.From]+1
		if from == to || onlyOutwards && bothReached && !outwards {
			continue
		}
		width := 2 * Text{Lines: l.Label}.half().X
		g.SetEdge(strconv.Itoa(from), strconv.Itoa(to), dagro.Attrs{"width": width, "height": 1, "labelpos": "c"})
	}
	if dagro.Layout(g) != nil {
		return nil
	}
	points := make([]Point, len(order))
	for q := range points {
		node, _ := g.Node(strconv.Itoa(q)).(dagro.Attrs)
		x, okX := node["x"].(float64)
		y, okY := node["y"].(float64)
		if !okX || !okY || math.IsNaN(x+y) {
			return nil
		}
		points[q] = Point{X: x, Y: y}
	}
	return points
}

// ring goes round clockwise from the start at the left, depth first so that
// a cycle of moves follows the ring.
func (s *sketch) ring() []Point {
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
	widest := 0.0
	for q, node := range s.nodes {
		visit(q)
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
