package draft

import (
	"math"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file holds the conventions that all kinds of diagram share.

// IsStartWord recognises the words that people write on a start arrow.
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

// Unlabelled refuses an arrow between two states that has no label.
func Unlabelled(line int, from, to string) error {
	return text.ErrorAt(line, "the arrow from %s to %s has no label; give it a symbol, or ε for an empty move",
		text.Quote(from), text.Quote(to))
}

// CheckStateText refuses a state that shows an output, as in q0/1.
func CheckStateText(line int, written string) error {
	name, output, found := strings.Cut(written, "/")
	if found && strings.TrimSpace(name) != "" && strings.TrimSpace(output) != "" {
		return NotAcceptor(line, "a transducer (Moore machine), with an output in the state "+text.Quote(written))
	}
	return nil
}

// IsCoordinate reports whether x is a number small enough to draw.
func IsCoordinate(x float64) bool { return math.Abs(x) < 1e9 }

// A Point is a position in a picture.
type Point struct{ X, Y float64 }

// Plus returns p moved by q.
func (p Point) Plus(q Point) Point { return Point{X: p.X + q.X, Y: p.Y + q.Y} }

// Distance returns how far p is from q.
func (p Point) Distance(q Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// Polar returns the point at an angle and a distance from the origin.
func Polar(degrees, radius float64) Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return Point{X: radius * cos, Y: radius * sin}
}
