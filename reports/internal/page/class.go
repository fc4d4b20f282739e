package page

import (
	"fmt"
	"html/template"
	"io"
	"net/url"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/feedback"
	"github.com/fsagrade/fsagrade/reports/internal/folder"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// drawnGroups is how many of a problem's groups get a picture and a block to
// paste. The rest get a line each, which keeps the page quick.
const drawnGroups = 12

// A Class is the instructor's page.
type Class struct {
	*results.Report
	Title     string
	Mean      string
	IsPending bool // some score is not known yet
	People    []person
	Queue     *queue
	Tasks     []results.Task // those that no one score settles
	Overrides []results.Task
	Passed    results.PassedFiles
	Totals    histogram
	Problems  []problemSummary
}

// A person is a student as the page links to them.
type person struct {
	grader.Student
	Page  string
	Total string
}

type problemSummary struct {
	*grader.Problem
	results.Tally
	Scores      histogram
	Drawn, Rest []groupView
	Twins       [][]person
}

type groupView struct {
	Members []person
	Remarks []feedback.Remark
	Figure  *figure
	Typed   string
	Mistake string
}

// A histogram counts scores in tenths of the points, with full marks apart.
type histogram [11]bar

type bar struct {
	Label         string
	Count, Height int // the height is in percent of the tallest
}

func newHistogram(scores []float64, points float64) (h histogram) {
	tallest := 1
	for _, score := range scores {
		b := &h[len(h)-1]
		if score < points {
			tenths := int(10*score/points + 1e-9) // rounding must not drop an exact tenth into the bar below
			b = &h[min(tenths, 9)]
		}
		b.Count++
		tallest = max(tallest, b.Count)
	}
	for i := range h {
		h[i].Label = fmt.Sprintf("%d%%", 10*i)
		h[i].Height = 100 * h[i].Count / tallest
	}
	return h
}

// NewClass returns the instructor's page for r.
func NewClass(r *results.Report) *Class {
	page := &Class{
		Report: r,
		Title:  results.Title(r.Assignment),
		Mean:   display.OutOf(r.Mean(), r.Assignment.Points()),
		Tasks:  slices.DeleteFunc(r.Tasks(), func(t results.Task) bool { return t.Problem != "" }),
		Passed: r.PassedFiles(),
	}
	var totals []float64
	for i, name := range r.FileNames() {
		s := r.Students[i]
		link := "students/" + url.PathEscape(name) + ".html"
		page.People = append(page.People, person{Student: s, Page: link, Total: results.TotalText(s)})
		totals = append(totals, s.Score())
		for _, result := range s.Results {
			page.IsPending = page.IsPending || result.Pending()
			if o := result.Override; o != nil {
				text := fmt.Sprintf("%s in place of %s: %s",
					display.Number(o.Points), display.Number(o.Computed), o.Reason)
				set := results.Task{Student: i, Problem: result.Problem.ID, Kind: results.OverrideTask, Text: text}
				page.Overrides = append(page.Overrides, set)
			}
		}
	}
	page.Totals = newHistogram(totals, r.Assignment.Points())
	for i := range r.Assignment.Problems {
		page.Problems = append(page.Problems, page.summarize(i))
	}
	page.Queue = newQueue(r, page.People)
	return page
}

// Write writes the page.
func (page *Class) Write(w io.Writer) error {
	return classTemplates().ExecuteTemplate(w, "class.html", page)
}

// Copies returns the copies of students' files that the page links to.
func (page *Class) Copies() []folder.File { return page.Queue.copies() }

func (page *Class) summarize(problem int) problemSummary {
	summary := problemSummary{Problem: page.Assignment.Problems[problem], Tally: page.Tally(problem)}
	var scores []float64
	for _, s := range page.Students {
		scores = append(scores, s.Results[problem].Score)
	}
	summary.Scores = newHistogram(scores, summary.Points)
	people := func(students []int) (list []person) {
		for _, i := range students {
			list = append(list, page.People[i])
		}
		return list
	}
	for n, g := range wrongGroups(page.Report, problem) {
		view := groupView{Members: people(g.students), Remarks: g.remarks()}
		if n >= drawnGroups {
			summary.Rest = append(summary.Rest, view)
			continue
		}
		view.Figure = newFigure(g.example.Machine)
		view.Typed = g.example.Text
		view.Mistake = g.mistakeBlock()
		summary.Drawn = append(summary.Drawn, view)
	}
	for _, students := range twins(page.Report, problem) {
		summary.Twins = append(summary.Twins, people(students))
	}
	return summary
}

// Cells returns a student's scores as table cells. They hold no one's text,
// and a large class has too many for a template to be quick.
func (p person) Cells() template.HTML {
	var b strings.Builder
	for i := range p.Results {
		r := &p.Results[i]
		text := sign(r.Status)
		if r.Override != nil {
			text = display.Number(r.Score) + "*"
		} else if r.Status == grader.Correct || r.Status == grader.Wrong {
			text = display.Number(r.Score)
		}
		class := string(r.Status)
		if results.InDoubt(r) {
			class += " doubt"
		}
		b.WriteString(`<td class="` + class + `">` + text + results.MarkOfDoubt(r) + "</td>")
	}
	return template.HTML(b.String())
}
