package wording

import "fmt"

// SubsetTask asks for the subset construction.
type SubsetTask struct{ AllowPartial bool }

func (SubsetTask) Subject() string           { return "DFA" }
func (SubsetTask) Extension() string         { return machineExtension }
func (SubsetTask) Help(symbol string) string { return tableHelp(symbol, "{p,q}") }

func (t SubsetTask) Demands() []string {
	return []string{completeness(t.AllowPartial), "Name each state by its set."}
}

// NotASet is a state whose name says no set. Example is one that does.
type NotASet struct{ State, Example string }

func (f NotASet) Name() string { return f.State }

func (f NotASet) Say(Voice) string {
	return fmt.Sprintf("The state %s is not named by a set of the NFA's states; name or label each state as in %s, or ∅.",
		f.State, f.Example)
}

// SetTwice is two states for one set.
type SetTwice struct{ First, Second, Set string }

func (f SetTwice) Say(Voice) string {
	return fmt.Sprintf("The states %s and %s both stand for %s; each set must be one state.", f.First, f.Second, f.Set)
}

// WrongStartSet is a construction that starts from the wrong set.
type WrongStartSet struct{ Set WrongSet }

func (f WrongStartSet) Say(Voice) string { return "The start state is wrong: " + f.Set.say() + "." }

// EmptyCell is a cell that should hold a set.
type EmptyCell struct{ State, Symbol string }

func (f EmptyCell) Say(Voice) string {
	return fmt.Sprintf("The cell for %s on %s is empty, but the NFA has a move there.", f.State, f.Symbol)
}

// CrowdedCell is a cell with several states.
type CrowdedCell struct{ State, Symbol string }

func (f CrowdedCell) Say(Voice) string {
	return fmt.Sprintf("The cell for %s on %s has several states; write them as one set, with a row of its own.",
		f.State, f.Symbol)
}

// WrongSetAcceptance is a set with the wrong mark.
type WrongSetAcceptance struct{ Set string }

func (f WrongSetAcceptance) Say(Voice) string {
	return "Check whether " + f.Set + " should accept: a set accepts if the NFA can be in an accepting state there."
}
