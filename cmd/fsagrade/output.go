package main

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
)

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" }

func stdoutOptions() reports.Options {
	width, _, _ := term.GetSize(int(os.Stdout.Fd())) // 0 unless it is a terminal
	return reports.Options{
		Width:  max(width, 0),
		Color:  isTerminal(os.Stdout) && os.Getenv("NO_COLOR") == "",
		Getenv: os.Getenv,
		Now:    time.Now(),
	}
}

// errorText gives each fault of a spec a line, and any other error one line.
func errorText(err error) string {
	lines := []string{err.Error()}
	if bad, ok := errors.AsType[*problems.SpecError](err); ok {
		lines = bad.Faults
	}
	var b strings.Builder
	for _, line := range lines {
		fmt.Fprintln(&b, "fsagrade:", reports.Plain(line))
	}
	return b.String()
}

// tell writes a diagnostic.
func tell(format string, args ...any) {
	fmt.Fprintln(os.Stderr, reports.Plain(fmt.Sprintf(format, args...)))
}

// tellRowless warns of what a CSV cannot show, because it is about no one student.
func tellRowless(report *reports.Report) {
	for _, doubt := range report.Doubts {
		tell("warning: %s", doubt)
	}
	if count := len(report.Unmatched); count > 0 {
		tell("warning: Files that belong to no student: %d. --out and --format json list them.", count)
	}
}

// writeReports writes the files of --out.
func writeReports(dir string, files []reports.File, inputs []string) error {
	notices, err := reports.WriteFolder(dir, files, inputs)
	return announce("the reports", dir, notices, err)
}

// announce says how writing something went.
func announce(what, path string, notices []string, err error) error {
	for _, notice := range notices {
		tell("warning: %s", notice)
	}
	if err == nil {
		tell("Wrote %s to %s", what, path)
	}
	return err
}
