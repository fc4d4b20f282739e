package doubt

import "fmt"

// UnclearListPart is a part of a trace or word list that may mean more than was read.
type UnclearListPart struct {
	Line   int
	Quoted string
}

func (d UnclearListPart) String() string {
	return fmt.Sprintf("On line %d, %s may not have been read as it was meant.", d.Line, d.Quoted)
}

// SkippedListPartNote returns the note on a remark in a trace or word list.
func SkippedListPartNote(line int, quoted string) string {
	return fmt.Sprintf("On line %d, %s was taken as a remark, and not as part of the answer.", line, quoted)
}

// EmptyWordSignNote returns the note on an unusual sign for the empty word.
func EmptyWordSignNote(quoted string) string { return quoted + " was read as the empty word." }

// ImpliedVerdictNote returns the note on a list of values of δ* that has no verdict.
func ImpliedVerdictNote(run string) string {
	return fmt.Sprintf("No verdict is written for %s, so it was taken from the last set.", run)
}
