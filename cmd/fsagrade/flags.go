package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/reports"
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
