package wording

import (
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader/internal/repair"
)

// A Reading is a way to misread a problem.
type Reading interface{ reading() string }

// Misread is an answer that has exactly the language of a misreading.
type Misread struct {
	Subject string
	Reading Reading
}

func (f Misread) Say(v Voice) string { return v.opening(f.Subject) + " " + f.Reading.reading() + "." }

// OnlyEmptyWord is wrong on that word alone.
type OnlyEmptyWord struct{}

func (OnlyEmptyWord) reading() string { return "is right on every word but the empty word" }

// NearMiss is a description with one thing changed, in that package's English.
type NearMiss struct{ Accepts, Asked string }

func (r NearMiss) reading() string { return "accepts " + r.Accepts + "; the problem " + r.Asked }

// Complement is the words outside the language.
type Complement struct{}

func (Complement) reading() string {
	return "accepts exactly the words that it should reject (the complement)"
}

// Reversal is the language read backwards.
type Reversal struct{}

func (Reversal) reading() string { return "accepts the right words read backwards (the reversal)" }

// Swapped is the language with two symbols exchanged.
type Swapped struct{ A, B string }

func (r Swapped) reading() string { return "has " + r.A + " and " + r.B + " swapped" }

// An Edit is a place where a machine must change.
type Edit struct {
	Kind  repair.Kind
	State string
}

func (e Edit) namesState() bool { return e.Kind != repair.MoveStart }

func (e Edit) say() string {
	switch e.Kind {
	case repair.Add:
		return "a move out of " + e.State + " is missing"
	case repair.Flip:
		return "check whether " + e.State + " should accept"
	case repair.MoveStart:
		return "check which state is the start"
	}
	return "one move out of " + e.State + " is wrong"
}

// Repair is one or two edits that make the language right.
type Repair struct{ Edits []Edit }

func (f Repair) Say(Voice) string {
	if len(f.Edits) == 1 {
		return "One change would make the language right: " + f.Edits[0].say() + "."
	}
	places := []string{f.Edits[0].say(), f.Edits[1].say()}
	if places[0] == places[1] {
		places[1] = "so is another"
	}
	return "Two changes would make the language right: " + strings.Join(places, ", and ") + "."
}

// Confused is two words that a DFA must tell apart, and that lead to one state.
type Confused struct {
	First, Second, State string
	Suffix               string // which separates them, or "" if they differ as they stand
	In, Out              string // the two words with the suffix
}

func (f Confused) Say(v Voice) string {
	after := "as they stand"
	if f.Suffix != "" {
		after = "with " + f.Suffix + " after them"
	}
	return fmt.Sprintf("%s needs more states. %s and %s both lead to %s, so it treats them alike from there on; "+
		"but %s, %s is in the language and %s is not.", v.opening("DFA"), f.First, f.Second, f.State, after, f.In, f.Out)
}
