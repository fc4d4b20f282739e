package wording

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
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

// OnlyAcceptance is a machine that other accepting states would make right.
type OnlyAcceptance struct{}

func (OnlyAcceptance) Say(v Voice) string {
	return "Only the choice of accepting states is wrong: the moves of " + v.the("machine") + " can stay as they are."
}

// Confused is two words that a machine must tell apart, and that lead to the same states.
type Confused struct {
	Alphabet      *automata.Alphabet
	First, Second automata.Word
	States        []string
	Suffix        automata.Word // with which just one of the two is in the language
	FirstIn       bool
	TooSmall      bool // no DFA of this size is right
}

func (f Confused) Say(v Voice) string {
	show := f.Alphabet.Abridge
	opening := v.opening("machine") + " mixes up two words."
	if f.TooSmall {
		opening = v.opening("DFA") + " needs more states."
	}
	after := "as they stand"
	if len(f.Suffix) > 0 {
		after = "with " + show(f.Suffix) + " after them"
	}
	in, out := slices.Concat(f.First, f.Suffix), slices.Concat(f.Second, f.Suffix)
	if !f.FirstIn {
		in, out = out, in
	}
	return fmt.Sprintf("%s %s and %s both lead to %s, so it treats them alike from there on; "+
		"but %s, %s is in the language and %s is not.",
		opening, show(f.First), show(f.Second), stateSet(f.States), after, show(in), show(out))
}

// FallsOff is a word whose last symbol a machine has no move for, although it can be completed.
type FallsOff struct {
	Alphabet         *automata.Alphabet
	Word, Completion automata.Word
	States           []string // before the last symbol
}

func (f FallsOff) Say(v Voice) string {
	show := f.Alphabet.Abridge
	last := len(f.Word) - 1
	when := "At the start"
	if last > 0 {
		when = "After " + show(f.Word[:last])
	}
	return fmt.Sprintf("%s, %s is in %s and has no move on %s, so it rejects every word that starts with %s; "+
		"but %s is in the language.", when, v.the("machine"), stateSet(f.States), show(f.Word[last:]), show(f.Word),
		show(slices.Concat(f.Word, f.Completion)))
}

// stateSet names the states that a machine is in at once.
func stateSet(states []string) string {
	if len(states) == 1 {
		return states[0]
	}
	var some Some[string]
	for _, name := range states {
		some.Add(name)
	}
	return "the states " + names(some)
}
