package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports"
)

func convertCommand() *cobra.Command {
	var determinize, minimize bool
	var out string
	cmd := &cobra.Command{
		Use:   "convert FILE --to FORMAT",
		Short: "Write a machine in another format",
		Example: `  fsagrade convert ends-00.jff --to table
  fsagrade convert ends-00.fa --out ends-00.jff
  fsagrade convert ends-00.jff --determinize --to table`,
		Args: arguments(1, 1),
	}
	list := reports.MachineFormats()
	to := addChoice(cmd, "to", "the format to write", formatNames(list), -1)
	flags := addMachineFlags(cmd)
	cmd.Flags().BoolVar(&determinize, "determinize", false,
		"apply the subset construction, and name each state by its subset")
	cmd.Flags().BoolVar(&minimize, "minimize", false, "write the minimal complete DFA")
	cmd.Flags().StringVar(&out, "out", "", "write to this `FILE`, in UTF-8; its extension can stand in for --to")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if to.chosen < 0 && to.Set(formatOfFile(out)) != nil {
			return errors.New("--to is missing; choose one of " + strings.Join(to.words, ", "))
		}
		if err := checkOutput(out, args[0]); err != nil {
			return err
		}
		reading, err := flags.readAloud(args[0])
		if err != nil {
			return err
		}
		m := reading.Machine
		if minimize {
			var d *automata.DFA
			d, err = m.NFA().Minimal(automata.FullLimit())
			if err == nil {
				m = d.Machine(m.Alphabet)
			}
		} else if determinize {
			m, err = m.Determinize(automata.FullLimit())
		}
		if err != nil {
			return fmt.Errorf("%s: its DFA is too large: %w; convert it without --determinize and --minimize", args[0], err)
		}
		var text bytes.Buffer
		if err := list[to.chosen].Write(&text, m, reports.Options{}); err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		if out != "" {
			return announce("the machine", out, nil, writeWhole(out, text.Bytes()))
		}
		_, err = text.WriteTo(os.Stdout)
		return err
	}
	return cmd
}
