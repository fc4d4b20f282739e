// Package diagram lays a machine out as a textbook draws it.
//
// States stay where their author put them, scaled to leave room; without
// positions they are arranged in ranks, or in a ring if that is
// clearer. Each edge then takes the arc, and each label the spot, that gets
// least in the way. No label ever covers a state or another label.
package diagram

import (
	"math"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

const (
	// Above these sizes a table is easier to read than a picture.
	maxStates = 40
	maxEdges  = 160

	// Radius is that of a state with a short name, in pixels.
	Radius = 22.0

	// Font sizes, and the width that a character is taken to have at each.
	LabelSize   = 15.0
	labelWidth  = 9.1
	LineHeight  = 17.0
	CaptionSize = 12.0
	NameSize    = 17.0
	nameWidth   = 8.6

	margin = 10
)

// A Link is all the moves from one state to another, under one label.
type Link struct {
	From, To int
	Label    []string // its lines
}

// A Diagram is a machine laid out, with (0, 0) at its top left.
type Diagram struct {
	Width, Height float64
	Nodes         []Node // by state
	Edges         []Edge // by link
	Starts        []Stroke

	trouble float64 // the total price of crossings, overlaps and unusual choices

	// These serve only while it is laid out.
	strokes []*Stroke // the arrows that are drawn so far
	texts   []box     // the room that the texts placed so far take
	spare   []Point   // room for the next stroke to be tried
}

// A Node is a state: a circle, stretched sideways if its name needs that.
type Node struct {
	Centre  Point
	Stretch float64 // half the length of its straight sides
	Name    string
	Caption Text
}

// A Stroke is an arrow.
type Stroke struct {
	Points  []Point // along it; the last is the tip
	Bend    float64 // in degrees, to the left of a straight line
	Heading float64 // of a loop or a start arrow as seen from its state, in degrees anticlockwise
	bounds  box
}

// An Edge is a link as it is drawn.
type Edge struct {
	Link
	Stroke
	Text  Text
	Along float64 // where the text is, from 0 to 1
	Right bool    // on which side
}

// A Text is some lines around a centre.
type Text struct {
	Lines  []string
	Centre Point
	small  bool
}

// Fits reports whether a machine is small enough to draw.
func Fits(states, links int) bool { return states <= maxStates && links <= maxEdges }

// Draw lays out a machine that [Fits]. names and captions are as they will be shown.
func Draw(m *automata.Machine, names, captions []string, links []Link) *Diagram {
	s := sketch{machine: m, links: links}
	for q, name := range names {
		node := Node{Name: name, Stretch: max(0, nameWidth*float64(columnsOf(name))/2-Radius+9)}
		if node.Stretch < 5 {
			node.Stretch = 0
		}
		if captions[q] != "" {
			node.Caption = Text{Lines: []string{captions[q]}, small: true}
		}
		s.nodes = append(s.nodes, node)
	}
	return s.lettered(remembered.layout(&s))
}

func (s *sketch) layOut() *Diagram {
	if own := s.ownPositions(); own != nil {
		return s.roomiest(own).framed()
	}
	var best *Diagram
	widest := math.Inf(1)
	try := func(positions []Point) {
		least := bare(positions)
		if least.Width > widest || best != nil && least.badness() >= best.badness() {
			return
		}
		d := s.roomiest(positions).framed()
		if best == nil || d.Width <= widest && d.badness() < best.badness() {
			best = d
		}
	}
	for _, positions := range s.arrangements() {
		try(positions)
	}
	if best.trouble >= tangledFrom {
		widest = max(best.Width, pageWidth)
		for _, positions := range s.furtherArrangements() {
			try(positions)
		}
	}
	return best
}

const (
	// tangledFrom is the trouble at which further arrangements are worth their time.
	tangledFrom = crossing
	// pageWidth is as far as a further arrangement may widen a picture.
	pageWidth = 900
)

// bare returns an empty diagram that is just large enough for states at positions.
func bare(positions []Point) *Diagram {
	frame := boxOf(positions).grown(Radius + margin)
	return &Diagram{Width: frame.max.X - frame.min.X, Height: frame.max.Y - frame.min.Y}
}

// badness also counts size, so that of two clean pictures the smaller wins.
func (d *Diagram) badness() float64 { return d.trouble + (d.Width+2*d.Height)/25 }

// A sketch is what is to be drawn.
type sketch struct {
	machine *automata.Machine
	nodes   []Node
	links   []Link
}

// roomiest spreads the states out until nothing is squeezed.
func (s *sketch) roomiest(positions []Point) *Diagram {
	var best *Diagram
	for _, scale := range []float64{1, 1.3, 1.7} {
		d := &Diagram{Nodes: slices.Clone(s.nodes)}
		for q := range d.Nodes {
			d.Nodes[q].Centre = positions[q].times(scale)
		}
		d.route(s.machine.Starts(), s.links)
		squeezed := d.placeTexts()
		if best == nil || d.trouble < 0.8*best.trouble {
			best = d
		}
		if !squeezed {
			break
		}
	}
	return best
}

// framed moves the drawing to the origin, and sets its size.
func (d *Diagram) framed() *Diagram {
	frame := d.Nodes[0].box()
	texts := make([]*Text, 0, len(d.Nodes)+len(d.Edges))
	for q := range d.Nodes {
		frame = frame.with(d.Nodes[q].box())
		texts = append(texts, &d.Nodes[q].Caption)
	}
	for i := range d.Edges {
		texts = append(texts, &d.Edges[i].Text)
	}
	for _, t := range texts {
		if len(t.Lines) > 0 {
			frame = frame.with(t.box())
		}
	}
	for _, s := range d.strokes {
		frame = frame.with(s.bounds)
	}
	frame = frame.grown(margin)
	for q := range d.Nodes {
		d.Nodes[q].Centre = d.Nodes[q].Centre.minus(frame.min)
	}
	for _, t := range texts {
		t.Centre = t.Centre.minus(frame.min)
	}
	for _, s := range d.strokes {
		for i := range s.Points {
			s.Points[i] = s.Points[i].minus(frame.min)
		}
	}
	d.strokes = nil
	d.texts = nil
	d.spare = nil
	d.Width, d.Height = math.Ceil(frame.max.X-frame.min.X), math.Ceil(frame.max.Y-frame.min.Y)
	return d
}
