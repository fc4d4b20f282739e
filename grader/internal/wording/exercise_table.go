package wording

// TableTask asks for the table of a given machine.
type TableTask struct{}

func (TableTask) Subject() string           { return "table" }
func (TableTask) Extension() string         { return machineExtension }
func (TableTask) Help(symbol string) string { return tableHelp(symbol, "p") }
func (TableTask) Demands() []string         { return nil }

// UnknownState is a state that the given machine lacks.
type UnknownState struct{ State string }

func (f UnknownState) Name() string { return f.State }

func (f UnknownState) Say(Voice) string {
	return "The given machine has no state " + f.State + "; use its own names."
}

// MissingState is a state of the given machine that has no row.
type MissingState struct{ State string }

func (f MissingState) Say(Voice) string { return "The state " + f.State + " is missing." }

// WrongStart is a start mark on the wrong row.
type WrongStart struct{}

func (WrongStart) Say(Voice) string { return "The start state is wrong." }

// WrongAcceptance is a row with the wrong mark.
type WrongAcceptance struct{ State string }

func (f WrongAcceptance) Say(Voice) string { return "Check whether " + f.State + " accepts." }

// StateTwice is two spellings of one state's name.
type StateTwice struct{ First, Second string }

func (f StateTwice) Say(Voice) string {
	return f.First + " and " + f.Second + " are the same state of the given machine; give it one row."
}

// ExtraEmptyMove is an ε-move in the table of a machine that has none.
type ExtraEmptyMove struct{ State string }

func (f ExtraEmptyMove) Say(Voice) string {
	return f.State + " has an ε-move, but the given machine has none."
}
