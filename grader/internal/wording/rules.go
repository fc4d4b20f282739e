package wording

import "fmt"

// This file words the rules on the form of a machine.

// A Violation is a broken rule.
type Violation interface {
	Finding
	// Fault continues "less 10% for".
	Fault() string
}

// Unreachable names the states that no word reaches. It breaks no rule.
type Unreachable struct{ States Some[string] }

func (f Unreachable) Say(Voice) string {
	return "No word reaches " + names(f.States) + " from the start state."
}

// A Choice is one place where a machine is not deterministic.
type Choice interface {
	choice() string
	states() []string
}

// StartChoice is several start states.
type StartChoice struct{ Starts Some[string] }

func (c StartChoice) choice() string {
	return fmt.Sprintf("there are %d start states (%s)", c.Starts.Count, names(c.Starts))
}

// EmptyMove is a move that reads nothing.
type EmptyMove struct{ From, To string }

func (c EmptyMove) choice() string { return c.From + " has an ε-move to " + c.To }

// TwoTargets is two moves that read the same.
type TwoTargets struct{ From, Read, First, Second string }

func (c TwoTargets) choice() string {
	return fmt.Sprintf("%s has more than one move on %s (to %s and to %s)", c.From, c.Read, c.First, c.Second)
}

// PrefixMoves is two moves of which one reads the start of what the other does.
type PrefixMoves struct{ From, Shorter, Longer string }

func (c PrefixMoves) choice() string {
	return fmt.Sprintf("%s has moves on both %s and %s", c.From, c.Shorter, c.Longer)
}

// NotDeterministic is a DFA with choices.
type NotDeterministic struct{ Choices Some[Choice] }

func (NotDeterministic) Fault() string { return "not being deterministic" }

func (f NotDeterministic) Say(Voice) string {
	return "A DFA never has a choice, but " + enumerate(f.Choices, Choice.choice) + "."
}

// A Gap is a missing move, or one that reads a whole word and so hides missing ones.
type Gap struct {
	State, Read string
	WholeWord   bool
}

func (g Gap) say() string {
	if g.WholeWord {
		return g.State + " has a move that reads the whole word " + g.Read
	}
	return g.State + " has no move on " + g.Read
}

// Incomplete is a DFA with gaps.
type Incomplete struct{ Gaps Some[Gap] }

func (Incomplete) Fault() string { return "missing moves" }

func (f Incomplete) Say(Voice) string {
	return "A DFA has one move from each state on each symbol, but " + enumerate(f.Gaps, Gap.say) + "."
}

// SeveralStarts is an NFA that may have only one.
type SeveralStarts struct{ Starts Some[string] }

func (SeveralStarts) Fault() string { return "several start states" }

func (f SeveralStarts) Say(Voice) string {
	return "Only one start state is allowed, but " + names(f.Starts) + " are marked as start states."
}

// EmptyMoves is a machine that may have none.
type EmptyMoves struct{ Moves Some[EmptyMove] }

func (EmptyMoves) Fault() string { return "using ε-moves" }

func (f EmptyMoves) Say(Voice) string {
	say := func(move EmptyMove) string { return move.From + " has one to " + move.To }
	return "This problem allows no ε-moves, but " + enumerate(f.Moves, say) + "."
}

// TooManyStates is a machine over the limit. Size counts the states inside moves too.
type TooManyStates struct{ Size, Drawn, Limit int }

func (TooManyStates) Fault() string { return "too many states" }

func (f TooManyStates) Say(v Voice) string {
	if f.Size == f.Drawn {
		return fmt.Sprintf("%s has %d states, and the limit is %d.", v.opening("machine"), f.Size, f.Limit)
	}
	return fmt.Sprintf("%s counts as %d states, and the limit is %d: %s %d, "+
		"and a move that reads k symbols counts as k−1 more.",
		v.opening("machine"), f.Size, f.Limit, v.pick("you drew", "the student drew"), f.Drawn)
}

// NotMinimal is a DFA with a state that is not needed.
type NotMinimal struct {
	State string
	Twin  string // which accepts the same words, or "" if no word reaches State
}

func (NotMinimal) Fault() string { return "not being minimal" }

func (f NotMinimal) Say(v Voice) string {
	opening := v.opening("DFA") + " is not minimal: "
	if f.Twin == "" {
		return opening + "no word reaches " + f.State + ", so it can be removed."
	}
	return opening + f.Twin + " and " + f.State + " accept the same words from there on, so they can be merged."
}

// NotMinimalInWords is a DFA whose needless states lie inside moves that read words.
type NotMinimalInWords struct{ Size, Drawn int }

func (NotMinimalInWords) Fault() string { return NotMinimal{}.Fault() }

func (f NotMinimalInWords) Say(v Voice) string {
	return fmt.Sprintf("%s is not minimal: a move that reads k symbols counts as k−1 more states, so the %d drawn count "+
		"as %d, and a DFA that reads one symbol at a time accepts the same words with fewer.",
		v.opening("DFA"), f.Drawn, f.Size)
}

// WrongEntry holds the first wrong entry of an answer that is graded entry by
// entry, and the first fault in what was not asked for. One of them may be nil.
type WrongEntry struct{ First, Extra Finding }

func (f WrongEntry) Say(v Voice) string {
	switch {
	case f.Extra == nil:
		return f.First.Say(v)
	case f.First == nil:
		return f.Extra.Say(v)
	}
	return f.First.Say(v) + " " + f.Extra.Say(v)
}

func (WrongEntry) Fault() string { return "having a wrong entry" }
