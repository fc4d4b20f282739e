package grader

import (
	"math"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Status sums up a [Result].
type Status string

// The statuses.
const (
	Correct   Status = "correct"
	Wrong     Status = "wrong"     // the language differs, or a rule is broken
	Invalid   Status = "invalid"   // the answer could not be read
	Missing   Status = "missing"   // nothing was handed in
	Undecided Status = "undecided" // the work limit was reached
)

// A Verdict compares an answer's language with the problem's.
type Verdict int

// The verdicts.
const (
	Unknown Verdict = iota // not compared, or not within the work limit
	Same
	Different
)

// A Result is the grade of one answer, with its reasons.
type Result struct {
	Problem *Problem
	File    string
	Status  Status
	Verdict Verdict
	Score   float64
	// Credit explains a score in one sentence, unless it is plain all or nothing.
	Credit string

	// Up to three counterexamples each way, the shortlex-least in order.
	WronglyAccepted, WronglyRejected []automata.Word

	Violations []Violation
	Hints      []string
	Notes      []string // never a reason for lost points

	Error string // why the answer is invalid or undecided
	Line  int    // where in the file, or 0

	// Machine is the answer as it was read, if it is a machine.
	Machine *automata.Machine
}

// ForStudent returns r without what the problem's feedback level hides.
func (r Result) ForStudent() Result {
	if r.Problem.Feedback == ShowVerdict {
		r.WronglyAccepted, r.WronglyRejected = nil, nil
	}
	return r
}

// roundScore removes the noise of binary fractions from a score.
func roundScore(points float64) float64 { return math.Round(points*1e4) / 1e4 }
