package wording

import (
	"fmt"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// MinimizeTask asks for the minimal DFA of a given one.
type MinimizeTask struct{}

func (MinimizeTask) Subject() string   { return "DFA" }
func (MinimizeTask) Extension() string { return machineExtension }

func (MinimizeTask) Help(symbol string) string {
	return dfaTableHelp(symbol, "{p,q}", "{r}") + "\n\nOr write only the sets, as in {p,q} {r}"
}

func (MinimizeTask) Demands() []string {
	return []string{
		"Give the minimal DFA, with each state named by the set of states that it merges, or give those sets alone.",
		"Unreachable and dead states may be left out.",
	}
}

// NothingToMinimize is a given machine that is no DFA.
type NothingToMinimize struct{}

func (NothingToMinimize) Say(Voice) string {
	return "The machine to be minimized is not a DFA, so a person must grade this answer."
}

// NotAGroup is a name that says no set of given states.
type NotAGroup struct{ State string }

func (f NotAGroup) Name() string { return f.State }

func (f NotAGroup) Say(Voice) string {
	return f.State + " is not a set of the given machine's states; name each set by the states that it merges."
}

// InTwoGroups is a given state that two sets have.
type InTwoGroups struct{ State string }

func (f InTwoGroups) Say(Voice) string {
	return f.State + " is in two sets; each state belongs in one."
}

// MissingGroup is a given state whose set has no row.
type MissingGroup struct{ State string }

func (f MissingGroup) Say(Voice) string {
	return "No state is named by the whole set of states that " + f.State + " belongs to."
}

// MissedMerge is two states that accept the same words, in different sets.
type MissedMerge struct{ First, Second string }

func (f MissedMerge) Say(Voice) string {
	return fmt.Sprintf("The states %s and %s can be merged: no word tells them apart.", f.First, f.Second)
}

// WrongMerge is two states in one set, and a word that is accepted from just one. Alphabet is nil if that is hidden.
type WrongMerge struct {
	First, Second string
	Alphabet      *automata.Alphabet
	Word          automata.Word
	FromFirst     bool
}

func (f WrongMerge) Say(Voice) string {
	text := fmt.Sprintf("The states %s and %s cannot be merged", f.First, f.Second)
	if f.Alphabet == nil {
		return text + "."
	}
	accepting, rejecting := f.First, f.Second
	if !f.FromFirst {
		accepting, rejecting = rejecting, accepting
	}
	return fmt.Sprintf("%s: %s is accepted from %s, but not from %s.",
		text, nameWord(f.Alphabet, f.Word), accepting, rejecting)
}

// The headings of the table that [Refinement] introduces.
const (
	RoundHeading = "Round"
	SetsHeading  = "Sets"
)

// Refinement explains how the sets of a minimal DFA are found.
type Refinement struct{ Unreachable, Dead Some[string] }

func (f Refinement) Say(Voice) string {
	var text string
	if f.Unreachable.Count > 0 {
		text = "Leave out what cannot be reached: " + names(f.Unreachable) + ". "
	}
	text += "Part the accepting states from the others. Then split each set whose states move to different sets " +
		"on some symbol, until none splits. Each set of the last round is one state."
	if f.Dead.Count > 0 {
		text += " No word is accepted from " + names(f.Dead) + ", so that set is written ∅."
	}
	return text
}
