package reports

import (
	"io"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
)

// MachineFormats returns the ways to write a machine.
func MachineFormats() []Format[*automata.Machine] {
	return []Format[*automata.Machine]{
		machineFormat("table", machine.WriteTable),
		machineFormat("fa", machine.WriteArrows),
		machineFormat("jff", machine.WriteJFLAP),
		machineFormat("dot", machine.WriteDOT),
		machineFormat("tikz", machine.WriteTikZ),
		machineFormat("svg", machine.WriteSVG),
		machineFormat("mermaid", machine.WriteMermaid),
		machineFormat("regex", machine.WriteExpression),
	}
}

func machineFormat(name string, write func(io.Writer, *automata.Machine) error) Format[*automata.Machine] {
	return Format[*automata.Machine]{
		Name:  name,
		Write: func(w io.Writer, m *automata.Machine, _ Options) error { return write(w, m) },
	}
}

// MachineText returns m in the arrow form of a typed answer.
func MachineText(m *automata.Machine) string { return machine.Text(m) }

// A Portrait is how a file was read, and what its machine accepts.
type Portrait struct {
	File, Format string
	Machine      *automata.Machine
	Summary      automata.Summary
	Notes        []string
}

// PortraitFormats returns the ways to write a Portrait. The first is the default.
func PortraitFormats() []Format[Portrait] {
	return textAndJSON(func(v Portrait) account { return machine.Portrait(v) })
}

// A Pair is the comparison of the machines in two files.
type Pair struct {
	A, B     string
	Alphabet *automata.Alphabet
	automata.Comparison
}

// PairFormats returns the ways to write a Pair. The first is the default.
func PairFormats() []Format[Pair] {
	return textAndJSON(func(v Pair) account { return machine.Pair(v) })
}

// Runs are words to run through a machine.
type Runs struct {
	Machine *automata.Machine
	Words   []automata.Word
}

// RunFormats returns the ways to write Runs. The first is the default.
func RunFormats() []Format[Runs] {
	return textAndJSON(func(v Runs) account { return machine.Runs(v) })
}

// A Validation is what each problem of a spec asks for, and what is wrong with it.
type Validation struct {
	*grader.Assignment
	Languages        []automata.Summary // beside Problems
	Faults, Warnings []string
}

// ValidationFormats returns the ways to write a Validation. The first is the
// default, and leaves the faults and warnings to standard error.
func ValidationFormats() []Format[Validation] {
	return textAndJSON(func(v Validation) account { return machine.Validation(v) })
}

// An account is something about machines that is written for a person or for a program.
type account interface {
	WriteText(w io.Writer, terminal display.Terminal) error
	WriteJSON(w io.Writer) error
}

func textAndJSON[T any](accountOf func(T) account) []Format[T] {
	writeText := func(w io.Writer, v T, opts Options) error { return accountOf(v).WriteText(w, opts.terminal()) }
	writeJSON := func(w io.Writer, v T, _ Options) error { return accountOf(v).WriteJSON(w) }
	return []Format[T]{{Name: "text", Write: writeText}, {Name: "json", Write: writeJSON}}
}
