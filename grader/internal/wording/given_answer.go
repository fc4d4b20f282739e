package wording

import "fmt"

// This file words the doubts about a problem that builds on an earlier answer.

// A Lack is why an earlier answer cannot be the given machine.
type Lack int

// The lacks.
const (
	NotHandedIn Lack = iota
	Unreadable
	Unfit
)

// NoEarlierAnswer is an answer that was graded without the one that it builds on.
type NoEarlierAnswer struct {
	Earlier string
	Lack    Lack
	Reason  string // why it is unfit
}

func (d NoEarlierAnswer) String() string {
	why := "which is not among the files"
	switch d.Lack {
	case Unreadable:
		why = "which could not be read"
	case Unfit:
		why = "which cannot be its given machine (" + d.Reason + ")"
	}
	return fmt.Sprintf("This problem builds on the answer to %s, %s. "+
		"So it could only be compared with what follows from a right answer to %s.", d.Earlier, why, d.Earlier)
}

// NeedsEarlierAnswer is the reason for an answer that cannot be graded without the earlier one.
type NeedsEarlierAnswer struct{ Earlier string }

func (f NeedsEarlierAnswer) Say(Voice) string {
	return "it can only be checked together with a usable answer to " + f.Earlier
}

// SmallEarlierAnswer is a wrong earlier answer that may leave little to do.
type SmallEarlierAnswer struct{ Earlier string }

func (d SmallEarlierAnswer) String() string {
	return fmt.Sprintf("This problem builds on the answer to %s, which is much simpler than a right one. "+
		"That may have made this problem too easy.", d.Earlier)
}

// DoubtedEarlierAnswer is lost points that depend on how the earlier answer was read.
type DoubtedEarlierAnswer struct{ Earlier string }

func (d DoubtedEarlierAnswer) String() string {
	return fmt.Sprintf("This problem builds on the answer to %s, which is itself in doubt.", d.Earlier)
}

// RightForSpec is an answer that does not follow from the student's wrong answer, but from a right one.
type RightForSpec struct{ Earlier string }

func (d RightForSpec) String() string {
	return fmt.Sprintf("This answer does not follow from the answer to %s, "+
		"but it has the language that follows from a right one.", d.Earlier)
}

// LimitForSpec is a limit on states that was set with another language in mind.
type LimitForSpec struct{ Earlier string }

func (d LimitForSpec) String() string {
	return fmt.Sprintf("The limit on states is meant for a right answer to %s, and may be out of reach from this one.",
		d.Earlier)
}
