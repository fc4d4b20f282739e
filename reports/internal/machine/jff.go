package machine

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/diagram"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// jflapMargin is the room that JFLAP needs left of a state for its start arrow.
const jflapMargin = 50

// WriteJFLAP writes a file for JFLAP 7, which has one start state.
func WriteJFLAP(w io.Writer, m *automata.Machine) error {
	for _, name := range m.Alphabet.Names() {
		if strings.ContainsFunc(name, jflapCannotRead) {
			return fmt.Errorf("a JFLAP file cannot hold the symbol %q; choose another format", name)
		}
		if len([]rune(name)) > 1 {
			m = m.Expand() // a label of several long symbols could be split in two ways
		}
	}
	m = m.SingleStart()
	points := positions(m)
	shift := diagram.Point{}
	for _, at := range points {
		if at.X < 0 || at.Y < 0 || !m.Placed {
			shift = diagram.Point{X: max(shift.X, jflapMargin-at.X), Y: max(shift.Y, jflapMargin-at.Y)}
		}
	}
	s := sketchOf(m)
	for q := range s.States {
		s.States[q].X = points[q].X + shift.X
		s.States[q].Y = points[q].Y + shift.Y
	}
	return s.writeJFLAP(w, "")
}

func (s Sketch) writeJFLAP(w io.Writer, comment string) error {
	p := display.NewPrinter(w)
	p.Line("%s%s<structure>\n\t<type>fa</type>\n\t<automaton>", xml.Header, comment)
	for q, state := range s.States {
		p.Line("\t\t<state id=\"%d\" name=\"%s\">", q, xmlText(state.Name))
		p.Line("\t\t\t<x>%.1f</x>\n\t\t\t<y>%.1f</y>", state.X, state.Y)
		if state.Label != "" {
			p.Line("\t\t\t<label>%s</label>", xmlText(state.Label))
		}
		if state.Start {
			p.Line("\t\t\t<initial/>")
		}
		if state.Accept {
			p.Line("\t\t\t<final/>")
		}
		p.Line("\t\t</state>")
	}
	for _, move := range s.Moves {
		read := "<read/>"
		if move.Label != "" {
			read = "<read>" + xmlText(move.Label) + "</read>"
		}
		p.Line("\t\t<transition>\n\t\t\t<from>%d</from>\n\t\t\t<to>%d</to>", move.From, move.To)
		p.Line("\t\t\t%s\n\t\t</transition>", read)
	}
	p.Line("\t</automaton>\n</structure>")
	return p.Flush()
}

// jflapCannotRead reports whether r starts a range in JFLAP, or would not survive in XML.
func jflapCannotRead(r rune) bool {
	return r == '[' || (r < ' ' && r != '\t' && r != '\n')
}

func xmlText(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a Builder does not fail
	return b.String()
}
