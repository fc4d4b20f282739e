package machine

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/diagram"
)

// arrangedMark tells our reader of JFLAP files that the student did not choose the positions.
const arrangedMark = "<!--Arranged by fsagrade.-->\n"

// A Sketch is a machine whose labels are still text. It may be unfinished.
type Sketch struct {
	States  []automata.State
	Moves   []SketchMove
	Dragged bool // the student chose the positions
}

// A SketchMove has an empty label if it reads nothing.
type SketchMove struct {
	From, To int
	Label    string
}

func sketchOf(m *automata.Machine) Sketch {
	s := Sketch{States: slices.Clone(m.States)}
	for _, move := range m.Moves {
		s.Moves = append(s.Moves, SketchMove{From: move.From, To: move.To, Label: m.Alphabet.Spell(move.Read)})
	}
	return s
}

// File writes s for JFLAP, or as typed arrows if JFLAP cannot hold the symbols. It mends nothing.
func (s Sketch) File(alphabet *automata.Alphabet) (extension string, data []byte) {
	if alphabet != nil && strings.ContainsFunc(strings.Join(alphabet.Names(), ""), jflapCannotRead) {
		return ".txt", []byte(s.arrows(alphabet))
	}
	s.States = slices.Clone(s.States)
	var shift diagram.Point
	for _, state := range s.States {
		shift.X = max(shift.X, jflapMargin-state.X)
		shift.Y = max(shift.Y, jflapMargin-state.Y)
	}
	for q := range s.States {
		s.States[q].X += shift.X
		s.States[q].Y += shift.Y
	}
	comment := arrangedMark
	if s.Dragged {
		comment = ""
	}
	var b bytes.Buffer
	_ = s.writeJFLAP(&b, comment) // a Buffer does not fail
	return ".jff", b.Bytes()
}

func (s Sketch) arrows(alphabet *automata.Alphabet) string {
	m := &automata.Machine{Alphabet: alphabet, States: slices.Clone(s.States)}
	m.UniqueNames()
	names, _ := typedNames(m)
	var b strings.Builder
	b.WriteString(directive("states:", names) + ShortText(m))
	for _, move := range s.Moves {
		label := quoteSymbol(move.Label)
		if move.Label == "" {
			label = SymbolText(alphabet, automata.Epsilon)
		} else if word, err := alphabet.Parse(move.Label); err == nil && len(word) <= 1 {
			label = SymbolText(alphabet, symbolOf(word))
		}
		fmt.Fprintf(&b, "%s %s -> %s\n", names[move.From], label, names[move.To])
	}
	return b.String()
}

// Arrange lays out m, with links whose labels are lists of symbols.
// There are no edges if the machine is too large for a picture.
func Arrange(m *automata.Machine, links []diagram.Link) (centres []diagram.Point, edges []diagram.Edge) {
	if !diagram.Fits(len(m.States), len(links)) {
		return diagram.Positions(m), nil
	}
	var names []string
	for _, state := range m.States {
		names = append(names, pictureText(state.Name))
	}
	links = slices.Clone(links)
	for i, link := range links {
		links[i].Label = []string{" "}
		if len(link.Label) > 0 {
			links[i].Label = wrapLabel(link.Label)
		}
	}
	d := diagram.Draw(m, names, make([]string, len(names)), links)
	for _, node := range d.Nodes {
		centres = append(centres, node.Centre)
	}
	return centres, d.Edges
}
