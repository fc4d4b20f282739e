package reports

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// writeCSV writes a row for each student. An undecided answer leaves its cell
// and the total empty, so that nobody takes it for a zero.
func writeCSV(w io.Writer, r *Report, _ Options) error {
	out := csv.NewWriter(w)
	row := []string{"student", "name", "late"}
	for _, p := range r.Assignment.Problems {
		row = append(row, textCell(p.ID))
	}
	out.Write(append(row, "total", "max_score", "to_review", "overrides"))
	for _, s := range r.Students {
		row = append(row[:0], textCell(s.ID), textCell(s.Name), strconv.FormatBool(s.Late))
		var review, overridden []string
		for i := range s.Results {
			result := &s.Results[i]
			row = append(row, scoreCell(result.Score, result.Pending()))
			if result.Override != nil {
				overridden = append(overridden, result.Problem.ID+": "+result.Override.Reason)
			} else if result.Status == grader.Undecided || result.Status == grader.Invalid {
				review = append(review, result.Problem.ID+" "+string(result.Status))
			}
		}
		out.Write(append(row, scoreCell(s.Score(), isPending(s)), number(r.Assignment.Points()), textCell(strings.Join(review, "; ")), textCell(strings.Join(overridden, "; "))))
	}
	out.Flush()
	return out.Error()
}

func scoreCell(score float64, pending bool) string {
	if pending {
		return ""
	}
	return number(score)
}

// textCell keeps a spreadsheet from taking text for a formula.
func textCell(text string) string {
	text = Plain(text)
	if bare := strings.TrimSpace(text); bare != "" && strings.ContainsAny(bare[:1], "=+-@") {
		return "'" + text
	}
	return text
}
