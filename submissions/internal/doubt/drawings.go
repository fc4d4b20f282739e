package doubt

import "fmt"

// SeveralMachines is a drawing whose separate parts each have a start.
type SeveralMachines struct{ Parts int }

func (d SeveralMachines) String() string {
	return fmt.Sprintf("The drawing seems to hold %d machines, each with its own start. "+
		"They were read together as one, but only one of them may be meant as the answer.", d.Parts)
}

// UnclearStart is a line that was taken for a start arrow, though it may be something else.
type UnclearStart struct {
	State string
	Line  int
}

func (d UnclearStart) String() string {
	return fmt.Sprintf("The stroke on line %d was read as marking %q as a start state, but it may be meant as a move.",
		d.Line, d.State)
}

// MeaningInStyle is a diagram in which a style or a note may say something about the machine.
type MeaningInStyle struct{ Line int }

func (d MeaningInStyle) String() string {
	return fmt.Sprintf("The style or note on line %d was not read as part of the machine, "+
		"but it may be meant to mark a state as accepting.", d.Line)
}
