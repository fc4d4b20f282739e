package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
)

func watchCommand() *cobra.Command {
	var specPath string
	var poll, open bool
	cmd := &cobra.Command{
		Use:   "watch [PATH...]",
		Short: "Check again on every save",
		Long:  `Run check, and run it again whenever an answer or the spec changes. Ctrl-C stops it.`,
		Example: `  fsagrade watch
  fsagrade watch --open
  fsagrade watch answers --spec hw2/assignment.toml`,
	}
	addSpecFlag(cmd, &specPath)
	cmd.Flags().BoolVar(&open, "open", false, "also keep a page with pictures up to date in the browser")
	cmd.Flags().BoolVar(&poll, "poll", false, "look for changes several times a second, without file events")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		specPath, paths, err := locate(specPath, paths)
		if err != nil {
			return err
		}
		w := &watcher{specPath: specPath, paths: paths}
		// What is wrong at the start is a wrong call. Later it is an edit in progress.
		report, err := w.check()
		if err != nil {
			return err
		}
		if open {
			w.live, err = reports.Serve(report)
			if err != nil {
				return err
			}
			defer w.live.Close()
			openBrowser(w.live.URL)
		}
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		go submissions.Watch(ctx, func() []string { return slices.Concat(w.specFiles, paths) }, !poll, w.refresh)
		<-ctx.Done() // without waiting for a slow answer
		return nil
	}
	return cmd
}

// echoTime is how long it can take to notice our own output.
const echoTime = 250 * time.Millisecond

type watcher struct {
	specPath  string
	specFiles []string
	paths     []string
	live      *reports.Live // nil without --open

	shown   string
	shownAt time.Time
}

func (w *watcher) check() (*reports.Report, error) {
	spec, err := problems.Load(w.specPath)
	if bad, ok := errors.AsType[*problems.SpecError](err); ok {
		w.specFiles = bad.Files
	}
	if err != nil {
		return nil, err
	}
	w.specFiles = spec.Files
	return check(spec, w.paths)
}

func (w *watcher) refresh() {
	var screen strings.Builder
	if isTerminal(os.Stdout) {
		screen.WriteString("\x1b[H\x1b[2J")
	}
	report, err := w.check()
	if err == nil {
		err = writeFitted(&screen, report)
	}
	if err != nil {
		screen.WriteString(errorText(err))
	}
	// If the output is being saved in a watched folder, printing is itself a change.
	if screen.String() == w.shown && time.Since(w.shownAt) < echoTime && !isTerminal(os.Stdout) {
		return
	}
	w.shown = screen.String()
	w.shownAt = time.Now()
	if w.live != nil {
		fmt.Fprintf(&screen, "\nThe page is at %s", w.live.URL)
	}
	fmt.Printf("%s\nChecked at %s. Watching for changes; Ctrl-C stops.\n", &screen, time.Now().Format(time.TimeOnly))
	switch {
	case w.live == nil:
	case err != nil:
		w.live.ShowTrouble(errorText(err))
	default:
		w.live.Show(report)
	}
}

// writeFitted writes the feedback. If that is taller than the terminal, it
// explains only the answer that is being worked on, which must not scroll away.
func writeFitted(screen *strings.Builder, report *reports.Report) error {
	const footer = 4 // lines
	text := reports.StudentFormats()[0]
	opts := stdoutOptions()
	var all strings.Builder
	err := text.Write(&all, report, opts)
	_, height, sizeErr := term.GetSize(int(os.Stdout.Fd()))
	if sizeErr != nil || height == 0 || strings.Count(all.String(), "\n")+footer <= height {
		screen.WriteString(all.String())
		return err
	}
	var latest time.Time
	for _, r := range report.Students[0].Results {
		saved := time.Unix(0, 0)
		if info, err := os.Stat(r.File); err == nil && r.Status != grader.Missing {
			saved = info.ModTime()
		}
		if (r.Status != grader.Correct || len(r.Notes) > 0) && saved.After(latest) {
			latest = saved
			opts.Focus = r.Problem.ID
		}
	}
	return text.Write(screen, report, opts)
}
