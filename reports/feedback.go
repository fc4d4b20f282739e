package reports

import (
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// writeFeedback writes what a student reads in a terminal or a text file.
func writeFeedback(w io.Writer, r *Report, opts Options) error {
	p := newPrinter(w)
	if title := r.Assignment.Title; title != "" {
		p.line("%s\n", opts.paint(bold, Plain(title)))
	}
	for _, s := range r.Students {
		correct := 0
		for i := range s.Results {
			result := &s.Results[i]
			mark, tint := sign(result.Status)
			heading := []string{opts.paint(tint, mark) + " " + opts.paint(bold, Plain(result.Problem.ID)), scoreText(result)}
			if result.File != "" {
				heading = append(heading, opts.paint(faint, Plain(result.File)))
			}
			p.line("%s", strings.Join(heading, "   "))
			lines := feedbackLines(result)
			for _, line := range lines {
				p.line("  %s", line)
			}
			if len(lines) > 0 || i == len(s.Results)-1 {
				p.line("")
			}
			if result.Status == grader.Correct {
				correct++
			}
		}
		if len(s.Unmatched) > 0 {
			p.line("Files that match no problem: %s\n", Plain(shortList(s.Unmatched)))
		}
		total := opts.paint(bold, "Total: "+outOf(s.Score(), r.Assignment.Points()))
		if s.Late {
			total += " (handed in late)"
		}
		p.line("%s   %d of %d correct", total, correct, len(s.Results))
	}
	return p.Flush()
}

// scoreText never shows an undecided answer as a zero.
func scoreText(r *grader.Result) string {
	if r.Pending() {
		return "?/" + number(r.Problem.Points)
	}
	return outOf(r.Score, r.Problem.Points)
}

// lineChars is where a line is cut that has huge names in it.
const lineChars = 1000

// feedbackLines explains a result in lines that are safe to print.
func feedbackLines(r *grader.Result) []string {
	var lines []string
	for _, rem := range explain(r) {
		line := Plain(clip(rem.String(), lineChars))
		if strings.HasPrefix(strings.TrimSpace(line), "::") { // a command in a GitHub log
			line = "File " + line
		}
		lines = append(lines, line)
		for _, detail := range rem.Details {
			lines = append(lines, "  "+Plain(clip(detail, lineChars)))
		}
	}
	return lines
}

func shortList(items []string) string {
	const most = 10
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return strings.Join(items[:most], ", ") + " and " + plural(len(items)-most, "other")
}
