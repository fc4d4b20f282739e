package wording

import (
	"fmt"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file words what any type of exercise may find.

// NoFile is an answer that was not handed in.
type NoFile struct{ Problem, File string }

func (f NoFile) Say(v Voice) string {
	return "No answer was found." +
		v.pick(fmt.Sprintf(" Put it in a file whose name ends with %s, such as %s.", f.Problem, f.File), "")
}

// OnlyComments is a file with nothing else in it.
type OnlyComments struct{}

func (OnlyComments) Say(Voice) string {
	return "The file has no answer in it yet. Lines that start with # are comments."
}

// NotGraded gives the reason why an answer is undecided.
type NotGraded struct{ Reason string }

func (f NotGraded) Say(Voice) string { return "Not graded automatically: " + f.Reason + "." }

// TooLarge is the reason for an answer at the work limit. Like every reason for
// an undecided or invalid answer, it is worded as an error.
type TooLarge struct{}

func (TooLarge) Say(Voice) string {
	return "the answer is too large to check within the work limit, and no wrong word was found before that: " +
		"it needs grading by hand"
}

// TooLargeForSeal is an answer that a kit cannot decide.
type TooLargeForSeal struct{}

func (TooLargeForSeal) Say(Voice) string {
	return "the answer's DFA is too large to check against a sealed assignment: leave it to your instructor's own run"
}

// Crash is a fault of the grader's own.
type Crash struct{ Fault string }

func (f Crash) Say(Voice) string {
	return fmt.Sprintf("fsagrade failed while grading this answer (%s). "+
		"That is our fault, not the student's: it needs grading by hand", f.Fault)
}

// Counterexamples are words that an answer gets wrong in the same way.
type Counterexamples struct {
	Subject  string
	Alphabet *automata.Alphabet
	Words    []automata.Word
	Accepted bool
	Open     bool // several languages are right
}

func (f Counterexamples) verb() string {
	if f.Accepted {
		return "accepts"
	}
	return "rejects"
}

// Say explains the first word.
func (f Counterexamples) Say(v Voice) string {
	if f.Open {
		which := "every"
		if f.Accepted {
			which = "no"
		}
		return fmt.Sprintf("%s %s %s, which %s right answer accepts.",
			v.opening(f.Subject), f.verb(), nameWord(f.Alphabet, f.Words[0]), which)
	}
	return fmt.Sprintf("%s %s %s, which is %s the language.",
		v.opening(f.Subject), f.verb(), nameWord(f.Alphabet, f.Words[0]), side(!f.Accepted))
}

// More names the other words, or returns "".
func (f Counterexamples) More() string {
	if len(f.Words) < 2 {
		return ""
	}
	return fmt.Sprintf("It also wrongly %s %s.", f.verb(), showWords(f.Alphabet, f.Words[1:], " and "))
}

func side(in bool) string {
	if in {
		return "in"
	}
	return "not in"
}

// WrongLanguage is a wrong language for which no counterexample may be shown.
type WrongLanguage struct{ Subject string }

func (f WrongLanguage) Say(v Voice) string {
	return "The language of " + v.the(f.Subject) + " is not the one asked for."
}

// RightLanguage is an answer that loses points for its form alone.
type RightLanguage struct{}

func (RightLanguage) Say(Voice) string { return "The language is right." }

// SearchStopped is a list of counterexamples that may be short.
type SearchStopped struct{}

func (SearchStopped) Say(Voice) string {
	return "The search for more counterexamples stopped at the work limit."
}

// MayNotBeShortest is a counterexample that a depth-first search found.
type MayNotBeShortest struct{}

func (MayNotBeShortest) Say(Voice) string {
	return "The counterexample may not be the shortest: the search for that stopped at the work limit."
}

// BeyondSeal is a wrong answer that is right on every word that a kit knows.
type BeyondSeal struct{ Words, Length int }

func (f BeyondSeal) Say(v Voice) string {
	return fmt.Sprintf("%s is right on the first %d words, so the difference lies in longer ones, of %d symbols or more.",
		v.opening("answer"), f.Words, f.Length)
}

// Overridden is a score that the instructor set.
type Overridden struct {
	Points float64
	Reason string
}

func (f Overridden) Say(v Voice) string {
	return v.pick("Your instructor", "You") + " set the score to " + number(f.Points) + ": " + f.Reason
}

// InDoubt follows the doubts about a mark.
type InDoubt struct{}

func (InDoubt) Say(v Voice) string {
	return "A person should look at this mark." +
		v.pick(" Ask your instructor if you cannot clear up the doubt yourself.", "")
}

// Consensus says that most answers to a problem have one wrong language.
type Consensus struct {
	Problem  string
	Sharing  int // answers with that language
	Right    int // answers with the spec's
	Compared int // answers whose language was decided

	Word     string // a shortest on which the two differ
	Accepted bool   // by the answers, and so not by the spec
}

func (f Consensus) String() string {
	theirs, specs := "reject", "accepts"
	if f.Accepted {
		theirs, specs = "accept", "rejects"
	}
	return fmt.Sprintf("The spec may be at fault in %s: %d of %d answers share one wrong language, against %d with the "+
		"spec's. They %s %s, which the spec %s; correct the spec, or add their language as a [[problem.mistake]].",
		f.Problem, f.Sharing, f.Compared, f.Right, theirs, f.Word, specs)
}
