package results

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// WriteCSV writes a row for each student. A pending score leaves its cell
// and the total empty, so that nobody takes it for a zero.
func WriteCSV(w io.Writer, r *Report) error {
	out := csv.NewWriter(w)
	row := []string{"student", "name", "late"}
	for _, p := range r.Assignment.Problems {
		row = append(row, textCell(p.ID))
	}
	out.Write(append(row, "total", "max_score", "to_review", "overrides"))
	for _, s := range r.Students {
		row = append(row[:0], textCell(s.ID), textCell(s.Name), strconv.FormatBool(s.Late))
		var overridden []string
		for i := range s.Results {
			result := &s.Results[i]
			row = append(row, scoreCell(result.Score, result.Pending()))
			if result.Override != nil {
				overridden = append(overridden, result.Problem.ID+": "+result.Override.Reason)
			}
		}
		row = append(row, scoreCell(s.Score(), isPending(s)), display.Number(r.Assignment.Points()))
		row = append(row, textCell(strings.Join(toReview(s), "; ")), textCell(strings.Join(overridden, "; ")))
		out.Write(row)
	}
	out.Flush()
	return out.Error()
}

// toReview names what needs a person in a student's row. A missing answer
// does if a file matches no problem, since that file may be the answer.
func toReview(s grader.Student) []string {
	var review []string
	mislaid := false
	for i := range s.Results {
		result := &s.Results[i]
		if result.Override != nil {
			continue
		}
		maybeUnmatched := result.Status == grader.Missing && len(s.Unmatched) > 0
		if maybeUnmatched || result.Pending() || result.Status == grader.Invalid {
			review = append(review, result.Problem.ID+" "+string(result.Status))
		}
		if InDoubt(result) {
			review = append(review, result.Problem.ID+" in doubt")
		}
		mislaid = mislaid || maybeUnmatched
	}
	if mislaid {
		review = append(review, "unmatched: "+display.ShortList(s.Unmatched))
	}
	return review
}

func scoreCell(score float64, pending bool) string {
	if pending {
		return ""
	}
	return display.Number(score)
}

// textCell keeps a spreadsheet from taking text for a formula.
func textCell(text string) string {
	text = display.Plain(text)
	if bare := strings.TrimSpace(text); bare != "" && strings.ContainsAny(bare[:1], "=+-@") {
		return "'" + text
	}
	return text
}
