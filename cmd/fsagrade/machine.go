package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// machineFlags say how to read a machine when there is no spec.
type machineFlags struct {
	alphabet []string
	problem  string
	plus     string
}

func addMachineFlags(cmd *cobra.Command) *machineFlags {
	f := &machineFlags{}
	cmd.Flags().StringSliceVar(&f.alphabet, "alphabet", nil,
		"the `SYMBOLS`, as in 0,1; with them, a JFLAP label such as \"0,1\" is read as it was meant")
	cmd.Flags().StringVar(&f.problem, "problem", "", "in a TeX document, read the picture marked \"% problem: `ID`\"")
	cmd.Flags().StringVar(&f.plus, "plus", "", "the `MEANING` of + in a regular expression: union or repeat")
	return f
}

func (f *machineFlags) read(path string) (formats.Reading, error) {
	meanings := map[string]regex.Syntax{"": regex.Either, "union": regex.PlusUnion, "repeat": regex.PlusRepeat}
	plus, known := meanings[f.plus]
	if !known {
		return formats.Reading{}, fmt.Errorf("--plus: %q is no meaning of +; write union or repeat", f.plus)
	}
	opts := formats.Options{Problem: f.problem, Expressions: true, Plus: plus}
	if f.alphabet != nil {
		var names []string
		for _, name := range f.alphabet {
			if trimmed := strings.TrimSpace(name); trimmed != "" {
				name = trimmed
			}
			names = append(names, name)
		}
		var err error
		opts.Alphabet, err = automata.NewAlphabet(names...)
		if err != nil {
			return formats.Reading{}, fmt.Errorf("--alphabet: %w", err)
		}
	}
	return submissions.ReadMachine(path, opts)
}

// readAloud is read, with the notes on standard error.
func (f *machineFlags) readAloud(path string) (formats.Reading, error) {
	reading, err := f.read(path)
	warn(path, reading)
	return reading, err
}

func warn(path string, reading formats.Reading) {
	for _, note := range reading.Notes {
		tell("warning: %s: %s", path, note)
	}
}
