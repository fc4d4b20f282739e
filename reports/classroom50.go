package reports

import (
	"cmp"
	"io"
	"math"
	"strings"
	"time"

	"github.com/fsagrade/fsagrade/grader"
)

type classroom50Test struct {
	Name     string `json:"test-name"`
	Passed   bool   `json:"passed"`
	Score    int    `json:"score"`
	MaxScore int    `json:"max-score"`
	Output   string `json:"output,omitempty"`
}

// writeClassroom50 writes result.json, whose scores are whole numbers. Points
// are rounded up and partial scores down, so only a right answer gets them all.
func writeClassroom50(w io.Writer, r *Report, opts Options) error {
	var tests []classroom50Test
	score, most := 0, 0
	for i := range r.Students[0].Results {
		result := &r.Students[0].Results[i]
		test := classroom50Test{
			Plain(result.Problem.ID), result.Status == grader.Correct, int(result.Score), int(math.Ceil(result.Problem.Points)),
			strings.Join(feedbackLines(result), "\n"),
		}
		if test.Passed {
			test.Score = test.MaxScore
		}
		if result.Pending() {
			test.Name += " (undecided: needs grading by hand)"
		} else if inDoubt(result) {
			test.Name += " (in doubt: a person should look)"
		}
		tests, score, most = append(tests, test), score+test.Score, most+test.MaxScore
	}
	commit := opts.env("COMMIT_URL")
	return encodeJSON(w, struct {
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
	}{
		"classroom50/result/v1", opts.env("CLASSROOM"), opts.env("ASSIGNMENT"), opts.env("ASSIGNMENT_TYPE"), opts.env("OWNER"), opts.env("SUBMISSION_TAG"),
		commit, cmp.Or(opts.env("RELEASE_URL"), commit), cmp.Or(opts.env("REVIEW_URL"), commit),
		opts.Now.UTC().Format(time.RFC3339), score, most, tests,
	})
}
