package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// arguments checks the number of arguments; a negative most means any number.
func arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || most >= 0 && len(args) > most {
			return fmt.Errorf("wrong number of arguments; the usage is: %s", cmd.UseLine())
		}
		return nil
	}
}

// A choiceFlag takes one of a list of words, and completes them in the shell.
type choiceFlag struct {
	words  []string
	chosen int // -1 for none
}

func addChoice(cmd *cobra.Command, name, usage string, words []string, initial int) *choiceFlag {
	f := &choiceFlag{words, initial}
	cmd.Flags().Var(f, name, usage+": "+strings.Join(words, ", "))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
	return f
}

func (f *choiceFlag) Type() string { return "NAME" }

func (f *choiceFlag) String() string {
	if f.chosen < 0 {
		return ""
	}
	return f.words[f.chosen]
}

func (f *choiceFlag) Set(word string) error {
	for i, known := range f.words {
		if strings.EqualFold(word, known) {
			f.chosen = i
			return nil
		}
	}
	return fmt.Errorf("choose one of %s", strings.Join(f.words, ", "))
}

// addFormat adds --format, and returns what writes to standard output with it.
func addFormat[T any](cmd *cobra.Command, list []reports.Format[T]) func(T) error {
	flag := addChoice(cmd, "format", "what to print", formatNames(list), 0)
	return func(value T) error { return list[flag.chosen].Write(os.Stdout, value, stdoutOptions()) }
}

func formatNames[T any](list []reports.Format[T]) []string {
	var names []string
	for _, f := range list {
		names = append(names, f.Name)
	}
	return names
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" }

func stdoutOptions() reports.Options {
	return reports.Options{Color: isTerminal(os.Stdout) && os.Getenv("NO_COLOR") == "", Getenv: os.Getenv, Now: time.Now()}
}

// machineFlags say how to read a machine when there is no spec.
type machineFlags struct {
	alphabet []string
	problem  string
}

func addMachineFlags(cmd *cobra.Command) *machineFlags {
	f := &machineFlags{}
	cmd.Flags().StringSliceVar(&f.alphabet, "alphabet", nil, "the `SYMBOLS`, as in 0,1; with them, a JFLAP label such as \"0,1\" is read as it was meant")
	cmd.Flags().StringVar(&f.problem, "problem", "", "in a TeX document, read the picture marked \"% problem: `ID`\"")
	return f
}

func (f *machineFlags) read(path string) (formats.Reading, error) {
	opts := formats.Options{Problem: f.problem}
	if f.alphabet != nil {
		var names []string
		for _, name := range f.alphabet {
			if trimmed := strings.TrimSpace(name); trimmed != "" {
				name = trimmed
			}
			names = append(names, name)
		}
		var err error
		if opts.Alphabet, err = automata.NewAlphabet(names...); err != nil {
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

// writeReports writes the files of --out.
func writeReports(dir string, files []reports.File, inputs []string) error {
	notices, err := reports.WriteFolder(dir, files, inputs)
	return announce("the reports", dir, notices, err)
}

// announce says how writing something went.
func announce(what, path string, notices []string, err error) error {
	for _, notice := range notices {
		tell("warning: %s", notice)
	}
	if err == nil {
		tell("Wrote %s to %s", what, path)
	}
	return err
}
