// Package draft holds a machine whose labels are still text. Every reader
// makes a [Draft], and [Draft.Finish] reads its labels against the alphabet.
package draft

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// A Draft is a machine whose labels are still text. Every reader makes one,
// and [Draft.Finish] turns it into a machine.
type Draft struct {
	Format    string
	ReadLabel labelReader
	StartHelp string // how this format marks the start state
	// AcceptHelp is how it marks accepting states, if it has more than one way
	// and so may have been misunderstood.
	AcceptHelp string

	States      []automata.State
	Placed      bool // every state has a position
	TypedPlaces bool // positions come from text, and not from a mouse
	Unique      bool // the names are known to differ
	Edges       []Edge
	Labels      []label
	Declared    []string // the alphabet, if the file gives one
	notes       []string

	alternatives []alternative

	Source   string // the file
	ByOffset bool   // a label's place is an offset in Source, not a line

	Recycle interface{ Release() } // if set, Finish hands the buffers back through it

	StateIndex map[string]int32
	labelIndex map[string]int32
	charIndex  [utf8.RuneSelf]int32 // 1 + the position of a one-character label, or 0 if it is unused
}

// An Edge joins two states, given by their positions in States.
type Edge struct {
	From, To int32
	label    int32
}

// A label is the text on one or more edges, with the first that carries it.
type label struct {
	text  string
	edge  int
	place int
}

// LabelOf returns the text on an edge.
func (d *Draft) LabelOf(e Edge) string { return d.Labels[e.label].text }

// Unplaced is the place of a label that is to be found by its text, in quotes.
const Unplaced = -1

// State returns the state with the given key, adding it under name if it is new.
func (d *Draft) State(key, name string) int32 {
	q, ok := d.StateIndex[key]
	if !ok {
		if d.StateIndex == nil {
			d.StateIndex = map[string]int32{}
		}
		q = int32(len(d.States))
		d.StateIndex[key] = q
		d.States = append(d.States, automata.State{Name: name})
	}
	return q
}

func (d *Draft) maxMoves() int { return text.MaxMoves(d.Source) }

func (d *Draft) tooManyMoves() error {
	return text.ErrorAt(0, "the machine has more than %d moves, the limit for a file of this size; make it smaller",
		d.maxMoves())
}

// AddEdge adds an edge. Once there are too many it adds no more, and
// [Draft.Finish] refuses the machine.
func (d *Draft) AddEdge(from, to int32, text string, place int) {
	if d.full() {
		return
	}
	id := d.labelID(text, place)
	d.Edges = append(d.Edges, Edge{From: from, To: to, label: id})
}

// labelID returns the position of a label in Labels, adding it if it is new.
func (d *Draft) labelID(text string, place int) int32 {
	if len(text) == 1 && text[0] < utf8.RuneSelf {
		if d.charIndex[text[0]] == 0 {
			d.charIndex[text[0]] = d.addLabel(text, place) + 1
		}
		return d.charIndex[text[0]] - 1
	}
	if id, ok := d.labelIndex[text]; ok {
		return id
	}
	if d.labelIndex == nil {
		d.labelIndex = map[string]int32{}
	}
	id := d.addLabel(text, place)
	d.labelIndex[text] = id
	return id
}

func (d *Draft) full() bool { return len(d.Edges) > d.maxMoves() }

func (d *Draft) addLabel(text string, place int) int32 {
	d.Labels = append(d.Labels, label{text: text, edge: len(d.Edges), place: place})
	return int32(len(d.Labels) - 1)
}

// Note tells the student how a doubt was settled.
func (d *Draft) Note(format string, args ...any) {
	if len(d.notes) < maxNotes {
		d.notes = append(d.notes, fmt.Sprintf(format, args...))
	} else {
		d.notes = append(d.notes[:maxNotes], "There are more notes like these.")
	}
}

// Finish reads the labels and returns the machine. The draft must not be used afterwards.
func (d *Draft) Finish(opts Options) (Reading, error) {
	if d.Recycle != nil {
		defer d.Recycle.Release()
	}
	if d.full() {
		return Reading{}, d.tooManyMoves()
	}
	m := &automata.Machine{States: d.States, Placed: d.Placed, Dragged: d.Placed && !d.TypedPlaces}
	if d.Recycle != nil || cap(d.States) > 4*len(d.States)+64 { // a result would keep the spare room
		m.States = slices.Clone(d.States)
	}
	if err := detachNames(m.States); err != nil {
		return Reading{}, err
	}
	if !d.Unique && m.UniqueNames() {
		d.Note("Several states have the same name. They are different states, so the later ones are shown with #2, " +
			"#3 and so on.")
	}
	// Labels come first: a PDA with no start state is refused as a PDA.
	words, err := d.readLabels(m, opts)
	if err != nil {
		return Reading{}, err
	}
	if len(m.States) == 0 {
		return Reading{},
			text.ErrorAt(0, "the machine has no states, and so no start state; draw your answer and save it")
	}
	var noStart error
	if !slices.ContainsFunc(m.States, func(s automata.State) bool { return s.Start }) {
		noStart = text.ErrorAt(0, "the machine has no start state; %s", d.StartHelp)
		if !opts.KeepStartless {
			return Reading{}, noStart
		}
	}
	if d.AcceptHelp != "" && !slices.ContainsFunc(m.States, func(s automata.State) bool { return s.Accept }) {
		d.Note("No state is marked as accepting; %s.", d.AcceptHelp)
		if len(d.alternatives) == 0 { // a reader's own doubt says more
			d.Doubt(doubt.NoAcceptingMark{})
		}
	}
	m.Moves = make([]automata.Move, 0, len(d.Edges))
	size := 0
	most := d.maxMoves()
	for _, e := range d.Edges {
		for _, w := range words[e.label] {
			size += max(len(w), 1)
			if size > most {
				return Reading{}, d.tooManyMoves()
			}
			m.Moves = append(m.Moves, automata.Move{From: int(e.From), To: int(e.To), Read: w})
		}
	}
	return Reading{Machine: m, Format: d.Format, Notes: d.notes, Alternatives: d.finishAlternatives(opts)}, noStart
}

// detachNames copies the names and labels of the states into one string, so
// that a machine does not keep its whole file in memory.
func detachNames(states []automata.State) error {
	size := 0
	for q := range states {
		n := len(states[q].Name) + len(states[q].Label)
		size += n
		if n > text.MaxLabelBytes {
			return text.ErrorAt(0, "the name of the state %s is longer than %d bytes; shorten it",
				text.Quote(states[q].Name), text.MaxLabelBytes)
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

// Options say what is known about a file before it is read.
type Options struct {
	// Alphabet is the alphabet of the machine. If it is nil, the machine has
	// the symbols that the file uses or declares, in code point order.
	Alphabet *automata.Alphabet
	// Strict refuses a label whose meaning is plain but is not what its
	// format says, such as "a,b" in a JFLAP file.
	Strict bool
	// Problem picks the picture marked "% problem: ID" in a TeX document.
	Problem string
	// Given is the machine that the problem shows, or nil.
	Given *automata.Machine
	// NamedBySets says that the answer's states stand for sets of Given's.
	NamedBySets bool
	// KeepStartless has a machine with no start state returned beside its refusal.
	KeepStartless bool
}

// A Reading is a machine as it was read.
type Reading struct {
	Machine *automata.Machine
	Format  string   // for people, such as "JFLAP 8"
	Notes   []string // on how doubts were settled

	Alternatives []grader.Alternative
}

// maxNotes bounds the notes on one file.
const maxNotes = 8
