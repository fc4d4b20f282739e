//go:build linux

package main

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"

	"golang.org/x/sync/errgroup"
)

// A trial is a command, and what came of running it.
type trial struct {
	args   []string
	times  []time.Duration
	output []byte
	failed bool
}

func command(args ...string) *trial { return &trial{args: args} }

// median returns 0 if the command crashed or was given up.
func (t *trial) median() time.Duration {
	if t.failed {
		return 0
	}
	return slices.Sorted(slices.Values(t.times))[len(t.times)/2]
}

// race times whole processes. They take turns, so that a busy moment falls on all alike.
func (b *bench) race(trials ...*trial) {
	syscall.Sync() // or writing the inputs back to disk would be timed too
	for round := range b.runs {
		for _, t := range trials {
			if t.failed || round >= 3 && t.median() > time.Second {
				continue
			}
			ctx, cancel := context.WithTimeout(context.Background(), b.patience)
			var output bytes.Buffer
			cmd := exec.CommandContext(ctx, t.args[0], b.withFreshFolder(t.args[1:])...)
			cmd.Stdout = &output
			began := time.Now()
			_ = cmd.Run() // the status tells: 1 is "not equivalent"
			t.times = append(t.times, time.Since(began))
			t.output = output.Bytes()
			t.failed = cmd.ProcessState.ExitCode() < 0 || cmd.ProcessState.ExitCode() > 1
			cancel()
		}
	}
}

func (b *bench) withFreshFolder(args []string) []string {
	args = slices.Clone(args)
	if i := slices.Index(args, freshFolder); i >= 0 {
		b.folders++
		args[i] = filepath.Join(b.scratch, fmt.Sprint("out-", b.folders))
	}
	return args
}

// runHelper does the jobs for which the benchmark starts itself again, and
// reports whether args name one.
func runHelper(args []string) bool {
	var err error
	switch {
	case len(args) == 2 && args[0] == "read":
		err = readAll(args[1], 1)
	case len(args) == 2 && args[0] == "read-in-parallel":
		err = readAll(args[1], runtime.NumCPU())
	case len(args) > 1 && args[0] == "peak":
		// Linux counts a parent's memory towards its child's peak, so the parent must be small.
		cmd := exec.Command(args[1], args[2:]...)
		if err = cmd.Run(); err == nil {
			fmt.Print(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss * 1024)
		}
	default:
		return false
	}
	if err != nil {
		log.Print(err)
		os.Exit(2)
	}
	return true
}

// readAll only reads every student's files, as any Go program would.
func readAll(dir string, jobs int) error {
	students, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	var readers errgroup.Group
	for job := range jobs {
		readers.Go(func() (err error) {
			for i := job; i < len(students) && err == nil; i += jobs {
				folder := filepath.Join(dir, students[i].Name())
				err = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
					if err == nil && !entry.IsDir() {
						_, err = os.ReadFile(path)
					}
					return err
				})
			}
			return err
		})
	}
	return readers.Wait()
}
