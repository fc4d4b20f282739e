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
	Manual    Status = "manual"    // the problem is one that a person grades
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
	Files   []string // as in Answer
	Status  Status
	Verdict Verdict
	Score   float64
	// Credit explains a score in one sentence, unless it is plain all or nothing.
	Credit string

	// Up to three counterexamples each way, the shortlex-least in order.
	WronglyAccepted, WronglyRejected []automata.Word
	// MayNotBeShortest is true if the search for those reached the work limit, and another word stands in.
	MayNotBeShortest bool

	Violations []Violation
	Hints      []string
	Notes      []string // never a reason for lost points
	Doubts     []Doubt  // reasons for a person to look at the mark

	Error string // why the answer is invalid or undecided
	Line  int    // where in the file, or 0

	// Machine is the answer as it was read, if it is a machine.
	Machine *automata.Machine
	Text    string // as in Answer

	Override *Override // nil unless the instructor set the score

	findings   []finding     // from which the sentences above were made
	expression *automata.NFA // the answer's, if it is one
	hugeDFA    bool          // grading has found the answer's DFA too large to build
}

// An Override is the instructor's own score for an answer.
type Override struct {
	Points   float64
	Reason   string
	Computed float64 // the score that it replaced
}

// SetScore replaces the score by the instructor's. The status stays.
func (r *Result) SetScore(points float64, reason string) {
	r.Override = &Override{Points: points, Reason: reason, Computed: r.Score}
	r.Score = points
}

// Pending reports whether the score is not known until a person has looked.
func (r *Result) Pending() bool {
	return (r.Status == Undecided || r.Status == Manual) && r.Override == nil
}

// Fails reports whether r fails a check. A problem that a person grades never does.
func (r *Result) Fails() bool { return r.Status != Correct && !r.Problem.GradedByHand() }

// Language returns the minimal DFA of the answer, or nil if the result does
// not hold the answer or that DFA is very large.
func (r *Result) Language() *automata.DFA {
	if r.hugeDFA {
		return nil
	}
	return r.languageWithin(r.Problem.dfaLimit)
}

// languageForMarks is [Result.Language] with more patience, for when another answer's mark depends on it.
func (r *Result) languageForMarks() *automata.DFA {
	return r.languageWithin(func(*automata.NFA) automata.Limit { return automata.BriefLimit() })
}

func (r *Result) languageWithin(limit func(*automata.NFA) automata.Limit) *automata.DFA {
	n := r.expression
	if r.Machine != nil {
		n = r.Machine.NFA()
	}
	if n == nil {
		return nil
	}
	d, _ := n.Minimal(limit(n))
	return d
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
