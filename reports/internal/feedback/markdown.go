package feedback

import (
	"io"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// A wrong machine is shown as a picture if it has at most this many states and moves.
const (
	mermaidStates = 20
	mermaidMoves  = 100
)

// WriteMarkdown writes a table of the marks, and then explains each.
func WriteMarkdown(w io.Writer, r *results.Report) error {
	p := display.NewPrinter(w)
	title := display.Markdown(results.Title(r.Assignment))
	for _, s := range r.Students {
		p.Line("## %s: %s\n", title, r.TotalOutOf(s))
		p.Line("| Problem | Result | Score | File |\n|---|---|--:|---|")
		for i := range s.Results {
			result := &s.Results[i]
			mark, _ := results.Sign(result.Status)
			p.Line("| %s | %s %s | %s | %s |", display.Markdown(result.Problem.ID),
				mark, result.Status, results.ScoreText(result), display.Markdown(result.File))
		}
		for i := range s.Results {
			if err := printSection(p, &s.Results[i]); err != nil {
				return err
			}
		}
		if len(s.Unmatched) > 0 {
			p.Line("\nFiles that match no problem: %s", display.Markdown(display.ShortList(s.Unmatched)))
		}
	}
	return p.Flush()
}

func printSection(p display.Printer, r *grader.Result) error {
	remarks := Explain(r)
	if len(remarks) > 0 {
		p.Line("\n### %s\n", display.Markdown(r.Problem.ID))
	}
	for _, remark := range remarks {
		p.Line("- %s", display.Markdown(remark.String()))
		for _, detail := range remark.details("; ") {
			p.Line("  - %s", display.Markdown(detail))
		}
	}
	m := r.Machine
	if r.Status != grader.Wrong || m == nil || len(m.States) > mermaidStates || len(m.Moves) > mermaidMoves {
		return nil
	}
	p.Line("\n```mermaid")
	err := machine.SketchMermaid(p, m)
	p.Line("```")
	return err
}
