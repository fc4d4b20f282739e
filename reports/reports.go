// Package reports writes results and machines for people and for programs.
//
// It decides nothing. Whatever students wrote stays text in every output, and
// the same results always give the same bytes.
package reports

import (
	"time"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/ci"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// A Report is a graded class, which may be of one student.
type Report struct {
	Assignment *grader.Assignment
	Students   []grader.Student
	Layout     string   // how the students' files were arranged
	Unmatched  []string // files that belong to no student

	PassedOver []grader.PassedFile // files of no student that need no look
	Doubts     []grader.Doubt      // about the class, the download or the spec

	// Sources gives the instructor's page the files behind an answer, by position. It may be nil.
	Sources func(student, problem int) []grader.Source
}

func (r *Report) results() *results.Report { return (*results.Report)(r) }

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

func (o Options) terminal() display.Terminal { return display.Terminal{Color: o.Color, Width: o.Width} }

func (o Options) environment() ci.Environment { return ci.Environment{Getenv: o.Getenv, Now: o.Now} }

// Plain makes one line of anyone's text safe for a terminal or a CI log. It
// spells out control characters and those that reorder text, and breaks up
// what starts a command in a GitHub log: "##[" anywhere, and "::" at the start.
func Plain(text string) string { return display.Plain(text) }
