// Package formats reads answers from the bytes of a file.
//
// A format is recognised by content, never by file name. A reader understands
// the whole of a machine or refuses it with an [Error]; it never skips a move.
// Wherever it settles a doubt, it says so in a note.
package formats

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
)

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
}

// A Reading is a machine as it was read.
type Reading struct {
	Machine *automata.Machine
	Format  string   // for people, such as "JFLAP 8"
	Notes   []string // on how doubts were settled
}

// An Error says where and why a file was refused, and what to do about it.
type Error struct {
	Line    int // 0 if the fault is in no one line
	Message string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.Message
	}
	return fmt.Sprintf("line %d: %s", e.Line, e.Message)
}

func errorAt(line int, format string, args ...any) error {
	return &Error{Line: line, Message: fmt.Sprintf(format, args...)}
}

// Reasons for refusal that callers tell apart with errors.Is.
var (
	ErrEmpty   = errors.New("the file is empty; save your answer in it")
	ErrStub    = errors.New("the file has no answer in it yet; type one on lines that do not start with #")
	ErrByHand  = errors.New("it needs grading by hand")
	ErrUnknown = errors.New("this is not an automaton in any format that fsagrade reads; " +
		`hand in the file that your editor saves, or type lines such as "start: q0", "accept: q1" and "q0 a -> q1"`)
)

// A format is one way to write a machine down.
type format struct {
	detect func(text string) bool
	read   func(text string, opts Options) (*draft, error)
	typed  bool // even detecting it cuts the text into pieces
}

// known lists the formats, those with the surest signs first.
var known = []format{
	{isXML, readJFLAP, false},
	{isJSON, readJSON, false},
	{isDOT, readDOT, false},
	{isTeX, readTeX, false},
	{isSimulatorLink, readSimulatorLink, false},
	{isArrows, readArrows, true},
	{isTable, readTable, true},
}

// Read reads a machine in any format. It neither changes data nor keeps it.
func Read(data []byte, opts Options) (Reading, error) {
	var reading Reading
	notes, err := withText(data, func(text string) (err error) {
		reading, err = readMachine(text, opts)
		return err
	})
	reading.Notes = append(reading.Notes, notes...)
	return reading, err
}

// withText decodes data for read. If the encoding had to be assumed, the note
// or the error says so.
func withText(data []byte, read func(text string) error) (notes []string, err error) {
	const assumption = "file is not UTF-8 and was read as Windows-1252; if a character such as ε came out wrong, save it as UTF-8"
	text, assumed, err := decode(data)
	switch {
	case err != nil:
		return nil, err
	case strings.TrimSpace(text) == "":
		return nil, ErrEmpty
	case isEmpty(text):
		return nil, ErrStub
	}
	switch err := read(text); {
	case !assumed:
		return nil, err
	case err != nil:
		return nil, fmt.Errorf("%w (the %s)", err, assumption)
	}
	return []string{"The " + assumption + "."}, nil
}

func readMachine(text string, opts Options) (Reading, error) {
	text, err := codeBlock(text)
	if err != nil {
		return Reading{}, err
	}
	for _, f := range known {
		if f.typed {
			if err := checkDensity(text, ",;|\t\n", "cells and lines", bytesPerCell); err != nil {
				return Reading{}, err
			}
		}
		if f.detect(text) {
			d, err := f.read(text, opts)
			if err != nil {
				return Reading{}, err
			}
			return d.finish(opts)
		}
	}
	return Reading{}, ErrUnknown
}

// notAcceptor refuses a machine of another kind, such as "a Turing machine".
func notAcceptor(line int, kind string) error {
	return errorAt(line, "this is %s, not a finite automaton; hand in a DFA or an NFA", kind)
}

// lineAt returns the number of the line that holds the byte at offset.
func lineAt(text string, offset int) int {
	return 1 + strings.Count(text[:min(offset, len(text))], "\n")
}

// lineOf returns the number of the first line that holds part, or 0.
func lineOf(text, part string) int {
	if at := strings.Index(text, part); at >= 0 {
		return lineAt(text, at)
	}
	return 0
}

// clip shortens a user's text for a message.
func clip(text string) string {
	const most = 60
	count := 0
	for i := range text {
		if count++; count > most {
			return text[:i] + "…"
		}
	}
	return text
}

// quote shows a user's text in a message.
func quote(text string) string { return `"` + strings.ReplaceAll(clip(text), "\n", `\n`) + `"` }

// IDKey returns what is left of a problem's id when files and marks are
// matched to it: its letters and digits, in lower case.
func IDKey(id string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, id)
}
