// Package formats reads answers from the bytes of a file.
//
// A format is recognised by content, never by file name. A reader understands
// the whole of a machine or refuses it with an [Error]; it never skips a move.
// Wherever it settles a doubt, it says so in a note.
package formats

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/document"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/tex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// The limits on what is read. Past one the refusal is immediate; below them
// time and memory grow linearly with the file.
const (
	// MaxAnswerBytes bounds an answer in a class, and a spec. The largest real
	// answer seen is 31 KB.
	MaxAnswerBytes = 8 << 20

	// MaxFileBytes bounds a file that is named on the command line.
	MaxFileBytes = 256 << 20

	// MaxNesting bounds the depth of XML, JSON, TOML, DOT subgraphs, TeX
	// groups and TeX macros. Real files stay under 10.
	MaxNesting = text.MaxNesting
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
	// Expressions has a file that is no machine read as a regular expression,
	// with Plus as its syntax.
	Expressions bool
	Plus        regex.Syntax
}

// A Reading is a machine as it was read.
type Reading struct {
	Machine *automata.Machine
	Format  string   // for people, such as "JFLAP 8"
	Notes   []string // on how doubts were settled
}

// Read reads a machine in any format. It neither changes data nor keeps it.
func Read(data []byte, opts Options) (Reading, error) {
	reader := readMachine
	if opts.Expressions {
		reader = func(source string, known draft.Options) (draft.Reading, error) {
			return readMachineOrExpression(source, known, opts.Plus)
		}
	}
	reading, err := read(data, opts.forReaders(), reader)
	return publicReading(reading), err
}

// ReadString is like [Read], but does not copy a large file of plain XML.
func ReadString(file string, opts Options) (Reading, error) {
	const headBytes = 1024
	head := []byte(file[:min(len(file), headBytes)])
	if !strings.HasPrefix(file, "<?xml") || document.Check(head) != nil || document.IsPage(head) {
		return Read([]byte(file), opts)
	}
	if source, ok := text.DecodeASCII(file); ok {
		if reading, err := readMachine(source, opts.forReaders()); err == nil {
			return publicReading(reading), nil
		}
	}
	return Read([]byte(file), opts) // which also reads expressions, and words the refusals
}

func (opts Options) forReaders() draft.Options {
	return draft.Options{Alphabet: opts.Alphabet, Strict: opts.Strict, Problem: opts.Problem}
}

func publicReading(reading draft.Reading) Reading {
	for _, other := range reading.Alternatives { // with no mark to weigh them by, every doubt is told
		reading.Notes = append(reading.Notes, other.Doubt.String())
	}
	return Reading{Machine: reading.Machine, Format: reading.Format, Notes: reading.Notes}
}

// A machineReader reads a machine from the text of a file.
type machineReader func(source string, opts draft.Options) (draft.Reading, error)

func read(data []byte, opts draft.Options, reader machineReader) (draft.Reading, error) {
	var reading draft.Reading
	notes, err := withText(data, request{problem: opts.Problem, isMachine: true}, func(source string) (err error) {
		reading, err = reader(source, opts)
		return err
	})
	reading.Notes = append(reading.Notes, notes...)
	return reading, err
}

// CheckDocument returns [ErrByHand], with what the file is, if head is the start
// of a picture or a document that a person must look at.
func CheckDocument(head []byte) error { return document.Check(head) }

// Marks returns the ids in the "% problem: ID" comments of a TeX document, and
// the number of automata in it that have none.
func Marks(data []byte) (ids []string, unmarked int) {
	source, err := Decode(data)
	if err != nil || !tex.HasStructure(source) {
		return nil, 0
	}
	return tex.Marks(source)
}

// AskForMark is the error for a document in which no picture is marked as the
// answer to a problem.
func AskForMark(problem string) error { return publicError(tex.AskForMark(problem)) }

// IDKey returns what is left of a problem's id when files and marks are
// matched to it: its letters and digits, in lower case.
func IDKey(id string) string { return text.IDKey(id) }
