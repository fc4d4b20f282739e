package formats

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"sync"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A jflapFile collects a JFLAP file as its XML is read. Until resolve is
// called, the ends of edges are JFLAP's ids and not positions in states.
type jflapFile struct {
	draft
	root       string
	kind       string // "fa", "pda", ...
	version8   bool
	expression string
	err        error

	stack   [MaxNesting + 1]element
	depth   int
	chars   string // the text of the element that is open
	pieces  []string
	offsets []int32 // of each edge in the file

	ids     []int32 // of each state
	wordIDs map[string]int32
	prefix  string // if every name is this and then its id, the names differ
	adrift  bool   // some state has no position

	item     jflapItem // the state, transition or point that is open
	marks    []jflapItem
	automata int
}

// A jflapItem is a state, a transition, or something that JFLAP 8 says about
// a state in another part of the file.
type jflapItem struct {
	automata.State
	part         element
	id, from, to int32
	read         string
	has          uint64 // a bit for each element seen inside
	offset       int
}

func (it *jflapItem) saw(e element) bool { return it.has&(1<<e) != 0 }

func parseJFLAP(text string) (*jflapFile, error) {
	if f := newJFLAPFile(text); scanXML(text, f) {
		return f, nil
	}
	return StraightenedOnFailure(text, func(text string) (*jflapFile, error) {
		f := newJFLAPFile(text)
		return f, decodeXML(text, f)
	})
}

// spareJFLAPFiles saves a class from allocating the same buffers for every answer.
var spareJFLAPFiles = sync.Pool{New: func() any { return new(jflapFile) }}

func newJFLAPFile(text string) *jflapFile {
	var f *jflapFile
	if len(text) < smallFile {
		f = spareJFLAPFiles.Get().(*jflapFile)
		*f = jflapFile{draft: draft{edges: f.edges[:0], labels: f.labels[:0], recycle: f}, ids: f.ids[:0], offsets: f.offsets[:0]}
		f.states = make([]automata.State, 0, strings.Count(text, "<state "))
	} else {
		// This is room for more than JFLAP writes in so many bytes. What is not used is not touched.
		states, edges := len(text)/200, len(text)/80
		f = &jflapFile{draft: draft{states: make([]automata.State, 0, states), edges: make([]edge, 0, edges)}}
		f.ids, f.offsets = make([]int32, 0, states), make([]int32, 0, edges)
	}
	f.source, f.byOffset, f.unique = text, true, true
	return f
}

// smallFile is the size up to which a file's buffers are kept for the next.
const smallFile = 64 << 10

func (f *jflapFile) release() { spareJFLAPFiles.Put(f) }

func readJFLAP(text string, _ Options) (*draft, error) {
	f, err := parseJFLAP(text)
	switch {
	case err != nil && (f.root == "structure" || f.root == ""):
		return nil, err
	case f.root != "structure":
		return nil, ErrUnknown
	case otherKind(f.kind) != "":
		return nil, notAcceptor(0, otherKind(f.kind))
	case f.kind == "":
		return nil, errorAt(0, "the file does not say that it holds a finite automaton; save it again from JFLAP's Finite Automaton editor")
	case f.kind != "fa":
		return nil, notAcceptor(0, "a JFLAP file of the type "+quote(f.kind))
	case f.err != nil:
		return nil, f.err
	}
	f.format, f.readLabel = "JFLAP", jflap7Label
	if f.version8 {
		f.format, f.readLabel = "JFLAP 8", jflap8Label
	}
	f.startHelp = "in JFLAP, right-click a state and choose Initial"
	return &f.draft, f.resolve()
}

func (f *jflapFile) fail(offset int, format string, args ...any) {
	if f.err == nil {
		f.err = errorAt(lineAt(f.source, offset), "%s; save the file again from JFLAP", fmt.Sprintf(format, args...))
	}
}

func (f *jflapFile) open(name string, attrs []xmlAttr, offset int) {
	e := childElement(f.stack[f.depth], name, attrs)
	if f.depth == 0 {
		if f.root != "" {
			f.fail(offset, "a second document follows the first")
			name = f.root
		}
		f.root, f.version8 = name, e != inRoot
	}
	f.depth++
	f.stack[f.depth], f.chars, f.pieces = e, "", f.pieces[:0]
	switch e {
	case inState:
		f.item = jflapItem{part: e, offset: offset}
		f.item.Name, _ = attribute(attrs, "name")
		if id, ok := attribute(attrs, "id"); ok {
			f.item.id, f.item.has = f.parseID(id), 1<<inID8
		}
	case inTransition, inTransition8, inState8, inStartState8, inFinalState8, inStatePoint, inStateLabel:
		f.item = jflapItem{part: e, offset: offset}
	case inFrom, inTo, inRead, inFrom8, inTo8:
		if f.item.saw(e) {
			f.fail(offset, "a transition has a second <%s>", name)
		}
	case inAutomaton:
		if f.automata++; f.automata > 1 {
			f.fail(offset, "the file holds a second automaton")
		}
	case inStructure:
		if kind, _ := attribute(attrs, "type"); kind == "fsa" && f.kind == "" {
			f.kind = "fa"
		} else if kind == "fsa" {
			f.fail(offset, "the file holds a second automaton")
		} else if otherKind(kind) != "" {
			f.kind = kind
		}
	case misplaced:
		f.fail(offset, "<%s> does not belong here in a finite automaton", clip(name))
	}
}

func (f *jflapFile) text(chars string) {
	switch f.stack[f.depth] {
	case inX, inY, inFrom, inTo, inRead, inLabel, inKind, inExpression, inName8, inID8:
		if f.chars == "" {
			f.chars = chars
		} else {
			f.pieces = append(f.pieces, chars)
		}
	}
}

func (f *jflapFile) close() {
	e, chars, it := f.stack[f.depth], f.chars, &f.item
	if len(f.pieces) > 0 {
		chars += strings.Join(f.pieces, "")
	}
	f.depth--
	f.chars, f.pieces = "", f.pieces[:0]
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
		if it.has &^= 1 << inID8; e == inFrom8 {
			it.from, it.has = it.id, it.has|1<<inFrom
		} else {
			it.to, it.has = it.id, it.has|1<<inTo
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
		f.addEdge(it.from, it.to, it.read, it.offset)
		f.offsets = append(f.offsets, int32(it.offset))
	case inStartState8, inFinalState8, inStatePoint, inStateLabel:
		f.marks = append(f.marks, *it)
	}
	it.has |= 1 << e
}

func (f *jflapFile) addState() {
	it := &f.item
	if !it.saw(inID8) {
		f.fail(it.offset, "a state has no id")
	}
	if strings.TrimSpace(it.Name) == "" {
		it.Name = "q" + strconv.Itoa(int(it.id))
		if it.id < 0 {
			it.Name = "q" + strconv.Itoa(len(f.states))
		}
	}
	if f.unique {
		prefix := strings.TrimRight(it.Name, "0123456789")
		if len(f.states) == 0 {
			f.prefix = prefix
		}
		number, ok := parseNumber(it.Name[len(prefix):])
		f.unique = ok && number == it.id && prefix == f.prefix
	}
	f.adrift = f.adrift || !it.saw(inX) || !it.saw(inY)
	f.states, f.ids = append(f.states, it.State), append(f.ids, it.id)
}

// parseID gives a negative number to an id that is not a number.
func (f *jflapFile) parseID(text string) int32 {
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

func (f *jflapFile) parseCoordinate(text string) float64 {
	if whole, ok := parseNumber(strings.TrimSuffix(text, ".0")); ok {
		return float64(whole)
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !isCoordinate(value) {
		return math.NaN()
	}
	return value
}
