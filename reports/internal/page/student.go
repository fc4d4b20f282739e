package page

import (
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/feedback"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// A studentPage holds nothing of the reference, or of any other student.
type studentPage struct {
	Title    string
	Live     int    // which of a Live server's pages it is, or 0
	Trouble  string // why there are no results
	Student  grader.Student
	Total    string
	Problems []problemSection
}

type problemSection struct {
	*grader.Result
	Score     string
	Statement string
	Given     *figure
	Answer    *figure
	Typed     []string // the lines of an answer that is not a machine
	Remarks   []feedback.Remark
}

func newStudentPage(r *results.Report) studentPage {
	s := r.Students[0]
	page := studentPage{
		Title:   results.Title(r.Assignment),
		Student: s,
		Total:   results.TotalText(s) + "/" + display.Number(r.Assignment.Points()),
	}
	for i := range s.Results {
		result := &s.Results[i]
		section := problemSection{
			Result:    result,
			Score:     results.ScoreText(result),
			Statement: result.Problem.Statement(),
			Given:     newFigure(result.Problem.Given),
			Answer:    newFigure(result.Machine),
			Remarks:   feedback.Explain(result),
		}
		if result.Text != "" {
			section.Typed = strings.Split(strings.ReplaceAll(result.Text, "\t", " "), "\n")
		}
		if result.Status == grader.Wrong && result.Credit == "" && result.Override == nil {
			remark := feedback.Remark{
				Label: feedback.Label(grader.RemarkScore),
				Text:  "This problem is all or nothing.",
			}
			section.Remarks = append(section.Remarks, remark)
		}
		page.Problems = append(page.Problems, section)
	}
	return page
}

// WriteStudent writes the page of a class of one student.
func WriteStudent(w io.Writer, r *results.Report) error {
	return templates().ExecuteTemplate(w, "student.html", newStudentPage(r))
}
