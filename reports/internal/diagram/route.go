package diagram

import (
	"cmp"
	"math"
	"slices"
)

// This file chooses the path of each arrow. Trouble is in arbitrary units.

const (
	throughState = 400 // for each part of a line inside a state
	crossing     = 14
	alongside    = 9 // for each part of a line that runs close to another

	arcPoints = 16
)

var (
	bends         = []float64{0, 18, -18, 32, -32, 46, -46, 62, -62, 80, -80}
	loopHeadings  = []float64{90, 270, 0, 180, 45, 135, 315, 225}
	startHeadings = []float64{180, 135, 225, 90, 270, 45, 315, 0}
)

// route draws short edges first, since they have the least choice, and fits
// start arrows and loops into what room is left.
func (d *Diagram) route(starts []int, links []Link) {
	d.Edges = make([]Edge, len(links))
	order := make([]int, len(links))
	exists := map[[2]int]bool{}
	for i, l := range links {
		order[i] = i
		exists[[2]int{l.From, l.To}] = true
	}
	span := func(i int) float64 {
		return math.Round(d.Nodes[links[i].From].Centre.minus(d.Nodes[links[i].To].Centre).length())
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(span(a), span(b)) })
	for _, i := range order {
		if l := links[i]; l.From != l.To {
			twoWay := exists[[2]int{l.To, l.From}]
			d.Edges[i] = Edge{Link: l, Stroke: d.best(l.From, l.To, len(bends), func(n int) (Stroke, float64) {
				bend := bends[n]
				price := math.Abs(bend) / 5
				if twoWay && bend == 0 || bend < 0 {
					price++
				}
				if twoWay && bend <= 0 {
					price += 8
				}
				return d.arc(l, bend), price
			})}
		}
	}
	for _, q := range starts {
		d.Starts = append(d.Starts, d.best(q, q, len(startHeadings), func(n int) (Stroke, float64) {
			direction := towards(startHeadings[n])
			tip := d.Nodes[q].rim(direction)
			const pieces, length = 4, 34
			at := func(t float64) Point { return tip.plus(direction.times(length * (1 - t))) }
			return newStroke(Stroke{Heading: startHeadings[n]}, pieces, at), 3 * float64(n)
		}))
	}
	for i, l := range links {
		if l.From == l.To {
			d.Edges[i] = Edge{Link: l, Stroke: d.best(l.From, l.From, len(loopHeadings), func(n int) (Stroke, float64) {
				loop := d.loop(l.From, loopHeadings[n])
				label := Text{Lines: l.Label}
				label.Centre = label.beside(loop.Points[len(loop.Points)/2], towards(loop.Heading), 0)
				return loop, 1.5*float64(n) + d.obstruction(label.box(), nil)/4
			})}
		}
	}
}

// best returns the option with the least trouble, counting its own price.
func (d *Diagram) best(from, to, options int, option func(n int) (Stroke, float64)) Stroke {
	var best Stroke
	least := math.Inf(1)
	for n := range options {
		s, trouble := option(n)
		if trouble < least {
			trouble += d.conflict(s, from, to, least-trouble)
		}
		if trouble < least {
			best = s
			least = trouble
		}
		const slightestBend = 3.6                               // the price of bends[1]
		if least <= slightestBend && from != to || least == 0 { // nothing later is cheaper
			break
		}
	}
	d.trouble += least
	return best
}

// conflict adds up what s runs into, and may stop once that is more than enough.
func (d *Diagram) conflict(s Stroke, from, to int, enough float64) (trouble float64) {
	const room = 9
	near := s.bounds.grown(room)
	for q, node := range d.Nodes {
		if q == from || q == to || !near.overlaps(node.box()) {
			continue
		}
		for i, p := range s.Points[1:] {
			gap := min(node.clearance(p), distanceToSegment(node.Centre, s.Points[i], p)-Radius)
			if gap < 2 {
				trouble += throughState
			} else if gap < room {
				trouble += alongside
			}
		}
	}
	for other := range d.strokes {
		if trouble > enough {
			break
		}
		if !near.overlaps(other.bounds) {
			continue
		}
		for i, p := range s.Points[1:] {
			piece := boxBetween(p, s.Points[i]).grown(room)
			if !piece.overlaps(other.bounds) {
				continue
			}
			gap := math.Inf(1)
			for j, o := range other.Points[1:] {
				if piece.overlaps(boxBetween(o, other.Points[j]).grown(0.1)) {
					gap = min(gap, distanceToSegment(p, other.Points[j], o))
					if crosses(s.Points[i], p, other.Points[j], o) {
						trouble += crossing
					}
				}
			}
			if gap < room {
				trouble += alongside * (room - gap) / room
			}
		}
	}
	return trouble
}

// strokes yields the arrows that are drawn so far.
func (d *Diagram) strokes(yield func(*Stroke) bool) {
	for i := range d.Edges {
		if d.Edges[i].Points != nil && !yield(&d.Edges[i].Stroke) {
			return
		}
	}
	for i := range d.Starts {
		if !yield(&d.Starts[i]) {
			return
		}
	}
}

func newStroke(s Stroke, pieces int, at func(t float64) Point) Stroke {
	s.Points = make([]Point, pieces+1)
	s.bounds = box{at(0), at(0)}
	for i := range s.Points {
		s.Points[i] = at(float64(i) / float64(pieces))
		s.bounds = s.bounds.with(box{s.Points[i], s.Points[i]})
	}
	s.bounds = s.bounds.grown(1)
	return s
}

// arc returns the part outside both states of the circle through their
// centres that leaves at the given angle.
func (d *Diagram) arc(l Link, bend float64) Stroke {
	from, to := d.Nodes[l.From], d.Nodes[l.To]
	chord := to.Centre.minus(from.Centre)
	angle := radians(bend)
	sinAll, cosAll := math.Sincos(angle)
	at := func(t float64) Point {
		if bend == 0 {
			return from.Centre.plus(chord.times(t))
		}
		sin, cos := math.Sincos(angle * (2*t - 1))
		return from.Centre.plus(chord.times(0.5 + sin/sinAll/2)).plus(chord.left().times((cos - cosAll) / sinAll / 2))
	}
	leave := func(node Node, inside, outside float64) float64 {
		for range 11 {
			if middle := (inside + outside) / 2; node.clearance(at(middle)) < 0 {
				inside = middle
			} else {
				outside = middle
			}
		}
		return outside
	}
	begin, end := leave(from, 0, 1), leave(to, 1, 0)
	return newStroke(Stroke{Bend: bend}, arcPoints, func(t float64) Point { return at(begin + t*(end-begin)) })
}

// loop returns most of a small circle that stands on the rim of a state.
func (d *Diagram) loop(q int, heading float64) Stroke {
	const radius, lift, sweep = 15, 9, 138 // so that both ends lie on the rim
	direction := towards(heading)
	centre := d.Nodes[q].rim(direction).plus(direction.times(lift))
	return newStroke(Stroke{Heading: heading}, arcPoints, func(t float64) Point {
		return centre.plus(towards(heading + sweep*(1-2*t)).times(radius))
	})
}
