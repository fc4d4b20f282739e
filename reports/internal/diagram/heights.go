package diagram

import (
	"math"
	"slices"
)

// This file gives each vertex of a layering its height, by the method of Brandes and Köpf.

// heights lines vertices up from each of the four corners, and takes the middle of the four results.
func (g *layering) heights() []float64 {
	var tries [4][]float64
	for i, fixed := range []side{before, after} {
		tries[i] = g.packed(g.blocks(fixed))
	}
	g.flip()
	for i, fixed := range []side{before, after} {
		upsideDown := g.packed(g.blocks(fixed))
		for v := range upsideDown {
			upsideDown[v] = -upsideDown[v]
		}
		tries[2+i] = upsideDown
	}
	g.flip()

	extent := math.Inf(1) // of the flattest try, whose top or bottom the others take
	for _, try := range tries {
		extent = min(extent, slices.Max(try)-slices.Min(try))
	}
	shifts := [4]float64{
		-slices.Min(tries[0]), -slices.Min(tries[1]),
		extent - slices.Max(tries[2]), extent - slices.Max(tries[3]),
	}
	heights := make([]float64, len(g.vertices))
	for v := range heights {
		var four [4]float64
		for i, try := range tries {
			four[i] = try[v] + shifts[i]
		}
		slices.Sort(four[:])
		heights[v] = (four[1] + four[2]) / 2
	}
	return heights
}

// flip turns the layering upside down.
func (g *layering) flip() {
	for _, layer := range g.layers {
		slices.Reverse(layer)
		for row, v := range layer {
			g.vertices[v].row = row
		}
	}
}

// blocks lines each vertex up with a middle neighbour on one side, unless that would cross another such pair.
// It returns for each vertex the first one of its line.
func (g *layering) blocks(fixed side) []int {
	block := make([]int, len(g.vertices))
	for _, layer := range g.awayFrom(fixed) {
		taken := -1 // the lowest row of a neighbour that is lined up
		for _, v := range layer {
			block[v] = v
			neighbours := g.vertices[v].neighbours[fixed]
			if len(neighbours) == 0 {
				continue
			}
			slices.SortFunc(neighbours, func(a, b int) int { return g.vertices[a].row - g.vertices[b].row })
			for _, w := range neighbours[(len(neighbours)-1)/2 : len(neighbours)/2+1] {
				if g.vertices[w].row > taken && !g.cutsLane(v, w, fixed) {
					block[v] = block[w]
					taken = g.vertices[w].row
					break
				}
			}
		}
	}
	return block
}

// cutsLane reports whether the edge from v to its neighbour w ends at a state, and crosses
// the middle of a long arrow, which has the better right to be straight.
func (g *layering) cutsLane(v, w int, fixed side) bool {
	from, to := &g.vertices[v], &g.vertices[w]
	if !from.isState && !to.isState {
		return false
	}
	for row, u := range g.layers[from.layer] {
		if g.vertices[u].isState {
			continue
		}
		end := &g.vertices[g.vertices[u].neighbours[fixed][0]]
		if !end.isState && (row < from.row) != (end.row < to.row) {
			return true
		}
	}
	return false
}

// packed puts each block as high as it can go, and then lowers it onto the blocks below it.
func (g *layering) packed(block []int) []float64 {
	height := make([]float64, len(g.vertices))
	for moved := true; moved; {
		moved = false
		g.eachGap(func(upper, lower int, gap float64) {
			if least := height[block[upper]] + gap; height[block[lower]] < least {
				height[block[lower]] = least
				moved = true
			}
		})
	}
	lowest := make([]float64, len(g.vertices))
	for moved := true; moved; {
		moved = false
		for v := range lowest {
			lowest[v] = math.Inf(1)
		}
		g.eachGap(func(upper, lower int, gap float64) {
			lowest[block[upper]] = min(lowest[block[upper]], height[block[lower]]-gap)
		})
		for v, limit := range lowest {
			if limit > height[v] && !math.IsInf(limit, 1) {
				height[v] = limit
				moved = true
			}
		}
	}
	for v := range height {
		height[v] = height[block[v]]
	}
	return height
}

// eachGap visits each two vertices that are next to one another in a layer, with the distance that they need.
func (g *layering) eachGap(visit func(upper, lower int, gap float64)) {
	for _, layer := range g.layers {
		for row := 1; row < len(layer); row++ {
			upper, lower := layer[row-1], layer[row]
			visit(upper, lower, g.vertices[upper].room()+g.vertices[lower].room())
		}
	}
}
