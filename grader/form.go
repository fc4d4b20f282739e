package grader

// An Input is a kind of control in which a student gives an answer.
type Input string

// The kinds of input.
const (
	MachineInput    Input = "machine"    // a diagram or a table
	ExpressionInput Input = "expression" // a regular expression
	PhraseInput     Input = "phrase"     // one line of text
	LinesInput      Input = "lines"      // several lines, in a notation
	ProofInput      Input = "proof"      // text or files for a person to read
)

// A Form says what an editor should offer for the answer to a problem.
type Form struct {
	Input      Input
	EmptyMoves bool   // the machine may need empty moves
	Template   string // text to start from
}

// Form returns what an editor should offer for an answer to p. A problem of no known type gets a machine.
func (p *Problem) Form() Form {
	if e := exercises[p.Type]; e != nil {
		return e.form(p)
	}
	return Form{Input: MachineInput}
}

// plainForm is the form of an exercise whose problems all have the same one.
func plainForm(input Input) func(*Problem) Form {
	return func(*Problem) Form { return Form{Input: input} }
}
