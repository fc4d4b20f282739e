package main

import (
	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports"
)

func showCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "show FILE",
		Short: "Show how a file was read, and what it accepts",
		Example: `  fsagrade show ends-00.jff
  fsagrade show ends-00.jff --alphabet 0,1 --format json`,
		Args: arguments(1, 1),
	}
	write := addFormat(cmd, reports.PortraitFormats())
	flags := addMachineFlags(cmd)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		reading, err := flags.readAloud(args[0])
		if err != nil {
			return err
		}
		return write(reports.Portrait{
			File: args[0], Format: reading.Format, Machine: reading.Machine, Notes: reading.Notes,
			Summary: reading.Machine.NFA().Summarize(automata.FullLimit()),
		})
	}
	return cmd
}
