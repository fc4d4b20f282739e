package diagram

import "math"

// This file finds a spot for each piece of text.

// The trouble of a spot for text, in the same units as that of an arrow.
const (
	covering     = 1e5 // a state or other text
	struckOut    = 40  // a line runs through it
	nearAnother  = 7   // a line that it does not belong to is close
	pushedAway   = 12  // for each step away from what it belongs to
	squeezedFrom = 30  // trouble at which a larger scale is worth trying
)

// beside returns the centre at which t, with its half size, just clears a point in a direction.
func (t *Text) beside(half, p, direction Point, extra float64) Point {
	if t.small { // a caption need not clear a whole line, so its corner can touch
		corner := Point{X: math.Round(direction.X) * half.X, Y: math.Round(direction.Y) * half.Y}
		return p.plus(direction.times(4 + extra)).plus(corner)
	}
	return p.plus(direction.times(2 + extra + math.Abs(direction.X)*(half.X+2) + math.Abs(direction.Y)*half.Y))
}

// obstruction returns the trouble of putting text that belongs to own in b.
func (d *Diagram) obstruction(b box, own *Stroke) (trouble float64) {
	for q := range d.Nodes {
		if node := &d.Nodes[q]; node.box().overlaps(b) && node.covers(b) {
			return covering
		}
	}
	for _, taken := range d.texts {
		if taken.overlaps(b) {
			return covering
		}
	}
	wider := b.grown(6)
	for _, s := range d.strokes {
		if !s.bounds.overlaps(wider) {
			continue
		}
		worst := 0.0
		for i, p := range s.Points[1:] {
			if wider.missesSegment(s.Points[i], p) {
				continue
			}
			if b.meets(s.Points[i], p) {
				worst = struckOut
				break
			}
			if s != own && wider.meets(s.Points[i], p) {
				worst = nearAnother
			}
		}
		trouble += worst
	}
	return trouble
}

// A spot is a place for text, and the price of its not being the usual one.
type spot struct {
	anchor, direction Point
	price             float64
	along             float64
	right             bool
}

// settle puts t at the best of the spots, further and further out until it covers nothing.
func (d *Diagram) settle(t *Text, own *Stroke, spots []spot) (chosen spot, trouble float64) {
	half := t.half()
	trouble = covering
	for step := 0.0; trouble >= covering || trouble > step*pushedAway; step++ {
		for _, s := range spots {
			price := s.price + min(step*pushedAway, covering/2)
			if price >= trouble {
				continue
			}
			centre := t.beside(half, s.anchor, s.direction, 8*step)
			price += d.obstruction(boxAround(centre, half), own)
			if price < trouble {
				t.Centre = centre
				chosen = s
				trouble = price
			}
		}
		if trouble < covering && step >= 1 {
			break
		}
	}
	taken := boxAround(t.Centre, half)
	if !t.small {
		taken = taken.grown(1)
	}
	d.texts = append(d.texts, taken)
	d.trouble += trouble
	return chosen, trouble
}

// placeTexts reports whether any label had to take a poor spot.
func (d *Diagram) placeTexts() (squeezed bool) {
	room := make([]spot, 0, 16)
	d.texts = make([]box, 0, len(d.Edges))
	for _, loops := range []bool{true, false} {
		for i := range d.Edges {
			if e := &d.Edges[i]; (e.From == e.To) == loops {
				e.Text.Lines = e.Label
				chosen, trouble := d.settle(&e.Text, &e.Stroke, e.spots(room))
				e.Along = chosen.along
				e.Right = chosen.right
				squeezed = squeezed || trouble >= squeezedFrom
			}
		}
	}
	for q := range d.Nodes {
		if node := &d.Nodes[q]; len(node.Caption.Lines) > 0 {
			var spots []spot
			for n, heading := range []float64{270, 90, 315, 225, 45, 135, 0, 180} {
				spots = append(spots, spot{anchor: node.rim(towards(heading)), direction: towards(heading), price: float64(n)})
			}
			d.settle(&node.Caption, nil, spots)
		}
	}
	return squeezed
}

// spots prefers the middle of an edge: outside an arc, and above a line.
func (e *Edge) spots(room []spot) []spot {
	spots := room[:0]
	for _, offset := range []int{0, -2, 2, -4, 4, -5, 5} {
		i := arcPoints/2 + offset
		left := e.Points[i+1].minus(e.Points[i-1]).unit().left()
		usuallyLeft := e.From == e.To || e.Bend > 0 || e.Bend == 0 && left.Y-left.X/100 < 0
		for _, right := range []bool{!usuallyLeft, usuallyLeft} {
			s := spot{
				anchor:    e.Points[i],
				direction: left,
				price:     math.Abs(float64(offset)),
				along:     float64(i) / arcPoints,
				right:     right,
			}
			if right {
				s.direction = left.times(-1)
			}
			if right == usuallyLeft {
				s.price += 1 + math.Abs(e.Bend)/6
			}
			if e.From != e.To || !right {
				spots = append(spots, s)
			}
		}
	}
	return spots
}
