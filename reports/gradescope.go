package reports

import (
	"io"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

type gradescopeTest struct {
	Number       string   `json:"number"`
	Name         string   `json:"name"`
	Score        *float64 `json:"score,omitempty"` // none while a person must decide
	MaxScore     float64  `json:"max_score"`
	Status       string   `json:"status"`
	Output       string   `json:"output"`
	OutputFormat string   `json:"output_format"`
	Visibility   string   `json:"visibility"`
}

// writeGradescope writes results.json. All of it is marked as plain text,
// since the overall output would otherwise be taken for HTML.
func writeGradescope(w io.Writer, r *Report, _ Options) error {
	s := r.Students[0]
	var tests []gradescopeTest
	var overall []string
	for _, doubt := range r.Doubts {
		overall = append(overall, Plain(doubt.String()))
	}
	for i := range s.Results {
		result := &s.Results[i]
		test := gradescopeTest{
			Number: strconv.Itoa(i + 1), Name: Plain(result.Problem.ID), Score: &result.Score, MaxScore: result.Problem.Points,
			Status: "failed", Output: strings.Join(feedbackLines(result), "\n"), OutputFormat: "text", Visibility: "visible",
		}
		if result.Status == grader.Correct {
			test.Status = "passed"
		}
		if result.Pending() {
			test.Score, overall = nil, append(overall, test.Name+" is undecided. It is not in this score, and needs grading by hand.")
		}
		for _, doubt := range result.OpenDoubts() {
			overall = append(overall, "A person should look at "+test.Name+". "+Plain(clip(doubt.String(), lineChars)))
		}
		tests = append(tests, test)
	}
	if len(s.Unmatched) > 0 {
		overall = append(overall, "Files that match no problem: "+Plain(shortList(s.Unmatched)))
	}
	return encodeJSON(w, struct {
		Score        float64          `json:"score"`
		Output       string           `json:"output"`
		OutputFormat string           `json:"output_format"`
		NameFormat   string           `json:"test_name_format"`
		Tests        []gradescopeTest `json:"tests"`
	}{s.Score(), strings.Join(overall, "\n"), "text", "text", tests})
}
