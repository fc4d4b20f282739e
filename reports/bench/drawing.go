// Package bench is the part of the reports that runs inside the workbench page. It stands apart
// from package reports, whose templates and server would make the page too large.
package bench

import (
	"math"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/diagram"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
)

// emptyMove is the symbol of a move that reads nothing.
const emptyMove = "ε"

// A Drawing is a machine as it is being edited, which may be unfinished. It is made by
// [Draw] or from the page's JSON, and its other methods need it to be [Drawing.Valid].
type Drawing struct {
	States []state `json:"states"`
	Edges  []edge  `json:"edges"`
	ByHand bool    `json:"byHand"`
}

type state struct {
	Name   string  `json:"name"`
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Start  bool    `json:"start"`
	Accept bool    `json:"accept"`
}

type edge struct {
	From    int      `json:"from"`
	To      int      `json:"to"`
	Symbols []string `json:"symbols"`
	Bend    *float64 `json:"bend,omitempty"`
}

// Draw returns m as a drawing, laid out unless a person placed its states with a mouse.
func Draw(m *automata.Machine) *Drawing {
	d := &Drawing{States: []state{}, Edges: []edge{}}
	for _, s := range m.States {
		d.States = append(d.States, state{Name: s.Name, X: s.X, Y: s.Y, Start: s.Start, Accept: s.Accept})
	}
	edgeAt := map[[2]int]int{}
	for _, move := range m.Moves {
		ends := [2]int{move.From, move.To}
		if _, found := edgeAt[ends]; !found {
			edgeAt[ends] = len(d.Edges)
			d.Edges = append(d.Edges, edge{From: move.From, To: move.To})
		}
		symbol := emptyMove
		if len(move.Read) > 0 {
			symbol = m.Alphabet.Spell(move.Read)
		}
		if e := &d.Edges[edgeAt[ends]]; !slices.Contains(e.Symbols, symbol) {
			e.Symbols = append(e.Symbols, symbol)
		}
	}
	if !m.Dragged {
		d.arrange(m.Placed)
	}
	return d
}

// Valid reports whether d has its lists, and every edge joins two of its states.
func (d *Drawing) Valid() bool {
	isBroken := func(e edge) bool {
		return e.Symbols == nil || min(e.From, e.To) < 0 || max(e.From, e.To) >= len(d.States)
	}
	return d.States != nil && d.Edges != nil && !slices.ContainsFunc(d.Edges, isBroken)
}

// Tidy lays d out as the reports would.
func (d *Drawing) Tidy() { d.arrange(false) }

func (d *Drawing) arrange(fromOwnPositions bool) {
	d.ByHand = false
	if len(d.States) == 0 {
		return
	}
	noSymbols, _ := automata.NewAlphabet() // a layout needs only to know which states are joined
	m := &automata.Machine{Alphabet: noSymbols, States: d.sketch().States, Placed: fromOwnPositions}
	if len(m.Starts()) == 0 {
		m.States[0].Start = true
	}
	var links []diagram.Link
	for _, e := range d.Edges {
		m.Moves = append(m.Moves, automata.Move{From: e.From, To: e.To})
		links = append(links, diagram.Link{From: e.From, To: e.To, Label: e.Symbols})
	}
	centres, routes := machine.Arrange(m, links)
	for q, centre := range centres {
		d.States[q].X = math.Round(centre.X)
		d.States[q].Y = math.Round(centre.Y)
	}
	for i := range d.Edges {
		e := &d.Edges[i]
		switch {
		case routes == nil:
			e.Bend = nil
		case e.From == e.To:
			e.Bend = new(routes[i].Heading)
		case routes[i].Bend == 0: // left to the editor, which bends it if an edge back is added
			e.Bend = nil
		default:
			e.Bend = new(routes[i].Bend)
		}
	}
}

// File returns d as a JFLAP file, or as typed arrows if JFLAP cannot hold the symbols of the alphabet.
func (d *Drawing) File(alphabet *automata.Alphabet) (extension string, data []byte) {
	return d.sketch().File(alphabet)
}

func (d *Drawing) sketch() machine.Sketch {
	sketch := machine.Sketch{Dragged: d.ByHand}
	for _, s := range d.States {
		sketch.States = append(sketch.States, automata.State{Name: s.Name, X: s.X, Y: s.Y, Start: s.Start, Accept: s.Accept})
	}
	for _, e := range d.Edges {
		for _, symbol := range e.Symbols {
			if symbol == emptyMove {
				symbol = ""
			}
			sketch.Moves = append(sketch.Moves, machine.SketchMove{From: e.From, To: e.To, Label: symbol})
		}
	}
	return sketch
}
