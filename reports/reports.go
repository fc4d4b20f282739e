// Package reports writes results and machines for people and for programs.
//
// It decides nothing. Whatever students wrote stays text in every output, and
// the same results always give the same bytes.
package reports

import (
	"cmp"
	"io"
	"strconv"
	"time"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Report is a graded class, which may be of one student.
type Report struct {
	Assignment *grader.Assignment
	Students   []grader.Student
	Layout     string   // how the students' files were arranged
	Unmatched  []string // files that belong to no student

	PassedOver []grader.PassedFile // files of no student that need no look
	Doubts     []grader.Doubt      // about the class, the download or the spec
}

// Options describe where an output is going.
type Options struct {
	Color bool // a terminal that shows colour
	Width int  // of the terminal, or 0

	// Focus, if it is the id of a problem, has text feedback explain only that
	// one, below the list of all.
	Focus string

	// Getenv and Now let the formats for CI services learn about the run.
	Getenv func(name string) string // may be nil
	Now    time.Time
}

func (o Options) env(name string) string {
	if o.Getenv == nil {
		return ""
	}
	return o.Getenv(name)
}

// A Format is a named way to write a T.
type Format[T any] struct {
	Name  string
	Write func(w io.Writer, value T, opts Options) error
}

// ClassFormats returns the ways to write a class. The first is the default.
func ClassFormats() []Format[*Report] {
	return []Format[*Report]{
		{"table", writeClassTable},
		{"json", writeJSON},
		{"csv", writeCSV},
	}
}

// StudentFormats returns the ways to write a class of one student. The first
// is the default.
func StudentFormats() []Format[*Report] {
	return []Format[*Report]{
		{"text", writeFeedback},
		{"json", writeJSON},
		{"csv", writeCSV},
		{"markdown", writeMarkdown},
		{"github", writeGitHub},
		{"junit", writeJUnit},
		{"gradescope", writeGradescope},
		{"classroom50", writeClassroom50},
	}
}

// MachineFormats returns the ways to write a machine.
func MachineFormats() []Format[*automata.Machine] {
	return []Format[*automata.Machine]{
		{"table", writeTable},
		{"fa", writeArrows},
		{"jff", writeJFLAP},
		{"dot", writeDOT},
		{"tikz", writeTikZ},
		{"svg", writeSVG},
		{"mermaid", writeMermaid},
	}
}

// only returns the report of one student as they may see it.
func (r *Report) only(s grader.Student) *Report {
	return &Report{Assignment: r.Assignment, Students: []grader.Student{s.ForStudent()}}
}

// number writes a score without needless digits.
func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func outOf(score, points float64) string { return number(score) + "/" + number(points) }

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

func (r *Report) title() string { return cmp.Or(r.Assignment.Title, "Automata homework") }
