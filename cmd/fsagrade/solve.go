package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports"
)

func solveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve SPEC",
		Short: "Print an answer key",
		Long: `Print an answer to each problem of a spec, with the working for each construction.

The exit status is 1 if some problem is left without an answer that gets full marks.`,
		Example: `  fsagrade solve assignment.toml > key.md
  fsagrade solve assignment.toml --format latex > key.tex`,
		Args: arguments(1, 1),
	}
	write := addFormat(cmd, reports.AnswerKeyFormats())
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		spec, err := loadSpec(args[0])
		if err != nil {
			return err
		}
		solutions, err := grader.Solve(spec.Assignment)
		if err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		if err := write(reports.AnswerKey{Assignment: spec.Assignment, Solutions: solutions}); err != nil {
			return err
		}
		var status error
		for i, s := range solutions {
			if s.Fault != nil {
				tell("warning: %s: problem %q: %v", args[0], spec.Problems[i].ID, s.Fault)
				status = statusNo
			}
		}
		return status
	}
	return cmd
}
