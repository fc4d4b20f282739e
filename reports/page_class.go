package reports

import (
	"fmt"
	"html/template"
	"io"
	"net/url"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// drawnGroups is how many of a problem's groups get a picture and a block to
// paste. The rest get a line each, which keeps the page quick.
const drawnGroups = 12

type classPage struct {
	*Report
	Title     string
	Mean      string
	People    []person
	Tasks     []task
	Overrides []task
	Passed    passedFiles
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
	tally
	Scores      histogram
	Drawn, Rest []groupView
	Twins       [][]person
}

type groupView struct {
	Members []person
	Remarks []remark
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
			b = &h[min(int(10*score/points+1e-9), 9)]
		}
		b.Count++
		tallest = max(tallest, b.Count)
	}
	for i := range h {
		h[i].Label, h[i].Height = fmt.Sprintf("%d%%", 10*i), 100*h[i].Count/tallest
	}
	return h
}

func writeClassPage(w io.Writer, r *Report, _ Options) error {
	page := classPage{Report: r, Title: r.title(), Mean: outOf(r.mean(), r.Assignment.Points()), Tasks: r.tasks()}
	page.Passed = r.passedFiles()
	var totals []float64
	for i, name := range r.fileNames() {
		s := r.Students[i]
		page.People = append(page.People, person{s, "students/" + url.PathEscape(name) + ".html", totalText(s)})
		totals = append(totals, s.Score())
		for _, result := range s.Results {
			if o := result.Override; o != nil {
				text := fmt.Sprintf("%s in place of %s: %s", number(o.Points), number(o.Computed), o.Reason)
				set := task{Student: i, Problem: result.Problem.ID, Kind: overrideTask, Text: text}
				page.Overrides = append(page.Overrides, set)
			}
		}
	}
	page.Totals = newHistogram(totals, r.Assignment.Points())
	for i := range r.Assignment.Problems {
		page.Problems = append(page.Problems, page.summarize(i))
	}
	return pages().ExecuteTemplate(w, "class.html", page)
}

func (page *classPage) summarize(problem int) problemSummary {
	summary := problemSummary{Problem: page.Assignment.Problems[problem], tally: page.tally(problem)}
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
	for n, g := range page.wrongGroups(problem) {
		view := groupView{Members: people(g.students), Remarks: g.remarks()}
		if n >= drawnGroups {
			summary.Rest = append(summary.Rest, view)
			continue
		}
		view.Figure, view.Typed, view.Mistake = newFigure(g.example.Machine), g.example.Text, g.mistakeBlock()
		summary.Drawn = append(summary.Drawn, view)
	}
	for _, students := range page.twins(problem) {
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
		text, _ := sign(r.Status)
		if r.Override != nil {
			text = number(r.Score) + "*"
		} else if r.Status == grader.Correct || r.Status == grader.Wrong {
			text = number(r.Score)
		}
		class := string(r.Status)
		if inDoubt(r) {
			class += " doubt"
		}
		b.WriteString(`<td class="` + class + `">` + text + markOfDoubt(r) + "</td>")
	}
	return template.HTML(b.String())
}
