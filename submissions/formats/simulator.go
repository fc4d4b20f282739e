package formats

import (
	"cmp"
	"maps"
	"net/url"
	"slices"
	"strings"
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
var simulatorStart = point{55, 55}

func readSimulator(d *draft, text string) error {
	var kind struct{ Type string }
	if unmarshal(text, &kind) == nil && strings.EqualFold(kind.Type, "pda") {
		return notAcceptor(0, otherKind("pda"))
	}
	var f simulatorFile
	err := unmarshal(text, &f)
	machine := f.NFA
	if strings.EqualFold(kind.Type, "dfa") {
		machine = f.DFA
	}
	if f.DFA == nil && f.NFA == nil {
		return errOtherJSON
	} else if err != nil {
		return err
	} else if machine == nil {
		return errorAt(0, "the file's type is %s, but it holds no such machine; save it again from the site", quote(kind.Type))
	}
	d.format, d.readLabel, d.placed = "automatonsimulator.com", symbolLabel, true
	d.startHelp = `name it under "startState"`
	state := func(id string) int32 { return d.state(id, cmp.Or(f.States[id].DisplayID, id, "unnamed")) }
	for _, id := range machine.StartState.names {
		q := state(string(id))
		d.states[q].Start = true
	}
	for _, id := range slices.Sorted(maps.Keys(f.States)) {
		state(id)
	}
	for _, id := range machine.AcceptStates.names {
		q := state(string(id))
		d.states[q].Accept = true
	}
	moves := map[[3]string]bool{}
	machine.Transitions.each(func(from, symbol, to string) {
		moves[[3]string{from, symbol, to}] = true
		d.addEdge(state(from), state(to), symbol, unplaced)
	})
	for _, t := range f.Transitions {
		if !moves[[3]string{t.StateA, t.Label, t.StateB}] && !(t.Label == "ϵ" && moves[[3]string{t.StateA, "", t.StateB}]) {
			return errorAt(0, "the drawing has a move from %s to %s on %s that the saved machine lacks; draw it again and save", quote(t.StateA), quote(t.StateB), quote(t.Label))
		}
	}
	for id, q := range d.stateIndex {
		switch s, state := f.States[id], &d.states[q]; {
		case s.Top != nil && s.Left != nil && isCoordinate(*s.Top) && isCoordinate(*s.Left):
			state.X, state.Y = *s.Left, *s.Top
		case state.Start:
			state.X, state.Y = simulatorStart.x, simulatorStart.y
		default:
			d.placed = false
		}
	}
	return nil
}

// simulatorLink starts a link that holds a machine, percent-encoded.
const simulatorLink = "automatonsimulator.com/#"

func isSimulatorLink(text string) bool { return strings.Contains(text, simulatorLink+"%7") }

func readSimulatorLink(text string, opts Options) (*draft, error) {
	_, rest, _ := strings.Cut(text, simulatorLink)
	line := lineOf(text, simulatorLink)
	if strings.Contains(rest, simulatorLink) {
		return nil, errorAt(line, "there are several links to machines; put each in a file of its own")
	}
	decoded, err := url.PathUnescape(rest[:strings.IndexAny(rest+" ", " \t\n>\"")])
	if err != nil {
		return nil, errorAt(line, "the link is damaged; copy it again from the site")
	}
	return readJSON(decoded[:strings.LastIndexByte(decoded, '}')+1], opts)
}
