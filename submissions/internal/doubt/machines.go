package doubt

import "fmt"

// This file holds the doubts about a typed machine.

// NamesDifferInCase is two states that may be meant as one.
type NamesDifferInCase struct{ First, Second string }

func (d NamesDifferInCase) String() string {
	return fmt.Sprintf("%s and %s were read as two states, but may be meant as one.", d.First, d.Second)
}

// RowlessTwin is a name in a table that differs from a row's only in case.
type RowlessTwin struct{ Name, Row string }

func (d RowlessTwin) String() string {
	return fmt.Sprintf("%s has no row and was read as %s, but may be meant as another state.", d.Name, d.Row)
}

// EmptySetAccepts is "accept: ∅" in a machine that has a state named ∅.
type EmptySetAccepts struct{ Line int }

func (d EmptySetAccepts) String() string {
	return fmt.Sprintf("Line %d was read as saying that no state accepts, but may mean the state named ∅.", d.Line)
}

// ListOrSet is a list of states that is also the name of one.
type ListOrSet struct{ Set string }

func (d ListOrSet) String() string {
	return fmt.Sprintf("A list without braces was read as several states, but may mean the one state %s.", d.Set)
}

// StrayState is a state that may be a slip or a stray word.
type StrayState struct{ Name string }

func (d StrayState) String() string {
	return fmt.Sprintf("%q was read as a state, but it looks unlike the others and may be a slip.", d.Name)
}

// UnreadRemark is text beside a machine that may say something about it.
type UnreadRemark struct {
	Line int
	Text string
}

func (d UnreadRemark) String() string {
	return fmt.Sprintf("%q on line %d was taken as a remark, but may be part of the answer.", d.Text, d.Line)
}

// SecondStart is a second line that names a start state, away from the first.
type SecondStart struct{ Line int }

func (d SecondStart) String() string {
	return fmt.Sprintf("Line %d names a start state again. All was read as one machine, but may be two.", d.Line)
}

// NoAcceptingMark is a table or a diagram that shows no accepting state.
type NoAcceptingMark struct{}

func (NoAcceptingMark) String() string {
	return "No state was read as accepting. A mark such as bold type, a colour or a circle may have been missed."
}

// ShortRows is a table in which some rows have fewer cells than the header.
type ShortRows struct{}

func (ShortRows) String() string {
	return "Some rows of the table are short. Their last cells were taken as empty, but others may be the missing ones."
}
