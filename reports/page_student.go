package reports

import (
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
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
	Remarks   []remark
}

func newStudentPage(r *Report) studentPage {
	s := r.Students[0]
	page := studentPage{Title: r.title(), Student: s, Total: totalText(s) + "/" + number(r.Assignment.Points())}
	for i := range s.Results {
		result := &s.Results[i]
		section := problemSection{
			Result: result, Score: scoreText(result), Statement: strings.Join(statement(result.Problem), " "),
			Given: newFigure(result.Problem.Given), Answer: newFigure(result.Machine), Remarks: explain(result),
		}
		if result.Text != "" {
			section.Typed = strings.Split(strings.ReplaceAll(result.Text, "\t", " "), "\n")
		}
		if result.Status == grader.Wrong && result.Credit == "" && result.Override == nil {
			section.Remarks = append(section.Remarks, remark{Label: "Score", Text: "This problem is all or nothing."})
		}
		page.Problems = append(page.Problems, section)
	}
	return page
}

func writeStudentPage(w io.Writer, r *Report, _ Options) error {
	return pages().ExecuteTemplate(w, "student.html", newStudentPage(r))
}
