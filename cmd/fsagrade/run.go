package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports"
)

func runCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run FILE WORD...",
		Short: "Print the set of states after each symbol of a word",
		Long: `Run a machine on words. Write the empty word as "" or ε, and put spaces
between symbols that have several characters.

The exit status is 0 if every word is accepted, and otherwise 1.`,
		Example: `  fsagrade run ends-00.jff 100 001 ""
  fsagrade run turnstile.fa "coin push"`,
		Args: arguments(2, -1),
	}
	write := addFormat(cmd, reports.RunFormats())
	flags := addMachineFlags(cmd)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		reading, err := flags.readAloud(args[0])
		if err != nil {
			return err
		}
		m := reading.Machine
		if flags.alphabet == nil {
			// A file need not use its whole alphabet, so a new symbol is just rejected.
			wider, err := m.Alphabet.Covering(args[1:])
			if err != nil {
				return err
			}
			if wider.Len() > m.Alphabet.Len() {
				tell("warning: %s: the words have symbols outside %s, which the machine does not read", args[0], m.Alphabet)
			}
			m = m.Over(wider)
		}
		runs := reports.Runs{Machine: m}
		for _, text := range args[1:] {
			word, err := m.Alphabet.Parse(text)
			if err != nil {
				return fmt.Errorf("in the word %q, %w; correct the word or --alphabet", text, err)
			}
			runs.Words = append(runs.Words, word)
		}
		nfa := m.NFA()
		if err := write(runs); err != nil {
			return err
		}
		if slices.ContainsFunc(runs.Words, func(w automata.Word) bool { return !nfa.Accepts(w) }) {
			return statusNo
		}
		return nil
	}
	return cmd
}
