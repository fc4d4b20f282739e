package reports

import (
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// mermaidStates is the largest wrong machine that Markdown shows as a picture.
const mermaidStates = 20

// markdownText makes one line of anyone's text stay text, and no link or mention.
func markdownText(text string) string { return markdownEscaper.Replace(Plain(clip(text, lineChars))) }

var markdownEscaper = func() *strings.Replacer {
	pairs := []string{"&", "&amp;", "<", "&lt;", ">", "&gt;", "@", "@<!-- -->", "://", `\://`, "www.", `www\.`}
	for _, sign := range "\\`*_[]#|~$!" {
		pairs = append(pairs, string(sign), `\`+string(sign))
	}
	return strings.NewReplacer(pairs...)
}()

func writeMarkdown(w io.Writer, r *Report, _ Options) error {
	p := newPrinter(w)
	for _, s := range r.Students {
		p.line("## %s: %s\n", markdownText(r.title()), outOf(s.Score(), r.Assignment.Points()))
		p.line("| Problem | Result | Score | File |\n|---|---|--:|---|")
		for i := range s.Results {
			result := &s.Results[i]
			mark, _ := sign(result.Status)
			p.line("| %s | %s %s | %s | %s |", markdownText(result.Problem.ID), mark, result.Status, scoreText(result), markdownText(result.File))
		}
		for i := range s.Results {
			result := &s.Results[i]
			remarks := explain(result)
			if len(remarks) > 0 {
				p.line("\n### %s\n", markdownText(result.Problem.ID))
			}
			for _, rem := range remarks {
				p.line("- %s", markdownText(rem.String()))
				for _, detail := range rem.Details {
					p.line("  - %s", markdownText(strings.ReplaceAll(detail, "      ", "; ")))
				}
			}
			if m := result.Machine; result.Status == grader.Wrong && m != nil && len(m.States) <= mermaidStates && len(m.Moves) <= 5*mermaidStates {
				p.line("\n```mermaid")
				if err := writeMermaid(p, m, Options{}); err != nil {
					return err
				}
				p.line("```")
			}
		}
		if len(s.Unmatched) > 0 {
			p.line("\nFiles that match no problem: %s", markdownText(shortList(s.Unmatched)))
		}
	}
	return p.Flush()
}
