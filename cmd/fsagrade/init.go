package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
)

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init DIR",
		Short: "Write a working assignment to start from",
		Long: `Write a spec with three problems to DIR/assignment.toml, and a sample
student's answers to DIR/class. No existing file is overwritten.`,
		Example: `  fsagrade init hw1`,
		Args:    arguments(1, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			if err := problems.Init(args[0]); err != nil {
				return err
			}
			spec := reports.Plain(filepath.Join(args[0], "assignment.toml"))
			class := reports.Plain(filepath.Join(args[0], "class"))
			fmt.Printf("Wrote %s and a sample student. Try:\n  fsagrade validate %[1]s\n  fsagrade grade %[1]s %s\n",
				spec, class)
			return nil
		},
	}
}
