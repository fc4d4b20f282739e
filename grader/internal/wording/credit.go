package wording

import "fmt"

// This file explains a score in one sentence.

// A Merit is the reason for what an answer earns before penalties.
type Merit interface{ merit(v Voice) string }

// AllAlike is an answer that accepts everything or nothing.
type AllAlike struct{}

func (AllAlike) merit(v Voice) string { return v.opening("answer") + " treats every word alike" }

func (RightLanguage) merit(Voice) string { return "The language is right" }

// NearlyRight is a machine that one or two edits repair.
type NearlyRight struct{ Edits int }

func (m NearlyRight) merit(v Voice) string {
	changes := "one change"
	if m.Edits == 2 {
		changes = "two changes"
	}
	return v.opening("machine") + " is " + changes + " away from a right one"
}

// NearlyRightExpression is an expression that one edit repairs.
type NearlyRightExpression struct{}

func (NearlyRightExpression) merit(v Voice) string {
	return v.opening("expression") + " is one change away from a right one"
}

// NearMisreading is the right answer to a problem that is nearly the one asked.
type NearMisreading struct{}

func (NearMisreading) merit(v Voice) string {
	return v.opening("answer") + " is right for a slightly different problem"
}

// RightMoves is a machine that other accepting states would make right.
type RightMoves struct{}

func (RightMoves) merit(v Voice) string {
	return v.opening("machine") + " would be right with other accepting states"
}

// Agreement holds the percentages of words that an answer gets right.
type Agreement struct{ Longest, Accepted, Rejected int }

func (m Agreement) merit(v Voice) string {
	return fmt.Sprintf("Up to length %d, %s accepts %d%% of the words in the language and rejects %d%% of the others",
		m.Longest, v.the("answer"), m.Accepted, m.Rejected)
}

// MostlyWrong is an answer of whose acceptances, or rejections, under half are right.
type MostlyWrong struct {
	Longest  int
	Accepted bool // it is the acceptances
	Right    int  // percent
}

func (m MostlyWrong) merit(v Voice) string {
	verdict := "rejects are outside"
	if m.Accepted {
		verdict = "accepts are in"
	}
	return fmt.Sprintf("Up to length %d, only %d%% of the words that %s %s the language",
		m.Longest, m.Right, v.the("answer"), verdict)
}

// WithoutStart is the merit of a wrong machine that also lacks its start mark.
type WithoutStart struct{ Merit Merit }

func (m WithoutStart) merit(v Voice) string {
	return m.Merit.merit(v) + ", and the missing start mark counts as one more change"
}

// NoStart is a machine with no start mark, and the state that was taken for its start.
type NoStart struct{ Assumed string }

func (f NoStart) Say(v Voice) string {
	return fmt.Sprintf("No state is marked as the start, so %s was graded from %s; no other start earns more.",
		v.the("machine"), f.Assumed)
}

// StartDoubt is the doubt about a machine with no start mark.
type StartDoubt struct{ Refusal string }

func (d StartDoubt) String() string {
	return "The start may be marked in a way that fsagrade does not know (" + d.Refusal + ")."
}

// Unmeasured is a wrong answer whose agreement is past the work limit.
type Unmeasured struct{}

func (Unmeasured) merit(v Voice) string {
	return v.opening("answer") + " is wrong, and too large to measure by how much"
}

// A Penalty is what broken rules cost together. Its zero value is none.
type Penalty struct {
	Percent    int
	Violations Some[Violation]
}

func (p Penalty) faults() string { return enumerate(p.Violations, Violation.Fault) }

func (p Penalty) ending() string {
	if p.Percent == 0 {
		return "."
	}
	return fmt.Sprintf(", less %d%% of that for %s.", p.Percent, p.faults())
}

// Credit is partial credit by the formula.
type Credit struct {
	Merit   Merit
	Percent int
	Penalty Penalty
	// Discreet keeps the measure and its figures from the student.
	Discreet bool
	// Estimated says that the figures come from a sample of words.
	Estimated bool
}

func (f Credit) Say(v Voice) string {
	if !f.Estimated {
		return f.sentence(v)
	}
	return f.sentence(v) + " This is estimated from a fixed sample of words, because the DFA of " +
		v.the("answer") + " is very large."
}

func (f Credit) sentence(v Voice) string {
	if f.Discreet && v == ToStudent {
		if f.Percent == 0 {
			return "Your answer earns no partial credit."
		}
		return "Your answer earns partial credit for how close it is to a right one" + f.Penalty.ending()
	}
	return fmt.Sprintf("%s, which earns %d%% of the points%s", f.Merit.merit(v), f.Percent, f.Penalty.ending())
}

// ForeseenCredit is the points that the spec gives to a mistake.
type ForeseenCredit struct {
	Points, OutOf float64
	Penalty       Penalty
}

func (f ForeseenCredit) Say(v Voice) string {
	return fmt.Sprintf("%s gives this mistake %v of %v points%s",
		v.pick("Your instructor", "The spec"), f.Points, f.OutOf, f.Penalty.ending())
}

// AllLost is a penalty that leaves nothing.
type AllLost struct{ Penalty Penalty }

func (f AllLost) Say(v Voice) string {
	return v.pick("You lose", "The answer loses") + " all of the points for " + f.Penalty.faults() + "."
}

// SealedCredit is a wrong answer in a kit, which cannot measure it.
type SealedCredit struct{}

func (SealedCredit) Say(Voice) string {
	return "Partial credit cannot be worked out here, so your instructor's own run may give you more."
}
