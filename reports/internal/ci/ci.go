// Package ci writes one student's results for the services that check each
// submission: GitHub Actions, readers of JUnit files, Gradescope and Classroom 50.
package ci

import (
	"strings"
	"time"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/feedback"
)

// An Environment is what a service tells about the run.
type Environment struct {
	Getenv func(name string) string // may be nil
	Now    time.Time
}

func (e Environment) get(name string) string {
	if e.Getenv == nil {
		return ""
	}
	return e.Getenv(name)
}

// explanation returns the feedback on one result as plain text.
func explanation(r *grader.Result) string { return strings.Join(feedback.Lines(r), "\n") }
