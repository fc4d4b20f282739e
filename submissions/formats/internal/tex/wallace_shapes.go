package tex

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file reads the commands of an FSM designer picture as bare shapes.

const (
	// maxShapes bounds a picture, since each text may be measured against each stroke.
	maxShapes = 6000
	// arcPieces is the number of straight pieces that stand for an arc.
	arcPieces = 12
)

type circleShape struct {
	centre draft.Point
	radius float64
	look   tikzLook
	line   int
}

type strokeShape struct {
	points []draft.Point
	curved bool
	tips   tikzTips
	texts  []textShape
	line   int
}

// A headShape is a filled polygon, whose first corner is its tip.
type headShape struct {
	tip   draft.Point
	after int // the stroke that was written last, or -1
	line  int
}

type textShape struct {
	at     draft.Point
	tex    string
	look   tikzLook
	beside bool // it is set above, below, left or right of its point
	after  int  // the stroke that was written last, or -1
	line   int
}

// shapes are what a picture draws, in the order in which they are written.
type shapes struct {
	scanner
	styles  tikzStyles
	circles []circleShape
	strokes []strokeShape
	heads   []headShape
	texts   []textShape
}

var (
	besideOption = lazy.Regexp(`\b(above|below|left|right|anchor)\b`)
	movingOption = lazy.Regexp(`shift|rotate|scale|draw\s*=\s*none|opacity\s*=\s*0\s*(,|$)`)
)

func (s *shapes) read(look tikzLook) error {
	s.options(&look)
	for s.more() {
		start := s.scanner
		if !s.command(look) {
			written, _, _ := strings.Cut(start.rest, "\n")
			return text.ErrorAt(start.line, "%s is not a circle, line, arc, arrowhead or text as the FSM designer "+
				"exports them; remove it, or export the picture again", text.Quote(written))
		}
		if len(s.circles)+len(s.strokes)+len(s.heads)+len(s.texts) > maxShapes {
			return text.ErrorAt(s.line, "the picture has more than %d shapes; hand the machine in as a table", maxShapes)
		}
	}
	return s.styles.err
}

// options applies the options that come next, and returns them as written.
func (s *shapes) options(look *tikzLook) string {
	var all []string
	for {
		options, found := s.brackets()
		if !found {
			return strings.Join(all, ",")
		}
		s.styles.apply(look, options, s.line)
		all = append(all, options)
	}
}

func (s *shapes) command(look tikzLook) bool {
	command := s.token()
	switch command {
	case ";":
		return true
	case `\tikzset`, `\tikzstyle`:
		return s.styles.command(command, &s.scanner, &look)
	case `\usetikzlibrary`:
		_, closed := s.braces()
		return closed
	case `\useasboundingbox`:
		before, _, _ := strings.Cut(s.rest, ";")
		s.consume(len(before))
		return true
	case `\node`:
		label, ok := s.text(draft.Point{})
		s.texts = append(s.texts, label)
		return ok
	case `\draw`, `\fill`, `\filldraw`:
		return s.path(look, command != `\draw`)
	}
	if !strings.HasPrefix(command, `\`) {
		return false
	}
	settings, ok := looksOnly(command)
	return ok && settings == 0
}

// path reads a command up to its semicolon.
func (s *shapes) path(look tikzLook, filled bool) bool {
	line := s.line
	if movingOption().MatchString(s.options(&look)) {
		return false
	}
	at, ok := s.point()
	stroke := strokeShape{points: []draft.Point{at}, tips: look.tips, line: line}
	closed := false
	joining := false // after --
	for ok && !s.accept(";") {
		at = stroke.points[len(stroke.points)-1]
		switch {
		case s.accept("circle"):
			var radius []float64
			radius, ok = s.numbers(",", 1)
			ok = ok && radius[0] > 0
			if ok {
				s.circles = append(s.circles, circleShape{centre: at, radius: radius[0], look: look, line: line})
			}
		case s.accept("node"):
			var label textShape
			label, ok = s.text(at)
			stroke.texts = append(stroke.texts, label)
		case s.accept("arc"):
			stroke.curved = true
			ok = s.arc(&stroke)
		case s.accept("--"):
			joining = true
		case joining && s.at("("):
			joining = false
			at, ok = s.point()
			stroke.points = append(stroke.points, at)
		case s.accept("cycle"):
			closed = true
		default:
			ok = false
		}
		ok = ok && len(stroke.points) <= 4*arcPieces
	}
	switch {
	case !ok:
		return false
	case len(stroke.points) == 1:
		s.texts = append(s.texts, stroke.texts...)
	case !stroke.curved && len(stroke.points) > 2 && (filled || closed || look.filled):
		s.heads = append(s.heads, headShape{tip: stroke.points[0], after: len(s.strokes) - 1, line: line})
		return len(stroke.texts) == 0
	default:
		s.strokes = append(s.strokes, stroke)
	}
	return true
}

func (s *shapes) arc(stroke *strokeShape) bool {
	n, ok := s.numbers(":", 3)
	if !ok {
		return false
	}
	from, to, radius := n[0], n[1], n[2]
	centre := stroke.points[len(stroke.points)-1].Plus(draft.Polar(from, -radius))
	for piece := range arcPieces {
		angle := from + (to-from)*float64(piece+1)/arcPieces
		stroke.points = append(stroke.points, centre.Plus(draft.Polar(angle, radius)))
	}
	return true
}

// text reads what follows the word node.
func (s *shapes) text(at draft.Point) (textShape, bool) {
	label := textShape{at: at, after: len(s.strokes) - 1, line: s.line}
	for ok := true; ok; {
		options := s.options(&label.look)
		label.beside = label.beside || besideOption().MatchString(options)
		switch {
		case s.accept("at"):
			label.at, ok = s.point()
		case s.at("("):
			_, ok = s.parens() // a name
		default:
			label.tex, ok = s.braces()
			return label, ok
		}
	}
	return label, false
}

func (s *shapes) point() (draft.Point, bool) {
	n, ok := s.numbers(",", 2)
	if !ok {
		return draft.Point{}, false
	}
	return draft.Point{X: n[0], Y: n[1]}, true
}

// numbers reads count numbers in parentheses.
func (s *shapes) numbers(separator string, count int) ([]float64, bool) {
	written, _ := s.parens()
	var numbers []float64
	for part := range strings.SplitSeq(written, separator) {
		x, err := strconv.ParseFloat(strings.TrimSuffix(strings.TrimSpace(part), "cm"), 64)
		if err != nil || !draft.IsCoordinate(x) {
			return nil, false
		}
		numbers = append(numbers, x)
	}
	return numbers, len(numbers) == count
}

func (s *strokeShape) first() draft.Point { return s.points[0] }
func (s *strokeShape) last() draft.Point  { return s.points[len(s.points)-1] }

func (s *strokeShape) reverse() {
	slices.Reverse(s.points)
	s.tips = tikzTips{forward: s.tips.back, back: s.tips.forward}
}

// distance returns how far p is from the nearest part of the stroke.
func (s *strokeShape) distance(p draft.Point) float64 {
	least := math.Inf(1)
	for i, b := range s.points[1:] {
		a := s.points[i]
		dx := b.X - a.X
		dy := b.Y - a.Y
		along := ((p.X-a.X)*dx + (p.Y-a.Y)*dy) / max(dx*dx+dy*dy, 1e-12)
		along = min(max(along, 0), 1)
		least = min(least, p.Distance(draft.Point{X: a.X + along*dx, Y: a.Y + along*dy}))
	}
	return least
}
