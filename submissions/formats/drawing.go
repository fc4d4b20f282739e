package formats

import (
	"math"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file holds the conventions that all kinds of diagram share.

func isStartWord(text string) bool {
	switch strings.ToLower(strings.Trim(text, "_ .0123456789")) {
	case "start", "init", "initial", "begin", "start state", "entry":
		return true
	}
	return false
}

// isStartLabel reports whether an arrow from nowhere with this label only marks the start.
func isStartLabel(text string) bool {
	return text == "" || isStartWord(text) || automata.IsEpsilon(text)
}

func unlabelled(line int, from, to string) error {
	return errorAt(line, "the arrow from %s to %s has no label; give it a symbol, or ε for an empty move", quote(from), quote(to))
}

// checkStateText refuses a state that shows an output, as in q0/1.
func checkStateText(line int, text string) error {
	if name, output, found := strings.Cut(text, "/"); found && strings.TrimSpace(name) != "" && strings.TrimSpace(output) != "" {
		return notAcceptor(line, "a transducer (Moore machine), with an output in the state "+quote(text))
	}
	return nil
}

func isCoordinate(x float64) bool { return math.Abs(x) < 1e9 }

type point struct{ x, y float64 }

func (p point) plus(q point) point       { return point{p.x + q.x, p.y + q.y} }
func (p point) distance(q point) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

func polar(degrees, radius float64) point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return point{radius * cos, radius * sin}
}
