package diagram

import (
	"math"

	"golang.org/x/text/width"
)

// A Point is a position in pixels, with Y growing downwards.
type Point struct{ X, Y float64 }

func (p Point) plus(q Point) Point    { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) minus(q Point) Point   { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) times(k float64) Point { return Point{p.X * k, p.Y * k} }
func (p Point) length() float64       { return math.Sqrt(p.X*p.X + p.Y*p.Y) }
func (p Point) cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }
func (p Point) unit() Point           { return p.times(1 / max(p.length(), 1e-9)) }

// left turns p a quarter turn anticlockwise, as seen on the screen.
func (p Point) left() Point { return Point{p.Y, -p.X} }

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

func towards(degrees float64) Point {
	sin, cos := math.Sincos(radians(degrees))
	return Point{cos, -sin}
}

func crosses(a, b, c, d Point) bool {
	ab, cd := b.minus(a), d.minus(c)
	return ab.cross(c.minus(a))*ab.cross(d.minus(a)) < 0 && cd.cross(a.minus(c))*cd.cross(b.minus(c)) < 0
}

// distanceToSegment measures from p to the segment from a to b.
func distanceToSegment(p, a, b Point) float64 {
	ab, ap := b.minus(a), p.minus(a)
	t := min(max((ap.X*ab.X+ap.Y*ab.Y)/max(ab.X*ab.X+ab.Y*ab.Y, 1e-9), 0), 1)
	return ap.minus(ab.times(t)).length()
}

type box struct{ min, max Point }

func boxAround(centre, half Point) box { return box{centre.minus(half), centre.plus(half)} }

// boxBetween is in the innermost loops, where min and max would be slower for their care of NaN.
func boxBetween(p, q Point) box {
	if p.X > q.X {
		p.X, q.X = q.X, p.X
	}
	if p.Y > q.Y {
		p.Y, q.Y = q.Y, p.Y
	}
	return box{p, q}
}

func (b box) grown(by float64) box { return box{b.min.minus(Point{by, by}), b.max.plus(Point{by, by})} }

func (b box) with(c box) box {
	return box{Point{min(b.min.X, c.min.X), min(b.min.Y, c.min.Y)}, Point{max(b.max.X, c.max.X), max(b.max.Y, c.max.Y)}}
}

func (b box) overlaps(c box) bool {
	return b.min.X < c.max.X && c.min.X < b.max.X && b.min.Y < c.max.Y && c.min.Y < b.max.Y
}

// boxOf returns the least box around some points.
func boxOf(points []Point) box {
	b := box{points[0], points[0]}
	for _, p := range points[1:] {
		if p.X < b.min.X {
			b.min.X = p.X
		} else if p.X > b.max.X {
			b.max.X = p.X
		}
		if p.Y < b.min.Y {
			b.min.Y = p.Y
		} else if p.Y > b.max.Y {
			b.max.Y = p.Y
		}
	}
	return b
}

// missesSegment reports whether p and q are both beyond the same side of b.
func (b box) missesSegment(p, q Point) bool {
	return p.X <= b.min.X && q.X <= b.min.X || p.X >= b.max.X && q.X >= b.max.X ||
		p.Y <= b.min.Y && q.Y <= b.min.Y || p.Y >= b.max.Y && q.Y >= b.max.Y
}

// meets reports whether the segment from p to q passes through b.
func (b box) meets(p, q Point) bool {
	if b.missesSegment(p, q) {
		return false
	}
	along := q.minus(p)
	half := b.max.minus(b.min).times(0.5)
	return math.Abs(along.cross(b.min.plus(half).minus(p))) <= math.Abs(along.X)*half.Y+math.Abs(along.Y)*half.X
}

func (n *Node) box() box { return boxAround(n.Centre, Point{n.Stretch + Radius, Radius}) }

// clearance returns how far p is outside the state.
func (n *Node) clearance(p Point) float64 {
	return Point{max(math.Abs(p.X-n.Centre.X)-n.Stretch, 0), p.Y - n.Centre.Y}.length() - Radius
}

// covers reports whether the state reaches into b.
func (n *Node) covers(b box) bool {
	return n.clearance(Point{min(max(n.Centre.X, b.min.X), b.max.X), min(max(n.Centre.Y, b.min.Y), b.max.Y)}) < 0
}

// rim returns the point of the outline that faces a direction.
func (n *Node) rim(direction Point) Point {
	p := n.Centre.plus(direction.times(Radius))
	if math.Abs(direction.X) > 0.5 {
		p.X += math.Copysign(n.Stretch, direction.X)
	}
	return p
}

func (t Text) half() Point {
	widest := 0
	for _, line := range t.Lines {
		widest = max(widest, columnsOf(line))
	}
	half := Point{labelWidth*float64(widest)/2 + 1, LineHeight * float64(len(t.Lines)) / 2}
	if t.small {
		return half.times(CaptionSize / LabelSize)
	}
	return half
}

func (t Text) box() box { return boxAround(t.Centre, t.half()) }

// columnsOf counts the characters of text, and a wide one twice.
func columnsOf(text string) int {
	columns := 0
	for _, r := range text {
		columns++
		if r > 0x1100 && width.LookupRune(r).Kind() == width.EastAsianWide {
			columns++
		}
	}
	return columns
}

// Arrowhead returns the corners of the stroke's tip, and where its line should stop.
func (s Stroke) Arrowhead() (corners [3]Point, base Point) {
	const length, halfWidth = 10, 4
	tip := s.Points[len(s.Points)-1]
	back := s.Points[0]
	for i := len(s.Points) - 2; i >= 0; i-- {
		back = s.Points[i]
		if back.minus(tip).length() >= length*0.8 {
			break
		}
	}
	direction := tip.minus(back).unit()
	base = tip.minus(direction.times(length))
	side := direction.left().times(halfWidth)
	return [3]Point{tip, base.plus(side), base.minus(side)}, base
}

// Circle describes the circle that the stroke is part of, as an SVG arc needs.
// The radius of a straight stroke is 0.
func (s Stroke) Circle() (radius float64, overHalf, clockwise bool) {
	a, b, c := s.Points[0], s.Points[len(s.Points)/2], s.Points[len(s.Points)-1]
	ab, bc := b.minus(a), c.minus(b)
	turn := ab.cross(bc)
	if math.Abs(turn) < 1e-6 {
		return 0, false, false
	}
	return ab.length() * bc.length() * c.minus(a).length() / math.Abs(2*turn), ab.X*bc.X+ab.Y*bc.Y < 0, turn > 0
}
