package ci

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/feedback"
	"github.com/fsagrade/fsagrade/reports/internal/folder"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

const (
	// githubAnnotations is how many annotations of each level GitHub keeps from a step.
	githubAnnotations = 10
	// githubSummaryBytes is the size above which GitHub drops a step's whole summary.
	githubSummaryBytes = 1 << 20
)

var (
	githubMessage  = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

// WriteGitHub prints the feedback and an annotation for each answer that is
// not correct or is in doubt. In a workflow it also writes the step's summary and outputs.
func WriteGitHub(w io.Writer, r *results.Report, env Environment) error {
	var log, summary bytes.Buffer
	if err := feedback.WriteText(&log, r, display.Terminal{}, ""); err != nil {
		return err
	}
	if err := feedback.WriteMarkdown(&summary, r); err != nil {
		return err
	}
	p := display.NewPrinter(w)
	// Commands are off until the token appears, and a log cannot contain its own checksum.
	token := folder.Checksum(log.Bytes())
	p.Line("::stop-commands::%s\n%s::%[1]s::", token, &log)
	s := r.Students[0]
	printAnnotations(p, s, env.get("GITHUB_WORKSPACE"))
	outputs := fmt.Sprintf("score=%s\nmax-score=%s\n", display.Number(s.Score()), display.Number(r.Assignment.Points()))
	return errors.Join(
		p.Flush(),
		appendTo(env.get("GITHUB_STEP_SUMMARY"), fitSummary(summary.String())),
		appendTo(env.get("GITHUB_OUTPUT"), outputs),
	)
}

// printAnnotations goes on to a milder level whenever GitHub would keep no more of one.
func printAnnotations(p display.Printer, s grader.Student, workspace string) {
	levels := []string{"error", "warning", "notice"}
	failures := 0
	for i := range s.Results {
		result := &s.Results[i]
		if result.Fails() {
			level := levels[min(failures/githubAnnotations, len(levels)-1)]
			p.Line("%s", annotation(level, result, workspace))
			failures++
		} else if results.InDoubt(result) || result.Status != grader.Correct {
			p.Line("%s", annotation("notice", result, workspace))
		}
	}
}

func annotation(level string, result *grader.Result, workspace string) string {
	var place string
	if result.File != "" {
		file := githubProperty.Replace(display.Plain(inWorkspace(result.File, workspace)))
		place = fmt.Sprintf("file=%s,line=%d,", file, max(result.Line, 1))
	}
	title := fmt.Sprintf("%s: %s, %s", result.Problem.ID, result.Status, results.ScoreText(result))
	title = githubProperty.Replace(display.Plain(title))
	return fmt.Sprintf("::%s %stitle=%s::%s", level, place, title, githubMessage.Replace(explanation(result)))
}

// fitSummary drops the last sections of a summary that is too large.
func fitSummary(markdown string) string {
	if len(markdown) <= githubSummaryBytes {
		return markdown
	}
	end := strings.LastIndex(markdown[:githubSummaryBytes], "\n### ")
	return markdown[:max(0, end)]
}

// inWorkspace returns a file's path from the root of the repository.
func inWorkspace(path, workspace string) string {
	if absolute, err := filepath.Abs(path); err == nil && workspace != "" {
		if relative, err := filepath.Rel(workspace, absolute); err == nil && filepath.IsLocal(relative) {
			return filepath.ToSlash(relative)
		}
	}
	return path
}

func appendTo(path, text string) error {
	if path == "" {
		return nil
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return err
	}
	_, err = f.WriteString(text)
	return errors.Join(err, f.Close())
}
