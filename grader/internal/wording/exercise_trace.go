package wording

import (
	"fmt"
	"strings"
)

// TraceTask asks for the runs of a given machine.
type TraceTask struct{ Runs []Run }

// A Run is one line of a trace.
type Run struct {
	Label        string
	Symbols      int
	NeedsVerdict bool
}

func (TraceTask) Subject() string   { return "trace" }
func (TraceTask) Extension() string { return textExtension }

func (t TraceTask) Help(string) string {
	help := "Write a line for each, with the set at the start, the set after each symbol, and accept or reject:\n"
	for _, run := range t.Runs {
		help += "\n" + run.Label + ": {...}" + strings.Repeat(" {...}", run.Symbols)
		if run.NeedsVerdict {
			help += " accept"
		}
	}
	return help
}

func (t TraceTask) Demands() []string {
	var labels []string
	for _, run := range t.Runs {
		labels = append(labels, run.Label)
	}
	return []string{"Trace: " + strings.Join(labels, ", ") + "."}
}

// A Step is one set of a run.
type Step struct {
	Run    string
	Read   int    // how many symbols
	Symbol string // the last of them
}

func (s Step) opening() string {
	if s.Read == 0 {
		return "For " + s.Run + ", the set before any symbol"
	}
	return fmt.Sprintf("For %s, the set after symbol %d (%s)", s.Run, s.Read, s.Symbol)
}

// MissingRun is a run without any set.
type MissingRun struct{ Run string }

func (f MissingRun) Say(Voice) string {
	return fmt.Sprintf(`There are no sets for %s; add a line that starts with "%[1]s:".`, f.Run)
}

// MissingStep is a run that ends early.
type MissingStep struct{ Step Step }

func (f MissingStep) Say(Voice) string { return f.Step.opening() + " is missing." }

// UnknownInStep is a set with a name that is no state.
type UnknownInStep struct {
	Step Step
	Name string
}

func (f UnknownInStep) Say(Voice) string {
	return f.Step.opening() + " has " + f.Name + ", which is not a state of the machine."
}

// WrongStep is a wrong set.
type WrongStep struct {
	Step Step
	Set  WrongSet
}

func (f WrongStep) Say(Voice) string { return f.Step.opening() + " is wrong: " + f.Set.say() + "." }

// TooManySteps is a run that goes on past its word.
type TooManySteps struct {
	Run  string
	Sets int
}

func (f TooManySteps) Say(Voice) string {
	return fmt.Sprintf("For %s, there are %d sets; write one for the start, and one after each symbol.", f.Run, f.Sets)
}

// WrongVerdict is accept for reject, or the other way.
type WrongVerdict struct{ Run string }

func (f WrongVerdict) Say(Voice) string {
	return "For " + f.Run + ", the verdict is wrong: a word is accepted if its last set has an accepting state."
}

// MissingVerdict is a run with neither.
type MissingVerdict struct{ Run string }

func (f MissingVerdict) Say(Voice) string {
	return "For " + f.Run + ", the verdict is missing; end the line with accept or reject."
}
