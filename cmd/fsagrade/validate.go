package main

import (
	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
)

func validateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "validate SPEC",
		Short: "Check a spec for mistakes",
		Long: `Check that a spec's references and examples agree and that its rules can be
met, and print each language's shortest words and minimal size.

The exit status is 0 if the spec is sound, and 1 if it has any fault.`,
		Example: `  fsagrade validate assignment.toml`,
		Args:    arguments(1, 1),
	}
	write := addFormat(cmd, reports.ValidationFormats())
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		v, err := problems.Validate(args[0])
		if err != nil {
			return err
		}
		err = write(reports.Validation(*v))
		for _, warning := range v.Warnings {
			tell("warning: %s", warning)
		}
		for _, fault := range v.Faults {
			tell("fsagrade: %s", fault)
		}
		if err == nil && len(v.Faults) > 0 {
			return statusNo
		}
		return err
	}
	return cmd
}
