package editors

import (
	"cmp"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// simulatorFile is what automatonsimulator.com saves: a machine, and the same
// machine again for drawing.
type simulatorFile struct {
	Type     string
	DFA, NFA *struct {
		Transitions  jsonTable
		StartState   jsonNames
		AcceptStates jsonNames
	}
	States map[string]struct {
		DisplayID string
		Top, Left *float64
	}
	Transitions []struct{ StateA, Label, StateB string }
}

// simulatorStart is where the site draws the start state, which it does not save.
var simulatorStart = draft.Point{X: 55, Y: 55}

func readSimulator(d *draft.Draft, source string) error {
	var kind struct{ Type string }
	if unmarshal(source, &kind) == nil && strings.EqualFold(kind.Type, "pda") {
		return draft.NotAcceptor(0, draft.OtherKind("pda"))
	}
	var f simulatorFile
	err := unmarshal(source, &f)
	machine := f.NFA
	if strings.EqualFold(kind.Type, "dfa") {
		machine = f.DFA
	}
	if f.DFA == nil && f.NFA == nil {
		return errOtherJSON
	} else if err != nil {
		return err
	} else if machine == nil {
		return text.ErrorAt(0, "the file's type is %s, but it holds no such machine; save it again from the site",
			text.Quote(kind.Type))
	}
	d.Format = "automatonsimulator.com"
	d.ReadLabel = symbolLabel
	d.Placed = true
	d.StartHelp = `name it under "startState"`
	state := func(id string) int32 { return d.State(id, cmp.Or(f.States[id].DisplayID, id, "unnamed")) }
	for _, id := range machine.StartState.names {
		q := state(string(id))
		d.States[q].Start = true
	}
	for _, id := range slices.Sorted(maps.Keys(f.States)) {
		state(id)
	}
	for _, id := range machine.AcceptStates.names {
		q := state(string(id))
		d.States[q].Accept = true
	}
	type savedMove struct{ from, symbol, to string }
	moves := map[savedMove]bool{}
	machine.Transitions.each(func(from, symbol, to string) {
		moves[savedMove{from: from, symbol: symbol, to: to}] = true
		d.AddEdge(state(from), state(to), symbol, draft.Unplaced)
	})
	for _, t := range f.Transitions {
		saved := moves[savedMove{from: t.StateA, symbol: t.Label, to: t.StateB}]
		savedAsEmpty := t.Label == "ϵ" && moves[savedMove{from: t.StateA, to: t.StateB}]
		if !saved && !savedAsEmpty {
			return text.ErrorAt(0, "the drawing has a move from %s to %s on %s that the saved machine lacks; "+
				"draw it again and save", text.Quote(t.StateA), text.Quote(t.StateB), text.Quote(t.Label))
		}
	}
	for id, q := range d.StateIndex {
		s := f.States[id]
		state := &d.States[q]
		switch {
		case s.Top != nil && s.Left != nil && draft.IsCoordinate(*s.Top) && draft.IsCoordinate(*s.Left):
			state.X, state.Y = *s.Left, *s.Top
		case state.Start:
			state.X, state.Y = simulatorStart.X, simulatorStart.Y
		default:
			d.Placed = false
		}
	}
	return nil
}

// simulatorLink starts a link that holds a machine, percent-encoded.
const simulatorLink = "automatonsimulator.com/#"

// IsSimulatorLink reports whether text has a link that holds a machine.
func IsSimulatorLink(text string) bool { return strings.Contains(text, simulatorLink+"%7") }

// ReadSimulatorLink reads the machine in a link to automatonsimulator.com.
func ReadSimulatorLink(source string, opts draft.Options) (*draft.Draft, error) {
	_, rest, _ := strings.Cut(source, simulatorLink)
	line := text.LineOf(source, simulatorLink)
	if strings.Contains(rest, simulatorLink) {
		return nil, text.ErrorAt(line, "there are several links to machines; put each in a file of its own")
	}
	decoded, err := url.PathUnescape(rest[:strings.IndexAny(rest+" ", " \t\n>\"")])
	if err != nil {
		return nil, text.ErrorAt(line, "the link is damaged; copy it again from the site")
	}
	return ReadJSON(decoded[:strings.LastIndexByte(decoded, '}')+1], opts)
}
