package wording

// EpsilonFreeTask asks for a given machine without its ε-moves.
type EpsilonFreeTask struct{}

func (EpsilonFreeTask) Subject() string           { return "NFA" }
func (EpsilonFreeTask) Extension() string         { return machineExtension }
func (EpsilonFreeTask) Help(symbol string) string { return dfaTableHelp(symbol, "p", "{p,q}") }

func (EpsilonFreeTask) Demands() []string {
	return []string{"Remove the ε-moves, and keep the states and their names."}
}

// EmptyMoveLeft is an ε-move that was not removed.
type EmptyMoveLeft struct{ From, To string }

func (f EmptyMoveLeft) Say(Voice) string {
	return "There is still an ε-move from " + f.From + " to " + f.To + "; all of them must go."
}

// The headings of the table that [RemovalByClosures] introduces.
const (
	GivenStateHeading     = "State"
	ClosureOfStateHeading = "ε-closure"
)

// RemovalByClosures explains how ε-moves are removed.
type RemovalByClosures struct{}

func (RemovalByClosures) Say(Voice) string {
	return "Find the ε-closure of each state. A new move takes the closure, reads the symbol, and takes the closure " +
		"again. A state accepts if its closure has an accepting state."
}
