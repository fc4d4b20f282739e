package wording

import "fmt"

// This file words the steps of worked solutions.

// MinimalSolution introduces a minimal DFA.
type MinimalSolution struct {
	States  int
	Trimmed bool // its dead state is left out
}

func (f MinimalSolution) Say(Voice) string {
	if f.Trimmed {
		return "This is the minimal DFA without its dead state, which leaves " + plural(f.States, "state") + "."
	}
	return "This is the minimal DFA, with " + plural(f.States, "state") + "."
}

// SubsetSolution introduces the table of a subset construction.
type SubsetSolution struct {
	Start      string
	EmptyMoves bool
}

func (f SubsetSolution) Say(Voice) string {
	closure := ""
	if f.EmptyMoves {
		closure = ", and then add all that empty moves reach"
	}
	return fmt.Sprintf("Begin with %s, where the machine can be before it reads anything. For each set and symbol, "+
		"follow the moves on that symbol from every member%s. A new set gets rows of its own. "+
		"A set accepts if one of its members does.", f.Start, closure)
}

// Header returns the names of the columns of the table.
func (f SubsetSolution) Header() []string {
	if f.EmptyMoves {
		return []string{"Set", "Symbol", "Moves lead to", "With empty moves", "New set"}
	}
	return []string{"Set", "Symbol", "Moves lead to", "New set"}
}

// Novelty fills the last column of the table.
func (SubsetSolution) Novelty(isNew bool) string {
	if isNew {
		return "yes"
	}
	return "no"
}

// OneOfMany says that an open problem has other right answers.
type OneOfMany struct{}

func (OneOfMany) Say(Voice) string { return "Other languages may be right too." }

// SolvedFrom says which machine a solution starts from.
type SolvedFrom struct{ Problem string }

func (f SolvedFrom) Say(Voice) string {
	return "This starts from the answer to " + f.Problem + " above. Each student starts from their own."
}

// SolvedByHand stands for the solution to a problem that a person grades.
type SolvedByHand struct{}

func (SolvedByHand) Say(Voice) string {
	return "This problem is graded by hand, so it has no answer here."
}
