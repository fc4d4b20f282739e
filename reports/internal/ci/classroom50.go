package ci

import (
	"cmp"
	"io"
	"math"
	"time"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

type classroom50Test struct {
	Name     string `json:"test-name"`
	Passed   bool   `json:"passed"`
	Score    int    `json:"score"`
	MaxScore int    `json:"max-score"`
	Output   string `json:"output,omitempty"`
}

type classroom50Result struct {
	Schema     string            `json:"schema"`
	Classroom  string            `json:"classroom"`
	Assignment string            `json:"assignment"`
	Type       string            `json:"assignment_type,omitempty"`
	Owner      string            `json:"owner,omitempty"`
	Submission string            `json:"submission"`
	Commit     string            `json:"commit"`
	Release    string            `json:"release"`
	Review     string            `json:"review"`
	Datetime   string            `json:"datetime"`
	Score      int               `json:"score"`
	MaxScore   int               `json:"max-score"`
	Tests      []classroom50Test `json:"tests"`
}

// WriteClassroom50 writes result.json, whose scores are whole numbers. Points
// are rounded up and partial scores down, so only a right answer gets them all.
func WriteClassroom50(w io.Writer, r *results.Report, env Environment) error {
	commit := env.get("COMMIT_URL")
	out := classroom50Result{
		Schema:     "classroom50/result/v1",
		Classroom:  env.get("CLASSROOM"),
		Assignment: env.get("ASSIGNMENT"),
		Type:       env.get("ASSIGNMENT_TYPE"),
		Owner:      env.get("OWNER"),
		Submission: env.get("SUBMISSION_TAG"),
		Commit:     commit,
		Release:    cmp.Or(env.get("RELEASE_URL"), commit),
		Review:     cmp.Or(env.get("REVIEW_URL"), commit),
		Datetime:   env.Now.UTC().Format(time.RFC3339),
	}
	for i := range r.Students[0].Results {
		test := newClassroom50Test(&r.Students[0].Results[i])
		out.Tests = append(out.Tests, test)
		out.Score += test.Score
		out.MaxScore += test.MaxScore
	}
	return display.WriteJSON(w, out)
}

func newClassroom50Test(result *grader.Result) classroom50Test {
	test := classroom50Test{
		Name:     display.Plain(result.Problem.ID),
		Passed:   result.Status == grader.Correct,
		Score:    int(result.Score),
		MaxScore: int(math.Ceil(result.Problem.Points)),
		Output:   explanation(result),
	}
	if result.Problem.GradedByHand() {
		return classroom50Test{Name: test.Name + " (graded by hand)", Passed: true, Output: test.Output}
	}
	if test.Passed {
		test.Score = test.MaxScore
	}
	if result.Pending() {
		test.Name += " (undecided: needs grading by hand)"
	} else if results.InDoubt(result) {
		test.Name += " (in doubt: a person should look)"
	}
	return test
}
