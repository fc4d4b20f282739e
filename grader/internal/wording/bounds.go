package wording

import "fmt"

// This file words open questions, to which many languages are right.

// An Amount is a number of words. It continues "accepts".
type Amount interface{ String() string }

// FinitelyMany is any finite amount.
type FinitelyMany struct{}

func (FinitelyMany) String() string { return "finitely many words" }

// InfinitelyMany is the amount of an infinite language.
type InfinitelyMany struct{}

func (InfinitelyMany) String() string { return "infinitely many words" }

// Exactly is a known amount.
type Exactly int

func (n Exactly) String() string { return "exactly " + plural(int(n), "word") }

// NoFewerThan is a finite amount that was not counted to its end.
type NoFewerThan int

func (n NoFewerThan) String() string { return fmt.Sprintf("finitely many words (%d or more)", int(n)) }

// WrongSize is an answer with too many words, or too few.
type WrongSize struct {
	Subject     string
	Has, Wanted Amount
}

func (f WrongSize) Say(v Voice) string {
	return fmt.Sprintf("%s accepts %s, but it must accept %s.", v.opening(f.Subject), f.Has, f.Wanted)
}

func (WrongSize) Fault() string { return "the number of words" }

// FirstWordsOnly is an answer to an open question in which a kit found no fault.
type FirstWordsOnly struct{ Words int }

func (f FirstWordsOnly) Say(v Voice) string {
	return fmt.Sprintf("A kit cannot decide this problem exactly. %s is right on the first %d words; "+
		"the instructor's own run checks all the others too.", v.opening("answer"), f.Words)
}

// BoundsKept holds the percentages of the required and forbidden words that an answer gets right.
type BoundsKept struct{ Longest, Required, Forbidden int }

func (m BoundsKept) merit(v Voice) string {
	return fmt.Sprintf("Up to length %d, %s accepts %d%% of the words that it must accept "+
		"and rejects %d%% of those that it must reject", m.Longest, v.the("answer"), m.Required, m.Forbidden)
}

// MostlyOutOfBounds is [MostlyWrong] for an open question.
type MostlyOutOfBounds MostlyWrong

func (m MostlyOutOfBounds) merit(v Voice) string {
	verdict := "rejects may be rejected"
	if m.Accepted {
		verdict = "accepts may be accepted"
	}
	return fmt.Sprintf("Up to length %d, only %d%% of the words that %s %s",
		m.Longest, m.Right, v.the("answer"), verdict)
}
