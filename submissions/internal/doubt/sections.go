package doubt

import "fmt"

// This file holds the doubts about how a document was cut into answers.

// UnclearNumbering is a document whose headings do not plainly name the problems.
type UnclearNumbering struct{ Path string }

func (d UnclearNumbering) String() string {
	return fmt.Sprintf("The headings in %s do not plainly match the problems, so this answer may be elsewhere in it.",
		d.Path)
}

// InUnreadText is a missing answer that may be in a file, or a section, that could not be read.
type InUnreadText struct{ Path string }

func (d InUnreadText) String() string {
	return fmt.Sprintf("No answer was found, but %s could not be read whole, and may hold one.", d.Path)
}

// MachinesInSection is a section that was read as one machine, though it seems to hold more.
type MachinesInSection struct {
	Path string
	Line int
}

func (d MachinesInSection) String() string {
	return fmt.Sprintf("The section at line %d of %s seems to hold several machines, and was read as one.",
		d.Line, d.Path)
}

// UnreadInSection is a section with a picture or opening lines that were not read.
type UnreadInSection struct {
	Path string
	Line int
}

func (d UnreadInSection) String() string {
	return fmt.Sprintf("The section at line %d of %s has a picture or opening lines that were not read. "+
		"They may be part of the answer.", d.Line, d.Path)
}

// OpeningNote returns the note on a section whose opening lines were skipped.
func OpeningNote(line int) string {
	return fmt.Sprintf("The text between the heading on line %d and the answer was not read.", line)
}
