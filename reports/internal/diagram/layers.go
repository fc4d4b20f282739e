package diagram

import (
	"cmp"
	"math"
	"slices"
)

// This file orders the states of each rank, so that few arrows cross.

const (
	layerGap  = 25          // between two layers
	stateRoom = Radius + 28 // above and below the centre of a state
	laneRoom  = 8           // above and below an arrow that passes through a layer
)

// A side is where a vertex has neighbours: in the layer before its own, or in the one after.
type side int

const (
	before side = iota
	after
)

// A vertex is a state, or the point at which an arrow passes through a layer.
type vertex struct {
	layer, row int
	width      float64
	isState    bool
	neighbours [2][]int // by side
	wantedRow  float64
}

func (v *vertex) room() float64 {
	if v.isState {
		return stateRoom
	}
	return laneRoom
}

// A layering has a layer for each rank, and one for labels between two ranks. Each edge joins adjacent layers.
type layering struct {
	vertices []vertex // the states first
	layers   [][]int  // each from top to bottom
}

// ranked returns positions in ranks from left to right.
func (s *sketch) ranked(order []int, arrows []arrow) []Point {
	g := newLayering(s.nodes, ranks(order, arrows), arrows)
	g.untangle()
	heights := g.heights()
	points := make([]Point, len(s.nodes))
	left := 0.0
	for _, layer := range g.layers {
		width := 0.0
		for _, v := range layer {
			width = max(width, g.vertices[v].width)
		}
		for _, v := range layer {
			if g.vertices[v].isState {
				points[v] = Point{X: left + width/2, Y: heights[v]}
			}
		}
		left += width + layerGap
	}
	return points
}

func newLayering(nodes []Node, rank []int, arrows []arrow) *layering {
	size := len(nodes)
	for _, a := range arrows {
		size += 2*(rank[a.to]-rank[a.from]) - 1
	}
	g := &layering{vertices: make([]vertex, 0, size), layers: make([][]int, 2*slices.Max(rank)+1)}
	for q, node := range nodes {
		g.vertices = append(g.vertices, vertex{layer: 2 * rank[q], width: 2 * (Radius + node.Stretch), isState: true})
	}
	ends := make([]int, 2*size) // room for the two neighbours of each lane
	for _, a := range arrows {
		last := a.from
		for layer := 2*rank[a.from] + 1; layer < 2*rank[a.to]; layer++ {
			lane := vertex{layer: layer, neighbours: [2][]int{ends[0:0:1], ends[1:1:2]}}
			ends = ends[2:]
			if layer == rank[a.from]+rank[a.to] {
				lane.width = a.labelWidth
			}
			g.vertices = append(g.vertices, lane)
			g.join(last, len(g.vertices)-1)
			last = len(g.vertices) - 1
		}
		g.join(last, a.to)
	}
	g.fillLayers(rank)
	return g
}

func (g *layering) join(from, to int) {
	g.vertices[from].neighbours[after] = append(g.vertices[from].neighbours[after], to)
	g.vertices[to].neighbours[before] = append(g.vertices[to].neighbours[before], from)
}

// fillLayers goes depth first, which draws a tree without crossings.
func (g *layering) fillLayers(rank []int) {
	seen := make([]bool, len(g.vertices))
	var visit func(v int)
	visit = func(v int) {
		if seen[v] {
			return
		}
		seen[v] = true
		at := &g.vertices[v]
		at.row = len(g.layers[at.layer])
		g.layers[at.layer] = append(g.layers[at.layer], v)
		for _, next := range at.neighbours[after] {
			visit(next)
		}
	}
	for r := range slices.Max(rank) + 1 {
		for q := range rank {
			if rank[q] == r {
				visit(q)
			}
		}
	}
}

// untangle sweeps to and fro until that stops helping, and keeps the order with the fewest crossings.
func (g *layering) untangle() {
	const patience = 4
	bestRows := make([]int, len(g.vertices))
	fewest := math.MaxInt
	for sweep, idle := 0, 0; idle < patience && fewest > 0; sweep++ {
		g.sweep([]side{after, before}[sweep%2], sweep%4 >= 2)
		crossings := g.crossings()
		if crossings < fewest {
			idle = 0
		}
		idle++
		if crossings <= fewest {
			fewest = crossings
			for v := range g.vertices {
				bestRows[v] = g.vertices[v].row
			}
		}
	}
	for v, row := range bestRows {
		g.vertices[v].row = row
		g.layers[g.vertices[v].layer][row] = v
	}
}

// sweep sorts each layer by the mean row of the neighbours on one side. A vertex with none keeps its row.
func (g *layering) sweep(fixed side, swapTies bool) {
	var moving []int
	for _, layer := range g.awayFrom(fixed) {
		moving = moving[:0]
		for _, v := range layer {
			at := &g.vertices[v]
			if len(at.neighbours[fixed]) == 0 {
				continue
			}
			sum := 0
			for _, w := range at.neighbours[fixed] {
				sum += g.vertices[w].row
			}
			at.wantedRow = float64(sum) / float64(len(at.neighbours[fixed]))
			moving = append(moving, v)
		}
		if swapTies {
			slices.Reverse(moving)
		}
		slices.SortStableFunc(moving, func(v, w int) int {
			return cmp.Compare(g.vertices[v].wantedRow, g.vertices[w].wantedRow)
		})
		next := 0
		for row, v := range layer {
			if len(g.vertices[v].neighbours[fixed]) > 0 {
				layer[row] = moving[next]
				g.vertices[moving[next]].row = row
				next++
			}
		}
	}
}

// awayFrom returns the layers, starting at one side.
func (g *layering) awayFrom(start side) [][]int {
	if start == before {
		return g.layers
	}
	layers := slices.Clone(g.layers)
	slices.Reverse(layers)
	return layers
}

func (g *layering) crossings() (count int) {
	var ends []int // the rows that the edges from the vertices above lead to
	for _, layer := range g.layers {
		ends = ends[:0]
		for _, v := range layer {
			above := ends
			for _, w := range g.vertices[v].neighbours[after] {
				row := g.vertices[w].row
				for _, end := range above {
					if end > row {
						count++
					}
				}
				ends = append(ends, row)
			}
		}
	}
	return count
}
