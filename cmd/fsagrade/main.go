// Fsagrade grades finite-automata homework by exact language equivalence.
//
// Run "fsagrade --help" for its commands.
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// An exitStatus ends a command that has said all it has to say.
type exitStatus int

const (
	statusNo        exitStatus = 1 // the answer to the command's question
	statusTrouble   exitStatus = 2 // a wrong call, a bad spec or an unreadable file
	statusUndecided exitStatus = 3
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// version is set by the release script.
var version string

func main() {
	err := rootCommand().Execute()
	if status, ok := errors.AsType[exitStatus](err); ok {
		os.Exit(int(status))
	} else if err != nil {
		fmt.Fprint(os.Stderr, errorText(err))
		os.Exit(int(statusTrouble))
	}
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "fsagrade",
		Short: "Grade finite-automata homework by exact language equivalence",
		Example: `  fsagrade grade assignment.toml submissions.zip --out reports
  fsagrade watch
  fsagrade equiv mine.jff yours.fa`,
		Version:       buildVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
		// Without these, cobra's own message would have several lines.
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return cmd.Help()
			}
			if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
				return fmt.Errorf("unknown command %q; did you mean %s?", args[0], near[0])
			}
			return fmt.Errorf("unknown command %q; see fsagrade --help", args[0])
		},
		SuggestionsMinimumDistance: 2,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	cobra.EnableCommandSorting = false
	for _, group := range []struct {
		title    string
		commands []*cobra.Command
	}{
		{"For instructors:", []*cobra.Command{
			initCommand(), validateCommand(), solveCommand(), gradeCommand(), packCommand(),
		}},
		{"For students:", []*cobra.Command{checkCommand(), watchCommand()}},
		{"For single machines:", []*cobra.Command{showCommand(), runCommand(), equivCommand(), convertCommand()}},
	} {
		root.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
		for _, cmd := range group.commands {
			cmd.GroupID = group.title
			root.AddCommand(cmd)
		}
	}
	return root
}

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok {
		return info.Main.Version
	}
	return version
}
