package key

import (
	"io"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// WriteMarkdown writes k so that it also reads as one student's whole homework.
func WriteMarkdown(w io.Writer, k Key) error {
	p := display.NewPrinter(w)
	p.Line("# %s", display.Markdown(k.title()))
	for i, problem := range k.Problems {
		p.Line("\n## Problem %s", markdownID(problem.ID))
		if problem.Prompt != "" {
			p.Line("")
		}
		for _, line := range linesOf(problem.Prompt) {
			p.Line("%s", strings.TrimSpace("> "+display.Markdown(line)))
		}
		printMarkdownSolution(p, k.Solutions[i])
	}
	return p.Flush()
}

// markdownID leaves an underscore between letters or digits as it is, since it is no markup there.
func markdownID(id string) string {
	parts := strings.Split(id, "_")
	for _, part := range parts {
		if !lettersAndDigits(part) {
			return display.Markdown(id)
		}
	}
	return id
}

func lettersAndDigits(text string) bool {
	isOther := func(r rune) bool { return r != '-' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	return text != "" && !strings.ContainsFunc(text, isOther)
}

func printMarkdownSolution(p display.Printer, s *grader.Solution) {
	for _, step := range s.Steps {
		p.Line("\n%s", display.Markdown(step.Text))
		for i, row := range step.Table {
			if i == 0 {
				p.Line("")
			}
			p.Line("| %s |", strings.Join(spelled(row, display.Markdown), " | "))
			if i == 0 {
				p.Line("|%s", strings.Repeat("---|", len(row)))
			}
		}
	}
	if s.Fault != nil {
		p.Line("\n%s", display.Markdown(warningOf(s)))
	}
	lines := typedAnswer(s)
	if len(lines) == 0 {
		return
	}
	answer := strings.Join(spelled(lines, display.Plain), "\n")
	fence := "```"
	for strings.Contains(answer, fence) {
		fence += "`"
	}
	p.Line("\n**Answer:**\n\n%s\n%s\n%[1]s", fence, answer)
}
