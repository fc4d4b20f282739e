package reports

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

const (
	// GitHub keeps this many annotations of each level from a step, and this
	// much of a step's summary, or else none of it.
	githubAnnotations  = 10
	githubSummaryBytes = 1 << 20
)

var (
	githubMessage  = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

// writeGitHub prints the feedback and an annotation for each answer that is
// not correct or is in doubt. In a workflow it also writes the step's summary and outputs.
func writeGitHub(w io.Writer, r *Report, opts Options) error {
	var log, summary bytes.Buffer
	if err := errors.Join(writeFeedback(&log, r, Options{}), writeMarkdown(&summary, r, opts)); err != nil {
		return err
	}
	p := newPrinter(w)
	token := checksum(log.Bytes()) // which the log cannot contain
	p.line("::stop-commands::%s\n%s::%[1]s::", token, &log)
	s, count := r.Students[0], 0
	for i := range s.Results {
		result := &s.Results[i]
		if result.Status == grader.Correct && !inDoubt(result) {
			continue
		}
		var properties []string
		if result.File != "" {
			properties = append(properties, "file="+githubProperty.Replace(Plain(inWorkspace(result.File, opts.env("GITHUB_WORKSPACE")))),
				fmt.Sprint("line=", max(result.Line, 1)))
		}
		properties = append(properties, "title="+githubProperty.Replace(Plain(fmt.Sprintf("%s: %s, %s", result.Problem.ID, result.Status, scoreText(result)))))
		level := []string{"error", "warning", "notice"}[min(count/githubAnnotations, 2)]
		if result.Status == grader.Correct {
			level = "notice"
		} else {
			count++
		}
		p.line("::%s %s::%s", level, strings.Join(properties, ","), githubMessage.Replace(strings.Join(feedbackLines(result), "\n")))
	}
	if summary.Len() > githubSummaryBytes {
		summary.Truncate(max(0, bytes.LastIndex(summary.Bytes()[:githubSummaryBytes], []byte("\n### "))))
	}
	outputs := fmt.Sprintf("score=%s\nmax-score=%s\n", number(s.Score()), number(r.Assignment.Points()))
	return errors.Join(p.Flush(), appendTo(opts.env("GITHUB_STEP_SUMMARY"), summary.String()), appendTo(opts.env("GITHUB_OUTPUT"), outputs))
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
