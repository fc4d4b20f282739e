// Package jflap reads the XML files of JFLAP 4 to 8: finite automata and
// regular expressions.
package jflap

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"sync"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A file collects a JFLAP file as its XML is read. Until resolve is
// called, the ends of edges are JFLAP's ids and not positions in states.
type file struct {
	draft.Draft
	root       string
	kind       string // "fa", "pda", ...
	version8   bool
	expression string
	err        error

	stack   [text.MaxNesting + 1]element
	depth   int
	chars   string // the text of the element that is open
	pieces  []string
	offsets []int32 // of each edge in the file

	ids      []int32 // of each state
	dense    []int32 // the memory of an idTable
	wordIDs  map[string]int32
	prefix   string // of the first name; names that are all this plus their ids must differ
	unplaced bool   // some state has no position

	item     item // the state, transition or point that is open
	marks    []item
	automata int
}

// A item is a state, a transition, or something that JFLAP 8 says about
// a state in another part of the file.
type item struct {
	automata.State
	part         element
	id, from, to int32
	read         string
	has          uint64 // a bit for each element seen inside
	offset       int
}

func (it *item) saw(e element) bool { return it.has&(1<<e) != 0 }

// parse tries the fast scanner, and then encoding/xml.
func parse(source string) (*file, error) {
	scanned := newFile(source)
	if scanXML(source, scanned) {
		return scanned, nil
	}
	return text.StraightenedOnFailure(source, func(text string) (*file, error) {
		f := newFile(text)
		return f, decodeXML(text, f)
	})
}

// spareFiles saves a class from allocating the same buffers for every answer.
var spareFiles = sync.Pool{New: func() any { return new(file) }}

func newFile(text string) *file {
	var f *file
	if len(text) < smallFile {
		f = spareFiles.Get().(*file)
		*f = file{
			Draft:   draft.Draft{States: f.States[:0], Edges: f.Edges[:0], Labels: f.Labels[:0], Recycle: f},
			ids:     f.ids[:0],
			offsets: f.offsets[:0],
			dense:   f.dense,
		}
	} else {
		// JFLAP writes more than 200 bytes for most states and 80 for most edges, so
		// these seldom have to grow.
		states := len(text) / 200
		edges := len(text) / 80
		f = &file{Draft: draft.Draft{States: make([]automata.State, 0, states), Edges: make([]draft.Edge, 0, edges)}}
		f.ids = make([]int32, 0, states)
		f.offsets = make([]int32, 0, edges)
	}
	f.Source = text
	f.ByOffset = true
	f.Unique = true
	return f
}

// smallFile is the size up to which a file's buffers are kept for the next.
const smallFile = 64 << 10

// Release returns the buffers of f to the pool.
func (f *file) Release() { spareFiles.Put(f) }

// The workbench writes arrangedMark within the first bytes of a file whose positions the student did not choose.
const (
	arrangedMark = "<!--Arranged by fsagrade.-->"
	markWithin   = 200
)

// Read reads a finite automaton, and refuses JFLAP's other kinds of file by name.
func Read(source string, _ draft.Options) (*draft.Draft, error) {
	f, err := parse(source)
	switch {
	case err != nil && (f.root == "structure" || f.root == ""):
		return nil, err
	case f.root != "structure":
		return nil, text.ErrUnknown
	case draft.OtherKind(f.kind) != "":
		return nil, draft.NotAcceptor(0, draft.OtherKind(f.kind))
	case f.kind == "":
		return nil, text.ErrorAt(0, "the file does not say that it holds a finite automaton; "+
			"save it again from JFLAP's Finite Automaton editor")
	case f.kind != "fa":
		return nil, draft.NotAcceptor(0, "a JFLAP file of the type "+text.Quote(f.kind))
	case f.err != nil:
		return nil, f.err
	}
	f.Format = "JFLAP"
	f.ReadLabel = jflap7Label
	if f.version8 {
		f.Format = "JFLAP 8"
		f.ReadLabel = jflap8Label
	}
	f.TypedPlaces = strings.Contains(source[:min(len(source), markWithin)], arrangedMark)
	f.StartHelp = "in JFLAP, right-click a state and choose Initial"
	return &f.Draft, f.resolve()
}

func (f *file) fail(offset int, format string, args ...any) {
	if f.err == nil {
		f.err = text.ErrorAt(text.LineAt(f.Source, offset), "%s; save the file again from JFLAP",
			fmt.Sprintf(format, args...))
	}
}

func (f *file) open(name string, attrs []xmlAttr, offset int) {
	e := childElement(f.stack[f.depth], name, attrs)
	if f.depth == 0 {
		if f.root != "" {
			f.fail(offset, "a second document follows the first")
			name = f.root
		}
		f.root = name
		f.version8 = e != inRoot
	}
	f.depth++
	f.stack[f.depth] = e
	f.chars = ""
	f.pieces = f.pieces[:0]
	switch e {
	case inState:
		f.item = item{part: e, offset: offset}
		f.item.Name, _ = attribute(attrs, "name")
		if id, ok := attribute(attrs, "id"); ok {
			f.item.id = f.parseID(id)
			f.item.has = 1 << inID8
		}
	case inTransition, inTransition8, inState8, inStartState8, inFinalState8, inStatePoint, inStateLabel:
		f.item = item{part: e, offset: offset}
	case inFrom, inTo, inRead, inFrom8, inTo8:
		if f.item.saw(e) {
			f.fail(offset, "a transition has a second <%s>", name)
		}
	case inAutomaton:
		f.automata++
		if f.automata > 1 {
			f.fail(offset, "the file holds a second automaton")
		}
	case inStructure:
		if kind, _ := attribute(attrs, "type"); kind == "fsa" && f.kind == "" {
			f.kind = "fa"
		} else if kind == "fsa" {
			f.fail(offset, "the file holds a second automaton")
		} else if draft.OtherKind(kind) != "" {
			f.kind = kind
		}
	case misplaced:
		f.fail(offset, "<%s> does not belong here in a finite automaton", text.Clip(name))
	}
}

func (f *file) text(chars string) {
	switch f.stack[f.depth] {
	case inX, inY, inFrom, inTo, inRead, inLabel, inKind, inExpression, inName8, inID8:
		if f.chars == "" {
			f.chars = chars
		} else {
			f.pieces = append(f.pieces, chars)
		}
	}
}

func (f *file) close() {
	e := f.stack[f.depth]
	chars := f.chars
	it := &f.item
	if len(f.pieces) > 0 {
		chars += strings.Join(f.pieces, "")
	}
	f.depth--
	f.chars = ""
	f.pieces = f.pieces[:0]
	switch e {
	case inX:
		it.X = f.parseCoordinate(chars)
	case inY:
		it.Y = f.parseCoordinate(chars)
	case inFrom:
		it.from = f.parseID(chars)
	case inTo:
		it.to = f.parseID(chars)
	case inRead:
		it.read = chars
	case inInitial:
		it.Start = true
	case inFinal:
		it.Accept = true
	case inLabel:
		it.Label = chars
	case inName8:
		it.Name = chars
	case inID8:
		it.id = f.parseID(chars)
	case inFrom8, inTo8:
		if !it.saw(inID8) {
			return
		}
		it.has &^= 1 << inID8
		if e == inFrom8 {
			it.from = it.id
			it.has |= 1 << inFrom
		} else {
			it.to = it.id
			it.has |= 1 << inTo
		}
	case inKind:
		f.kind = strings.TrimSpace(chars)
	case inExpression:
		f.expression = chars
	case inState, inState8:
		f.addState()
	case inTransition, inTransition8:
		if !it.saw(inFrom) || !it.saw(inTo) {
			f.fail(it.offset, "a transition does not say which states it joins")
		}
		f.AddEdge(it.from, it.to, it.read, it.offset)
		f.offsets = append(f.offsets, int32(it.offset))
	case inStartState8, inFinalState8, inStatePoint, inStateLabel:
		f.marks = append(f.marks, *it)
	}
	it.has |= 1 << e
}

func (f *file) addState() {
	it := &f.item
	if !it.saw(inID8) {
		f.fail(it.offset, "a state has no id")
	}
	if strings.TrimSpace(it.Name) == "" {
		it.Name = "q" + strconv.Itoa(int(it.id))
		if it.id < 0 {
			it.Name = "q" + strconv.Itoa(len(f.States))
		}
	}
	if f.Unique {
		prefix := strings.TrimRight(it.Name, "0123456789")
		if len(f.States) == 0 {
			f.prefix = prefix
		}
		number, ok := parseNumber(it.Name[len(prefix):])
		f.Unique = ok && number == it.id && prefix == f.prefix
	}
	f.unplaced = f.unplaced || !it.saw(inX) || !it.saw(inY)
	f.States = append(f.States, it.State)
	f.ids = append(f.ids, it.id)
}

// parseID gives a negative number to an id that is not a number.
func (f *file) parseID(text string) int32 {
	if id, ok := parseNumber(text); ok {
		return id
	}
	text = strings.TrimSpace(text)
	if id, ok := parseNumber(text); ok {
		return id
	}
	if f.wordIDs[text] == 0 {
		if f.wordIDs == nil {
			f.wordIDs = map[string]int32{}
		}
		f.wordIDs[text] = -1 - int32(len(f.wordIDs))
	}
	return f.wordIDs[text]
}

// parseNumber reads up to nine digits.
func parseNumber(text string) (n int32, ok bool) {
	for i := range len(text) {
		digit := text[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = 10*n + int32(digit)
	}
	return n, 0 < len(text) && len(text) <= 9
}

func (f *file) parseCoordinate(text string) float64 {
	if whole, ok := parseNumber(strings.TrimSuffix(text, ".0")); ok {
		return float64(whole)
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !draft.IsCoordinate(value) {
		return math.NaN()
	}
	return value
}

// ReadExpression returns the regular expression in a JFLAP file. found is
// false if the file holds something else, such as a machine.
func ReadExpression(source string) (expression string, found bool, err error) {
	f, err := parse(source)
	if err != nil {
		return "", false, err
	}
	if f.root != "structure" {
		return "", false, text.ErrUnknown
	}
	return f.expression, f.kind == "re" || f.kind == "regex", nil
}
