package ci

import (
	"io"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

type gradescopeTest struct {
	Number       string   `json:"number"`
	Name         string   `json:"name"`
	Score        *float64 `json:"score,omitempty"`     // none while a person must decide
	MaxScore     *float64 `json:"max_score,omitempty"` // none for a manual problem
	Status       string   `json:"status,omitempty"`
	Output       string   `json:"output"`
	OutputFormat string   `json:"output_format"`
	Visibility   string   `json:"visibility"`
}

// WriteGradescope writes results.json. All of it is marked as plain text,
// since the overall output would otherwise be taken for HTML.
func WriteGradescope(w io.Writer, r *results.Report) error {
	s := r.Students[0]
	var tests []gradescopeTest
	var overall []string
	for _, doubt := range r.Doubts {
		overall = append(overall, display.Plain(doubt.String()))
	}
	for i := range s.Results {
		result := &s.Results[i]
		test := gradescopeTest{
			Number:       strconv.Itoa(i + 1),
			Name:         display.Plain(result.Problem.ID),
			Score:        &result.Score,
			MaxScore:     &result.Problem.Points,
			Status:       "failed",
			Output:       explanation(result),
			OutputFormat: "text",
			Visibility:   "visible",
		}
		if result.Status == grader.Correct {
			test.Status = "passed"
		}
		if result.Problem.GradedByHand() {
			test.Score = nil
			test.MaxScore = nil
			test.Status = ""
			overall = append(overall, test.Name+" is graded by hand. Its points are not in this score.")
		} else if result.Pending() {
			test.Score = nil
			overall = append(overall, test.Name+" is undecided. It is not in this score, and needs grading by hand.")
		}
		for _, doubt := range result.OpenDoubts() {
			overall = append(overall, "A person should look at "+test.Name+". "+display.PlainLine(doubt.String()))
		}
		tests = append(tests, test)
	}
	if len(s.Unmatched) > 0 {
		overall = append(overall, "Files that match no problem: "+display.Plain(display.ShortList(s.Unmatched)))
	}
	return display.WriteJSON(w, struct {
		Score        float64          `json:"score"`
		Output       string           `json:"output"`
		OutputFormat string           `json:"output_format"`
		NameFormat   string           `json:"test_name_format"`
		Tests        []gradescopeTest `json:"tests"`
	}{Score: s.Score(), Output: strings.Join(overall, "\n"), OutputFormat: "text", NameFormat: "text", Tests: tests})
}
