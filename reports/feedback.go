package reports

import (
	"io"
	"slices"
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
		correct, spaced := 0, false
		for i := range s.Results {
			if s.Results[i].Status == grader.Correct {
				correct++
			}
			spaced = printResult(p, &s.Results[i], opts.Focus == "", opts)
		}
		if !spaced {
			p.line("")
		}
		if i := slices.IndexFunc(s.Results, func(r grader.Result) bool { return r.Problem.ID == opts.Focus }); i >= 0 && opts.Focus != "" {
			printResult(p, &s.Results[i], true, opts)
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

// printResult reports whether it ended with an empty line, as it does after an explanation.
func printResult(p printer, r *grader.Result, explained bool, opts Options) bool {
	mark, tint := sign(r.Status)
	heading := []string{opts.paint(tint, mark) + " " + opts.paint(bold, Plain(r.Problem.ID)), scoreText(r)}
	if r.File != "" {
		heading = append(heading, opts.paint(faint, Plain(r.File)))
	}
	if inDoubt(r) {
		heading = append(heading, opts.paint(yellow, "in doubt"))
	}
	p.line("%s", strings.Join(heading, "   "))
	if !explained {
		return false
	}
	lines := feedbackLines(r)
	for _, line := range lines {
		p.line("  %s", wrapped(line, opts.Width-4, "\n    "))
	}
	if len(lines) > 0 {
		p.line("")
	}
	return len(lines) > 0
}

// wrapped breaks a line at blanks so that it fits a terminal. Unlike a general
// word wrap, it keeps runs of blanks within a line.
func wrapped(line string, width int, separator string) string {
	var pieces []string
	for runes := []rune(line); width > 20 && len(runes) > width; {
		head := string(runes[:width+1])
		at := strings.LastIndexByte(head, ' ')
		if strings.TrimSpace(head[:max(at, 0)]) == "" {
			break
		}
		pieces = append(pieces, strings.TrimRight(head[:at], " "))
		line = withoutCommand(strings.TrimLeft(line[at:], " "))
		runes = []rune(line)
	}
	return strings.Join(append(pieces, line), separator)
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
		lines = append(lines, Plain(clip(rem.String(), lineChars)))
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
