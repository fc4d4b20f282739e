package page

import (
	"io"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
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
	Given     []captionedFigure
	Answer    *figure
	Typed     []string // the lines of an answer that is not a machine
	Remarks   []feedback.Remark
}

type captionedFigure struct {
	Caption string
	Figure  *figure
}

func givenFigures(p *grader.Problem) []captionedFigure {
	var figures []captionedFigure
	for _, shown := range p.Shown() {
		if drawn := newFigure(shown.Machine); drawn != nil {
			figures = append(figures, captionedFigure{Caption: shown.Caption, Figure: drawn})
		}
	}
	return figures
}

func newStudentPage(r *results.Report) studentPage {
	s := r.Students[0]
	page := studentPage{
		Title:   results.Title(r.Assignment),
		Student: s,
		Total:   r.TotalOutOf(s),
	}
	for i := range s.Results {
		result := &s.Results[i]
		remarks := feedback.Explain(result)
		section := problemSection{
			Result:    result,
			Score:     results.ScoreText(result),
			Statement: result.Problem.Statement(),
			Given:     givenFigures(result.Problem),
			Answer:    newFigure(result.Machine, hintedStates(result.Machine, remarks)...),
			Remarks:   remarks,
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

// hintedStates returns the states of m that the remarks name.
func hintedStates(m *automata.Machine, remarks []feedback.Remark) []int {
	if m == nil {
		return nil
	}
	var hinted []int
	for q, state := range m.States {
		names := func(r feedback.Remark) bool { return slices.Contains(r.States, state.Name) }
		if slices.ContainsFunc(remarks, names) {
			hinted = append(hinted, q)
		}
	}
	return hinted
}

// WriteStudent writes the page of a class of one student.
func WriteStudent(w io.Writer, r *results.Report) error {
	return templates().ExecuteTemplate(w, "student.html", newStudentPage(r))
}
