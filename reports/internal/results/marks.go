package results

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// Sign returns the character and colour that stand for a status.
func Sign(status grader.Status) (string, display.Color) {
	switch status {
	case grader.Correct:
		return "✓", display.Green
	case grader.Wrong:
		return "✗", display.Red
	case grader.Invalid:
		return "!", display.Yellow
	case grader.Undecided:
		return "?", display.Cyan
	case grader.Manual:
		return "✎", display.Cyan
	}
	return "-", display.Faint
}

// ScoreText writes a score out of its points. It never shows a pending score as a zero.
func ScoreText(r *grader.Result) string {
	if r.Pending() {
		return "?/" + display.Number(r.Problem.Points)
	}
	return display.OutOf(r.Score, r.Problem.Points)
}

// TotalText writes a student's total, and marks one that a pending score may still raise.
func TotalText(s grader.Student) string {
	if isPending(s) {
		return display.Number(s.Score()) + "+?"
	}
	return display.Number(s.Score())
}

// TotalOutOf writes a student's total out of the assignment's points.
func (r *Report) TotalOutOf(s grader.Student) string {
	return TotalText(s) + "/" + display.Number(r.Assignment.Points())
}

func isPending(s grader.Student) bool {
	return slices.ContainsFunc(s.Results, func(r grader.Result) bool { return r.Pending() })
}
