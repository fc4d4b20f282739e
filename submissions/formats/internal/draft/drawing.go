package draft

import (
	"math"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file holds the conventions that all kinds of diagram share.

func IsStartWord(text string) bool {
	switch strings.ToLower(strings.Trim(text, "_ .0123456789")) {
	case "start", "init", "initial", "begin", "start state", "entry":
		return true
	}
	return false
}

// IsStartLabel reports whether an arrow from nowhere with this label only marks the start.
func IsStartLabel(text string) bool {
	return text == "" || IsStartWord(text) || automata.IsEpsilon(text)
}

func Unlabelled(line int, from, to string) error {
	return text.ErrorAt(line, "the arrow from %s to %s has no label; give it a symbol, or ε for an empty move", text.Quote(from), text.Quote(to))
}

// CheckStateText refuses a state that shows an output, as in q0/1.
func CheckStateText(line int, written string) error {
	if name, output, found := strings.Cut(written, "/"); found && strings.TrimSpace(name) != "" && strings.TrimSpace(output) != "" {
		return NotAcceptor(line, "a transducer (Moore machine), with an output in the state "+text.Quote(written))
	}
	return nil
}

func IsCoordinate(x float64) bool { return math.Abs(x) < 1e9 }

type Point struct{ X, Y float64 }

func (p Point) Plus(q Point) Point       { return Point{X: p.X + q.X, Y: p.Y + q.Y} }
func (p Point) Distance(q Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

func Polar(degrees, radius float64) Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return Point{X: radius * cos, Y: radius * sin}
}
