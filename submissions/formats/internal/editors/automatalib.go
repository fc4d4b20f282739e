package editors

import (
	"slices"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// automataLibFile holds the arguments of the DFA and NFA classes of Python's
// automata-lib, with lists for sets. PrairieLearn's editor uses the same keys,
// with a list of start states and a symbol that stands for ε.
type automataLibFile struct {
	States        jsonNames `json:"states"`
	InputSymbols  jsonNames `json:"input_symbols"`
	Transitions   jsonTable `json:"transitions"`
	InitialState  jsonNames `json:"initial_state"`
	FinalStates   jsonNames `json:"final_states"`
	EpsilonSymbol *string   `json:"epsilon_symbol"`
}

func readAutomataLib(d *draft.Draft, source string) error {
	var other struct {
		Stack present `json:"stack_symbols"`
		Tape  present `json:"tape_symbols"`
		Final present `json:"final_state"`
		Set   present `json:"final_states"`
	}
	err := unmarshal(source, &other)
	switch {
	case err != nil:
		return err
	case bool(other.Stack):
		return draft.NotAcceptor(0, draft.OtherKind("pda"))
	case bool(other.Tape):
		return draft.NotAcceptor(0, draft.OtherKind("turing"))
	case bool(other.Final):
		return draft.NotAcceptor(0, "a generalized NFA (GNFA), whose labels are regular expressions")
	case !bool(other.Set):
		return text.ErrorAt(0, `"final_states" is missing; list the accepting states, or write [] for none`)
	}
	var f automataLibFile
	if err := unmarshal(source, &f); err != nil {
		return err
	}
	if f.Transitions == nil {
		return text.ErrorAt(0, `"transitions" is missing; give the moves of each state, or write {} for none`)
	}
	d.Format = "automata-lib"
	d.ReadLabel = symbolLabel
	d.StartHelp = `name it under "initial_state"`
	for _, name := range f.States.names {
		d.State(string(name), string(name))
	}
	epsilon := ""
	if f.EpsilonSymbol != nil {
		epsilon = *f.EpsilonSymbol
	} else if f.InitialState.isList && !slices.Contains(f.InputSymbols.names, "e") {
		epsilon = "e"
	}
	for _, symbol := range f.InputSymbols.names {
		if symbol != "" && string(symbol) != epsilon {
			d.Declared = append(d.Declared, string(symbol))
		}
	}
	var failure error
	state := func(name string) int32 {
		q, listed := d.StateIndex[name]
		if !listed && failure == nil {
			failure = text.ErrorAt(text.LineOf(source, `"`+name+`"`),
				`the state %s is not in "states"; add it there or correct its name`, text.Quote(name))
		}
		return q
	}
	f.Transitions.each(func(from, symbol, to string) {
		if symbol == epsilon {
			symbol = ""
		}
		d.AddEdge(state(from), state(to), symbol, draft.Unplaced)
	})
	for _, name := range f.InitialState.names {
		q := state(string(name))
		if failure == nil {
			d.States[q].Start = true
		}
	}
	for _, name := range f.FinalStates.names {
		q := state(string(name))
		if failure == nil {
			d.States[q].Accept = true
		}
	}
	return failure
}
