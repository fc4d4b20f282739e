package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// classMemory is where the garbage collector starts to work harder, so that a
// class with answers at the work limit stays within 512 MB.
const classMemory = 320 << 20

// classGrowth is by how many percent the heap may grow between collections. Most of it is results, which stay.
const classGrowth = 200

// writingMemory takes the place of classMemory while the reports are written. That needs
// no sudden room, and a large class's results would otherwise keep the collector running.
const writingMemory = 460 << 20

type gradeFlags struct {
	jobs                              int
	out, gradebook, column, overrides string
	format                            fmt.Stringer
	scale                             bool
	layout                            *choiceFlag
	write                             func(*reports.Report) error
}

func gradeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "grade SPEC PATH",
		Short: "Grade a class",
		Long: `Grade a class. SPEC is the assignment's TOML file, or the folder that has
assignment.toml.

PATH is the zip that Canvas, Moodle, Blackboard, Brightspace or Gradescope gave
you. It can also be a folder that holds the unpacked zip, cloned repositories,
a folder for each student, or loose files.

With --out DIR, open DIR/index.html to see the class and to grade by hand.

The exit status is 0 once grading has run, whatever the marks.`,
		Example: `  fsagrade grade assignment.toml submissions
  fsagrade grade assignment.toml submissions.zip --out reports
  fsagrade grade assignment.toml submissions.zip --out reports --gradebook export.csv
  fsagrade grade assignment.toml submissions --format csv > grades.csv`,
		Args: arguments(2, 2),
	}
	f := &gradeFlags{write: addFormat(cmd, reports.ClassFormats())}
	f.format = cmd.Flag("format").Value
	f.layout = addChoice(cmd, "layout", "how PATH is arranged, if it is not detected", submissions.Layouts(), -1)
	cmd.Flags().IntVarP(&f.jobs, "jobs", "j", runtime.GOMAXPROCS(0), "grade `N` students at a time")
	cmd.Flags().StringVar(&f.out, "out", "", "write the reports and each student's feedback into `DIR`")
	cmd.Flags().StringVar(&f.gradebook, "gradebook", "",
		"put a filled-in copy of this exported gradebook `FILE` among the reports")
	cmd.Flags().StringVar(&f.column, "column", "", "the `HEADING` of the gradebook's column to fill in")
	cmd.Flags().BoolVar(&f.scale, "scale", false, "scale the totals in the gradebook to its column's maximum")
	cmd.Flags().StringVar(&f.overrides, "overrides", "",
		"a CSV `FILE` of student, problem, points and reason (default: overrides.csv beside the spec)")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		switch {
		case f.jobs < 1:
			return errors.New("--jobs must be 1 or more")
		case f.gradebook != "" && f.out == "":
			return errors.New("--gradebook needs --out, the folder for its filled-in copy")
		case f.column != "" && f.gradebook == "":
			return errors.New("--column needs --gradebook")
		case f.scale && f.gradebook == "":
			return errors.New("--scale needs --gradebook, whose column gives the maximum to scale to")
		}
		debug.SetMemoryLimit(classMemory)
		debug.SetGCPercent(classGrowth)
		spec, err := loadSpec(args[0])
		if err != nil {
			return err
		}
		for _, warning := range spec.Warnings {
			tell("warning: %s", warning)
		}
		if !cmd.Flags().Changed("overrides") {
			f.overrides = spec.OverridesFile()
		}
		return f.grade(spec, args[1])
	}
	return cmd
}

// grade reads every input before it grades anyone, so that a mistake in one is reported at once.
func (f *gradeFlags) grade(spec *problems.Spec, path string) error {
	gradebook, err := f.readGradebook(spec)
	if err != nil {
		return err
	}
	class, err := submissions.OpenClass(path, spec.Assignment, f.layout.String())
	if err != nil {
		return err
	}
	defer class.Close()
	tell("Layout: %s. Students: %d.", class.Layout, len(class.Students))
	var overrides []problems.Override
	if f.overrides != "" {
		warnOfEncoding(f.overrides)
		overrides, err = spec.LoadOverrides(f.overrides, class.Students)
		if err != nil {
			return err
		}
		tell("Scores set in %s: %d.", f.overrides, len(overrides))
	}

	report := &reports.Report{Assignment: spec.Assignment, Layout: class.Layout, Unmatched: class.Unmatched}
	report.PassedOver = class.PassedOver
	report.Sources = class.Sources
	report.Students = spec.GradeClass(class.Students, f.jobs, progress("Grading", len(class.Students)))
	for _, o := range overrides {
		report.Students[o.Student].Results[o.Problem].SetScore(o.Points, o.Reason)
	}
	report.Doubts = append(class.Doubts(), spec.ClassDoubts(report.Students)...)
	if f.format.String() == "csv" {
		tellRowless(report)
	}
	if err := f.write(report); err != nil || f.out == "" {
		return err
	}
	files := reports.ClassFiles(report)
	if gradebook != nil {
		file, notices := gradebook.Fill(report)
		for _, notice := range notices {
			tell("%s", notice)
		}
		files = append(files, file)
	}
	debug.SetMemoryLimit(writingMemory)
	return writeReports(f.out, withProgress(files), append(spec.Files, path, f.gradebook, f.overrides))
}

// withProgress returns files that move a progress bar as they are written.
func withProgress(files []reports.File) []reports.File {
	advance := progress("Writing", len(files))
	if advance == nil {
		return files
	}
	counted := make([]reports.File, len(files))
	for i, file := range files {
		write := func(w io.Writer) error {
			defer advance()
			return file.Write(w)
		}
		counted[i] = reports.File{Name: file.Name, Write: write}
	}
	return counted
}

func (f *gradeFlags) readGradebook(spec *problems.Spec) (*reports.Gradebook, error) {
	if f.gradebook == "" {
		return nil, nil
	}
	data, err := submissions.ReadFile(f.gradebook, formats.MaxAnswerBytes)
	if err != nil {
		return nil, err
	}
	gradebook, err := reports.ReadGradebook(f.gradebook, data, f.column, spec.Title)
	if err != nil || !f.scale {
		return gradebook, err
	}
	return gradebook, gradebook.Scale()
}

// progress returns what to call after each of some steps. It is nil unless there is a terminal to draw on.
func progress(description string, steps int) func() {
	if !isTerminal(os.Stderr) {
		return nil
	}
	bar := progressbar.NewOptions(steps,
		progressbar.OptionSetWriter(os.Stderr),
		progressbar.OptionSetDescription(description),
		progressbar.OptionShowCount(),
		progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionThrottle(50*time.Millisecond),
		progressbar.OptionClearOnFinish())
	return func() { _ = bar.Add(1) } // a bar that cannot be drawn is no reason to stop
}
