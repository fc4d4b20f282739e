package reports

import (
	"encoding/json"
	"io"

	"github.com/fsagrade/fsagrade/grader"
)

// jsonSchema changes only if a field is removed or changes its meaning.
const jsonSchema = 1

type jsonReport struct {
	Schema    int           `json:"schema"`
	Title     string        `json:"title"`
	Layout    string        `json:"layout,omitempty"`
	Students  []jsonStudent `json:"students"`
	Unmatched []string      `json:"unmatched"`
}

type jsonStudent struct {
	ID        string       `json:"id"`
	Name      string       `json:"name,omitempty"`
	Late      bool         `json:"late"`
	Score     float64      `json:"score"`
	MaxScore  float64      `json:"max_score"`
	Results   []jsonResult `json:"results"`
	Unmatched []string     `json:"unmatched"`
}

type jsonResult struct {
	Problem         string          `json:"problem"`
	File            *string         `json:"file"`
	Status          grader.Status   `json:"status"`
	Score           float64         `json:"score"`
	MaxScore        float64         `json:"max_score"`
	Credit          string          `json:"credit,omitempty"`
	Equivalent      *bool           `json:"equivalent"`
	WronglyAccepted []string        `json:"wrongly_accepted"`
	WronglyRejected []string        `json:"wrongly_rejected"`
	Violations      []jsonViolation `json:"violations"`
	Hints           []string        `json:"hints"`
	Notes           []string        `json:"notes"`
	Error           *string         `json:"error"`
	Override        *jsonOverride   `json:"override,omitempty"`
}

type jsonOverride struct {
	Points   float64 `json:"points"`
	Reason   string  `json:"reason"`
	Computed float64 `json:"computed"`
}

type jsonViolation struct {
	Rule    grader.Rule `json:"rule"`
	Message string      `json:"message"`
}

func writeJSON(w io.Writer, r *Report, _ Options) error {
	out := jsonReport{Schema: jsonSchema, Title: r.Assignment.Title, Layout: r.Layout, Students: []jsonStudent{}, Unmatched: orEmpty(r.Unmatched)}
	for _, s := range r.Students {
		student := jsonStudent{ID: s.ID, Name: s.Name, Late: s.Late, Score: s.Score(), MaxScore: r.Assignment.Points(), Unmatched: orEmpty(s.Unmatched)}
		for i := range s.Results {
			student.Results = append(student.Results, newJSONResult(&s.Results[i]))
		}
		out.Students = append(out.Students, student)
	}
	return encodeJSON(w, out)
}

func newJSONResult(r *grader.Result) jsonResult {
	out := jsonResult{
		Problem: r.Problem.ID, File: orNull(r.File), Status: r.Status, Score: r.Score, MaxScore: r.Problem.Points, Credit: r.Credit,
		WronglyAccepted: spellWords(r.Problem.Alphabet, r.WronglyAccepted),
		WronglyRejected: spellWords(r.Problem.Alphabet, r.WronglyRejected),
		Violations:      []jsonViolation{}, Hints: orEmpty(r.Hints), Notes: orEmpty(r.Notes), Error: orNull(r.Error),
		Override: (*jsonOverride)(r.Override),
	}
	if r.Verdict != grader.Unknown {
		out.Equivalent = new(r.Verdict == grader.Same)
	}
	for _, v := range r.Violations {
		out.Violations = append(out.Violations, jsonViolation(v))
	}
	return out
}

func encodeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

func orEmpty(list []string) []string {
	if list == nil {
		return []string{}
	}
	return list
}

func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
