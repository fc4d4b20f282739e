package main

import (
	"cmp"
	"fmt"
	"os"
	"runtime"
	"sync"

	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

func equivCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "equiv A B",
		Short: "Say whether two machines accept the same words",
		Long: `Compare two machines or regular expressions, and print a word that only one of
them accepts.

The exit status is 0 if they are equivalent, 1 if they are not, and 3 if the
work limit was reached first.`,
		Example: `  fsagrade equiv mine.jff yours.fa
  fsagrade equiv mine.jff yours.jff --alphabet 0,1 --format json`,
		Args: arguments(2, 2),
	}
	write := addFormat(cmd, reports.PairFormats())
	flags := addMachineFlags(cmd)
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		ballast := ballastFor(paths)
		var readings [2]formats.Reading
		var errs [2]error
		var readers sync.WaitGroup
		for i := range readings {
			readers.Go(func() { readings[i], errs[i] = flags.read(paths[i]) })
		}
		readers.Wait()
		if err := cmp.Or(errs[0], errs[1]); err != nil {
			return err
		}
		warn(paths[0], readings[0])
		warn(paths[1], readings[1])
		a, b := readings[0].Machine, readings[1].Machine
		alphabet, err := a.Alphabet.Union(b.Alphabet)
		if err != nil {
			return fmt.Errorf("%s and %s together: %w", paths[0], paths[1], err)
		}
		var first *automata.NFA
		readers.Go(func() { first = a.Over(alphabet).NFA() })
		second := b.Over(alphabet).NFA()
		readers.Wait()
		runtime.KeepAlive(ballast)
		c := automata.Decide(first, second, 1, automata.FullLimit())
		switch err := write(reports.Pair{A: paths[0], B: paths[1], Alphabet: alphabet, Comparison: c}); {
		case err != nil || c.Equivalent():
			return err
		case c.Different():
			return statusNo
		}
		return statusUndecided
	}
	return cmd
}

// ballastFor returns memory that is never touched, and so costs nothing, but
// keeps the collector from looking while large files are read: nearly all
// that reading allocates is still needed.
func ballastFor(paths []string) []byte {
	size := int64(0)
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			size += info.Size()
		}
	}
	return make([]byte, min(2*size, 128<<20))
}
