package main

import (
	"errors"
	"os"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
)

// classMemory is where the garbage collector starts to work harder, so that a
// class with answers at the work limit stays within 512 MB.
const classMemory = 320 << 20

func gradeCommand() *cobra.Command {
	var jobs int
	var out string
	cmd := &cobra.Command{
		Use:   "grade SPEC PATH",
		Short: "Grade a class",
		Long: `Grade a class against a spec. PATH is the zip that Canvas, Moodle, Blackboard,
Brightspace or Gradescope gave you, or a folder: that zip unpacked, cloned
repositories, a folder for each student, or loose files.

The exit status is 0 once grading has run, whatever the marks.`,
		Example: `  fsagrade grade assignment.toml submissions
  fsagrade grade assignment.toml submissions.zip --out reports
  fsagrade grade assignment.toml submissions --format csv > grades.csv`,
		Args: arguments(2, 2),
	}
	write := addFormat(cmd, reports.ClassFormats())
	layout := addChoice(cmd, "layout", "how PATH is arranged, if it is not detected", submissions.Layouts(), -1)
	cmd.Flags().IntVarP(&jobs, "jobs", "j", runtime.GOMAXPROCS(0), "grade `N` students at a time")
	cmd.Flags().StringVar(&out, "out", "", "write the reports and each student's feedback into `DIR`")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if jobs < 1 {
			return errors.New("--jobs must be 1 or more")
		}
		debug.SetMemoryLimit(classMemory)
		spec, err := problems.Load(args[0])
		if err != nil {
			return err
		}
		class, err := submissions.OpenClass(args[1], spec.Assignment, layout.String())
		if err != nil {
			return err
		}
		defer class.Close()
		tell("Layout: %s. Students: %d.", class.Layout, len(class.Students))
		report := &reports.Report{Assignment: spec.Assignment, Layout: class.Layout, Unmatched: class.Unmatched}
		report.Students = spec.GradeClass(class.Students, jobs, progress(len(class.Students)))
		if err := write(report); err != nil || out == "" {
			return err
		}
		return writeReports(out, reports.ClassFiles(report), spec.Files)
	}
	return cmd
}

// progress returns what to call after each student. It draws only on a terminal.
func progress(students int) func() {
	if !isTerminal(os.Stderr) {
		return func() {}
	}
	bar := progressbar.NewOptions(students,
		progressbar.OptionSetWriter(os.Stderr),
		progressbar.OptionSetDescription("Grading"),
		progressbar.OptionShowCount(),
		progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionThrottle(50*time.Millisecond),
		progressbar.OptionClearOnFinish())
	return func() { _ = bar.Add(1) } // a bar that cannot be drawn is no reason to stop
}
