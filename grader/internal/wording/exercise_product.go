package wording

import "fmt"

// ProductTask asks for the product of two DFAs. Partial is set if one of them lacks a move.
type ProductTask struct {
	Operation string
	Partial   bool
}

func (ProductTask) Subject() string   { return "DFA" }
func (ProductTask) Extension() string { return machineExtension }

func (ProductTask) Help(symbol string) string { return dfaTableHelp(symbol, "(p,q)", "(r,s)") }

func dfaTableHelp(symbol, from, to string) string {
	return "Write a table with a column for each symbol. Put -> before the start\n" +
		"and * before each accepting state, as in this row:\n\n" +
		fmt.Sprintf("state     %s\n->*%-6s %s", symbol, from, to)
}

func (t ProductTask) Demands() []string {
	demands := []string{
		"Build the product for the " + t.Operation + " of the first machine and the second.",
		"Name each state by its pair, as in (p,q).",
	}
	if t.Partial {
		demands = append(demands, "Where one machine has no move, write ∅ for its state, as in (p,∅).")
	}
	return demands
}

// acceptingPairs ends the sentence "A pair accepts if".
var acceptingPairs = map[string]string{
	"intersection": "both of its states accept",
	"union":        "at least one of its states accepts",
	"difference":   "its first state accepts and its second does not",
}

// NotAPair is a state whose name says no pair, or more than one. Example is one that does.
type NotAPair struct{ State, Example string }

func (f NotAPair) Name() string { return f.State }

func (f NotAPair) Say(Voice) string {
	return fmt.Sprintf("The state %s does not name one state of each machine; name or label each state as in %s.",
		f.State, f.Example)
}

// PairTwice is two states for one pair.
type PairTwice struct{ First, Second, Pair string }

func (f PairTwice) Say(Voice) string {
	return fmt.Sprintf("The states %s and %s both stand for %s; each pair must be one state.", f.First, f.Second, f.Pair)
}

// WrongMove is a wrong cell in the table of a DFA.
type WrongMove struct {
	State, Symbol    string
	Missing, Several bool
}

func (f WrongMove) Say(Voice) string {
	fault := "leads to the wrong state"
	if f.Missing {
		fault = "is missing"
	} else if f.Several {
		fault = "leads to several states, and must lead to one"
	}
	return fmt.Sprintf("The move from %s on %s %s.", f.State, f.Symbol, fault)
}

// WrongPairAcceptance is a pair with the wrong mark.
type WrongPairAcceptance struct{ Pair, Operation string }

func (f WrongPairAcceptance) Say(Voice) string {
	return fmt.Sprintf("Check whether %s should accept: in the %s, a pair accepts if %s.",
		f.Pair, f.Operation, acceptingPairs[f.Operation])
}

// PairHeading heads the first column of the table that [PairsReached] introduces.
const PairHeading = "Pair"

// PairsReached explains how a product is built.
type PairsReached struct{ Start, Operation string }

func (f PairsReached) Say(Voice) string {
	return fmt.Sprintf("Start at %s, and move both machines on each symbol until no new pair is reached. "+
		"A pair accepts if %s.", f.Start, acceptingPairs[f.Operation])
}
