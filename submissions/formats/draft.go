package formats

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A draft is a machine whose labels are still text. Every reader makes one,
// and finish turns it into a machine.
type draft struct {
	format    string
	readLabel labelReader
	startHelp string // how this format marks the start state
	// acceptHelp is how it marks accepting states, if it has more than one way
	// and so may have been misunderstood.
	acceptHelp string

	states      []automata.State
	placed      bool
	typedPlaces bool // positions come from text, and not from a mouse
	unique      bool // the names are known to differ
	edges       []edge
	labels      []label
	declared    []string // the alphabet, if the file gives one
	notes       []string

	source   string // the file
	byOffset bool   // a label's place is an offset in source, not a line

	recycle interface{ release() } // if set, is called when the draft is finished with

	stateIndex map[string]int32
	labelIndex map[string]int32
	charIndex  [utf8.RuneSelf]int32 // for labels of one character, counting from 1
}

type edge struct{ from, to, label int32 }

// A label is the text on one or more edges, with the first that carries it.
type label struct {
	text  string
	edge  int
	place int
}

// unplaced is the place of a label that is to be found by its text, in quotes.
const unplaced = -1

// state returns the state with the given key, adding it under name if it is new.
func (d *draft) state(key, name string) int32 {
	q, ok := d.stateIndex[key]
	if !ok {
		if d.stateIndex == nil {
			d.stateIndex = map[string]int32{}
		}
		q = int32(len(d.states))
		d.stateIndex[key] = q
		d.states = append(d.states, automata.State{Name: name})
	}
	return q
}

func maxMoves(source string) int { return baseMoves + len(source)/bytesPerMove }

func (d *draft) maxMoves() int { return maxMoves(d.source) }

func (d *draft) tooManyMoves() error {
	return errorAt(0, "the machine has more than %d moves, the limit for a file of this size; make it smaller", d.maxMoves())
}

// addEdge adds an edge. Past the limit it only leaves a sign for finish.
func (d *draft) addEdge(from, to int32, text string, place int) {
	if d.full() {
		return
	}
	var id int32
	if len(text) == 1 && text[0] < utf8.RuneSelf {
		if d.charIndex[text[0]] == 0 {
			d.charIndex[text[0]] = d.addLabel(text, place) + 1
		}
		id = d.charIndex[text[0]] - 1
	} else if known, ok := d.labelIndex[text]; ok {
		id = known
	} else {
		if d.labelIndex == nil {
			d.labelIndex = map[string]int32{}
		}
		id = d.addLabel(text, place)
		d.labelIndex[text] = id
	}
	d.edges = append(d.edges, edge{from, to, id})
}

func (d *draft) full() bool { return len(d.edges) > d.maxMoves() }

func (d *draft) addLabel(text string, place int) int32 {
	d.labels = append(d.labels, label{text, len(d.edges), place})
	return int32(len(d.labels) - 1)
}

func (d *draft) note(format string, args ...any) {
	if len(d.notes) < maxNotes {
		d.notes = append(d.notes, fmt.Sprintf(format, args...))
	} else {
		d.notes = append(d.notes[:maxNotes], "There are more notes like these.")
	}
}

func (d *draft) finish(opts Options) (Reading, error) {
	if d.recycle != nil {
		defer d.recycle.release()
	}
	if d.full() {
		return Reading{}, d.tooManyMoves()
	}
	if cap(d.states) > 4*len(d.states)+64 { // a result may keep the machine for long
		d.states = slices.Clone(d.states)
	}
	m := &automata.Machine{States: d.states, Placed: d.placed, Dragged: d.placed && !d.typedPlaces}
	if err := detachNames(m.States); err != nil {
		return Reading{}, err
	}
	if !d.unique && m.UniqueNames() {
		d.note("Several states have the same name. They are different states, so the later ones are shown with #2, #3 and so on.")
	}
	// Labels come first: a PDA with no start state is refused as a PDA.
	words, err := d.readLabels(m, opts)
	if err != nil {
		return Reading{}, err
	}
	if len(m.States) == 0 {
		return Reading{}, errorAt(0, "the machine has no states, and so no start state; draw your answer and save it")
	}
	if !slices.ContainsFunc(m.States, func(s automata.State) bool { return s.Start }) {
		return Reading{}, errorAt(0, "the machine has no start state; %s", d.startHelp)
	}
	if d.acceptHelp != "" && !slices.ContainsFunc(m.States, func(s automata.State) bool { return s.Accept }) {
		d.note("No state is marked as accepting; %s.", d.acceptHelp)
	}
	m.Moves = make([]automata.Move, 0, len(d.edges))
	size, most := 0, d.maxMoves()
	for _, e := range d.edges {
		for _, w := range words[e.label] {
			if size += max(len(w), 1); size > most {
				return Reading{}, d.tooManyMoves()
			}
			m.Moves = append(m.Moves, automata.Move{From: int(e.from), To: int(e.to), Read: w})
		}
	}
	return Reading{Machine: m, Format: d.format, Notes: d.notes}, nil
}

// detachNames copies the names and labels of the states into one string, so
// that a machine does not keep its whole file in memory.
func detachNames(states []automata.State) error {
	size := 0
	for q := range states {
		n := len(states[q].Name) + len(states[q].Label)
		if size += n; n > maxLabelBytes {
			return errorAt(0, "the name of the state %s is longer than %d bytes; shorten it", quote(states[q].Name), maxLabelBytes)
		}
	}
	var all strings.Builder
	all.Grow(size)
	detach := func(text *string) {
		all.WriteString(*text)
		*text = all.String()[all.Len()-len(*text):]
	}
	for q := range states {
		detach(&states[q].Name)
		detach(&states[q].Label)
	}
	return nil
}
