package feedback

import (
	"fmt"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// WriteText writes what a student reads in a terminal or a text file. If focus
// is the id of a problem, only that one is explained, below the list of all.
func WriteText(w io.Writer, r *results.Report, terminal display.Terminal, focus string) error {
	p := display.NewPrinter(w)
	if title := r.Assignment.Title; title != "" {
		p.Line("%s\n", terminal.Paint(display.Bold, display.Plain(title)))
	}
	for _, s := range r.Students {
		printResults(p, s, terminal, focus)
		if len(s.Unmatched) > 0 {
			p.Line("Files that match no problem: %s\n", display.Plain(display.ShortList(s.Unmatched)))
		}
		total := terminal.Paint(display.Bold, "Total: "+r.TotalOutOf(s))
		if s.Late {
			total += " (handed in late)"
		}
		manual := countStatus(s, grader.Manual)
		counts := fmt.Sprintf("%d of %d correct", countStatus(s, grader.Correct), len(s.Results)-manual)
		if manual > 0 {
			counts += fmt.Sprintf(", and %d for grading by hand", manual)
		}
		p.Line("%s   %s", total, counts)
	}
	return p.Flush()
}

func printResults(p display.Printer, s grader.Student, terminal display.Terminal, focus string) {
	var focused *grader.Result
	var explanation []string
	for i := range s.Results {
		result := &s.Results[i]
		if focus == "" {
			explanation = linesWithin(result, terminal.Width)
		} else if result.Problem.ID == focus {
			focused = result
		}
		printResult(p, result, explanation, terminal)
	}
	if len(explanation) == 0 {
		p.Line("") // the last result did not end with an empty line
	}
	if focused != nil {
		printResult(p, focused, linesWithin(focused, terminal.Width), terminal)
	}
}

// printResult prints a heading, and then the explanation and an empty line if there is one.
func printResult(p display.Printer, r *grader.Result, explanation []string, terminal display.Terminal) {
	mark, tint := results.Sign(r.Status)
	id := terminal.Paint(display.Bold, display.Plain(r.Problem.ID))
	heading := []string{terminal.Paint(tint, mark) + " " + id, results.ScoreText(r)}
	if r.File != "" {
		heading = append(heading, terminal.Paint(display.Faint, display.Plain(r.File)))
	}
	if results.InDoubt(r) {
		heading = append(heading, terminal.Paint(display.Yellow, "in doubt"))
	}
	p.Line("%s", strings.Join(heading, "   "))
	for _, line := range explanation {
		p.Line("  %s", terminal.Wrap(line))
	}
	if len(explanation) > 0 {
		p.Line("")
	}
}

func countStatus(s grader.Student, status grader.Status) int {
	count := 0
	for i := range s.Results {
		if s.Results[i].Status == status {
			count++
		}
	}
	return count
}

// Lines explains a result in lines that are safe to print.
func Lines(r *grader.Result) []string { return linesWithin(r, 0) }

// linesWithin leaves out an underlined excerpt that would be wrapped at width, unless that is 0.
func linesWithin(r *grader.Result, width int) []string {
	var lines []string
	for _, remark := range Explain(r) {
		lines = append(lines, display.PlainLine(remark.String()))
		if remark.Excerpt != nil {
			lines = append(lines, remark.Excerpt.underlined(width)...)
		}
		for _, detail := range remark.Details() {
			lines = append(lines, "  "+display.PlainLine(detail))
		}
	}
	return lines
}
