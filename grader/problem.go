package grader

import (
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
)

// An Assignment is a list of problems.
type Assignment struct {
	Title    string
	Problems []*Problem
}

// Points returns the most that a student can earn.
func (a *Assignment) Points() float64 {
	total := 0.0
	for _, p := range a.Problems {
		total += p.Points
	}
	return roundScore(total)
}

// A Type is a kind of exercise.
type Type string

// The types of exercise.
const (
	DFA Type = "dfa" // draw a DFA for the language
	NFA Type = "nfa" // draw an NFA for the language
)

// A Feedback level says how much a student is told about a wrong answer.
type Feedback int

// The feedback levels.
const (
	ShowCounterexample Feedback = iota
	ShowVerdict
	ShowHint
)

// A Problem is one exercise. Type, Alphabet and Language must be set, and the
// zero value of every other setting is its default. It must not be changed
// once grading has begun.
type Problem struct {
	ID       string
	Prompt   string
	Type     Type
	Points   float64
	Alphabet *automata.Alphabet
	Language *Language

	// Accepts and Rejects are the examples shown to students.
	Accepts, Rejects []automata.Word

	MaxStates           int  // 0 for no limit
	Minimal             bool // a DFA must be as small as its language allows
	AllowPartial        bool // a DFA may lack moves
	ForbidEpsilon       bool // an NFA may not have empty moves
	AllowMultipleStarts bool // an NFA may have several start states

	Feedback Feedback

	// How answers are found and read. Grade does not look at these.
	Files        []string // patterns for file names, besides the ID
	StrictLabels bool     // refuse a label such as "a,b" in a JFLAP file
	Plus         regex.Syntax
}

// An Answer is what one student handed in for one problem, as it was read.
// The zero Answer is a missing one.
type Answer struct {
	File    string
	Machine *automata.Machine // over the problem's alphabet
	Notes   []string          // on how the file was read

	Err  error // why the file could not be read
	Line int   // where, or 0
}
