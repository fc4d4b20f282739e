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
	spans := make([]float64, len(links))
	var targets [maxStates]stateSet
	for i, l := range links {
		order[i] = i
		spans[i] = math.Round(d.Nodes[l.From].Centre.minus(d.Nodes[l.To].Centre).length())
		targets[l.From] |= 1 << l.To
	}
	d.strokes = make([]*Stroke, 0, len(links)+len(starts))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(spans[a], spans[b]) })
	for _, i := range order {
		if l := links[i]; l.From != l.To {
			twoWay := targets[l.To].has(l.From)
			price := func(n int) float64 { return bendPrice(bends[n], twoWay) }
			draw := func(n int, room []Point) (Stroke, float64) { return d.arc(l, bends[n], room), 0 }
			d.Edges[i] = Edge{Link: l, Stroke: d.best(l.From, l.To, len(bends), price, draw)}
			d.strokes = append(d.strokes, &d.Edges[i].Stroke)
		}
	}
	d.Starts = make([]Stroke, len(starts))
	for i, q := range starts {
		price := func(n int) float64 { return 3 * float64(n) }
		draw := func(n int, room []Point) (Stroke, float64) { return d.startArrow(q, startHeadings[n], room), 0 }
		d.Starts[i] = d.best(q, q, len(startHeadings), price, draw)
		d.strokes = append(d.strokes, &d.Starts[i])
	}
	for i, l := range links {
		if l.From != l.To {
			continue
		}
		label := Text{Lines: l.Label}
		half := label.half()
		price := func(n int) float64 { return 1.5 * float64(n) }
		draw := func(n int, room []Point) (Stroke, float64) {
			loop := d.loop(l.From, loopHeadings[n], room)
			centre := label.beside(half, loop.Points[len(loop.Points)/2], towards(loop.Heading), 0)
			return loop, d.obstruction(boxAround(centre, half), nil) / 4
		}
		d.Edges[i] = Edge{Link: l, Stroke: d.best(l.From, l.From, len(loopHeadings), price, draw)}
		d.strokes = append(d.strokes, &d.Edges[i].Stroke)
	}
}

func bendPrice(bend float64, twoWay bool) float64 {
	price := math.Abs(bend) / 5
	if twoWay && bend == 0 || bend < 0 {
		price++
	}
	if twoWay && bend <= 0 {
		price += 8
	}
	return price
}

// A drawer draws option n with its points in room, and returns any trouble that its label would have.
type drawer func(n int, room []Point) (Stroke, float64)

// best returns the option with the least trouble, counting its price. It draws only those that could win.
func (d *Diagram) best(from, to, options int, price func(n int) float64, draw drawer) Stroke {
	var best Stroke
	least := math.Inf(1)
	for n := range options {
		trouble := price(n)
		if trouble >= least {
			continue
		}
		if d.spare == nil {
			d.spare = make([]Point, arcPoints+1)
		}
		s, labelTrouble := draw(n, d.spare)
		trouble += labelTrouble
		if trouble < least {
			trouble += d.conflict(&s, from, to, least-trouble)
		}
		if trouble < least {
			d.spare = best.Points
			best = s
			least = trouble
		}
	}
	d.trouble += least
	return best
}

// elbowRoom is how near a line may come to a state or another line without trouble.
const elbowRoom = 9

// conflict adds up what s runs into, and may stop once that is more than enough.
func (d *Diagram) conflict(s *Stroke, from, to int, enough float64) (trouble float64) {
	near := s.bounds.grown(elbowRoom)
	var room [arcPoints]box
	pieces := room[:len(s.Points)-1]
	for i := range pieces {
		pieces[i] = boxBetween(s.Points[i], s.Points[i+1]).grown(elbowRoom)
	}
	for q := range d.Nodes {
		node := &d.Nodes[q]
		bounds := node.box()
		if q == from || q == to || !near.overlaps(bounds) {
			continue
		}
		for i, p := range s.Points[1:] {
			if !pieces[i].overlaps(bounds) {
				continue
			}
			gap := min(node.clearance(p), distanceToSegment(node.Centre, s.Points[i], p)-Radius)
			if gap < 2 {
				trouble += throughState
			} else if gap < elbowRoom {
				trouble += alongside
			}
		}
	}
	for _, other := range d.strokes {
		if trouble > enough {
			break
		}
		if !near.overlaps(other.bounds) {
			continue
		}
		for i := range pieces {
			if pieces[i].overlaps(other.bounds) {
				trouble += other.conflictWithPiece(s.Points[i], s.Points[i+1], pieces[i])
			}
		}
	}
	return trouble
}

// conflictWithPiece returns the trouble between s and the line from p to q, whose elbow room is within near.
func (s *Stroke) conflictWithPiece(p, q Point, near box) (trouble float64) {
	gap := math.Inf(1)
	for j := 1; j < len(s.Points); j++ {
		a, b := s.Points[j-1], s.Points[j]
		if near.missesSegment(a, b) {
			continue
		}
		gap = min(gap, distanceToSegment(q, a, b))
		if crosses(p, q, a, b) {
			trouble += crossing
		}
	}
	if gap < elbowRoom {
		trouble += alongside * (elbowRoom - gap) / elbowRoom
	}
	return trouble
}

// through returns s along points.
func (s Stroke) through(points []Point) Stroke {
	s.Points = points
	s.bounds = boxOf(points).grown(1)
	return s
}

// trace fills room with the ends of equal pieces of a curve.
func trace(room []Point, pieces int, at func(t float64) Point) []Point {
	points := room[:pieces+1]
	for i := range points {
		points[i] = at(float64(i) / float64(pieces))
	}
	return points
}

func (d *Diagram) startArrow(q int, heading float64, room []Point) Stroke {
	const pieces, length = 4, 34
	direction := towards(heading)
	tip := d.Nodes[q].rim(direction)
	at := func(t float64) Point { return tip.plus(direction.times(length * (1 - t))) }
	return Stroke{Heading: heading}.through(trace(room, pieces, at))
}

// arc returns the part outside both states of the circle through their
// centres that leaves at the given angle.
func (d *Diagram) arc(l Link, bend float64, room []Point) Stroke {
	from, to := &d.Nodes[l.From], &d.Nodes[l.To]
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
	leave := func(node *Node, inside, outside float64) float64 {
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
	between := func(t float64) Point { return at(begin + t*(end-begin)) }
	return Stroke{Bend: bend}.through(trace(room, arcPoints, between))
}

// loop returns most of a small circle that stands on the rim of a state.
func (d *Diagram) loop(q int, heading float64, room []Point) Stroke {
	const radius, lift, sweep = 15, 9, 138 // so that both ends lie on the rim
	direction := towards(heading)
	centre := d.Nodes[q].rim(direction).plus(direction.times(lift))
	at := func(t float64) Point { return centre.plus(towards(heading + sweep*(1-2*t)).times(radius)) }
	return Stroke{Heading: heading}.through(trace(room, arcPoints, at))
}
