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

// Agreement holds the percentages of words that an answer gets right.
type Agreement struct{ Longest, Accepted, Rejected int }

func (m Agreement) merit(v Voice) string {
	return fmt.Sprintf("Up to length %d, %s accepts %d%% of the words in the language and rejects %d%% of the others",
		m.Longest, v.the("answer"), m.Accepted, m.Rejected)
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
}

func (f Credit) Say(v Voice) string {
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
