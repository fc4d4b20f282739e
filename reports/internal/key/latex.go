package key

import (
	"fmt"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
)

// A machine is drawn if it has at most this many states and moves.
const (
	mostDrawnStates = 16
	mostDrawnMoves  = 100
)

// preamble defines \fit, which shrinks what is too wide or too tall for the page.
const preamble = `\documentclass{article}
\usepackage[margin=2.5cm]{geometry}
\usepackage{graphicx,longtable,tikz}
\usetikzlibrary{automata}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\setcounter{LTchunksize}{500}
\raggedright
\newsavebox{\fitted}
\newcommand{\fit}{%
  \ifdim\wd\fitted>\linewidth \sbox{\fitted}{\resizebox{\linewidth}{!}{\usebox{\fitted}}}\fi
  \ifdim\ht\fitted>.6\textheight \sbox{\fitted}{\resizebox{!}{.6\textheight}{\usebox{\fitted}}}\fi
  \centerline{\usebox{\fitted}}\par}`

// WriteLaTeX writes k as a whole document for pdfLaTeX.
func WriteLaTeX(w io.Writer, k Key) error {
	var d document
	d.line(`\begin{center}\Large\bfseries{} %s\end{center}`, machine.TeXText(k.title()))
	for i, problem := range k.Problems {
		d.problem(problem, k.Solutions[i])
	}
	p := display.NewPrinter(w)
	p.Line("%s", preamble)
	for _, definition := range machine.GlyphDefinitions(d.String()) {
		p.Line("%s", definition)
	}
	p.Line("\\begin{document}\n%s\\end{document}", d.String())
	return p.Flush()
}

// A document is the body of a LaTeX document.
type document struct{ strings.Builder }

func (d *document) line(format string, args ...any) { fmt.Fprintf(d, format+"\n", args...) }

func (d *document) problem(p *grader.Problem, s *grader.Solution) {
	d.line("\n"+`\subsection*{Problem %s}`, machine.TeXText(p.ID))
	for _, line := range linesOf(p.Prompt) {
		d.line("%s", machine.TeXText(line))
	}
	for _, shown := range p.Shown() {
		if shown.Machine == s.Machine {
			continue
		}
		d.label(machine.TeXText(shown.Caption))
		if !d.picture(shown.Machine) {
			d.moves(shown.Machine)
		}
	}
	for _, step := range s.Steps {
		d.line("\n%s", machine.TeXText(step.Text))
		d.table(step.Table)
	}
	if s.Fault != nil {
		d.line("\n"+`\textbf{%s}`, machine.TeXText(warningOf(s)))
	}
	switch {
	case s.Machine != nil:
		d.label("Answer")
		d.picture(s.Machine)
		d.moves(s.Machine)
	case s.Text != "":
		d.label("Answer")
		d.typed(s.Text)
	}
}

func (d *document) label(word string) { d.line("\n"+`\textbf{%s:}\par\nopagebreak`, word) }

// picture draws m unless it is too large, and reports whether it did.
func (d *document) picture(m *automata.Machine) bool {
	if len(m.States) > mostDrawnStates || len(m.Moves) > mostDrawnMoves {
		return false
	}
	d.line(`\begin{lrbox}{\fitted}`)
	_ = machine.WriteTikZ(d, m) // a Builder never fails
	d.line(`\end{lrbox}\fit`)
	return true
}

func (d *document) moves(m *automata.Machine) {
	if fitsTable(m) {
		d.table(machine.TransitionTable(m))
	} else {
		d.typed(machine.Text(m))
	}
}

// typed sets text in a typewriter face, and lets a long expression break after a bar or a bracket.
func (d *document) typed(text string) {
	breaks := strings.NewReplacer(`\textbar{}`, `\textbar\allowbreak{}`, ")", `)\allowbreak{}`)
	d.line(`\begin{quote}\ttfamily\setlength{\parskip}{0pt}`)
	for _, line := range linesOf(text) {
		d.line(`\mbox{}%s\par`, breaks.Replace(machine.TeXText(line)))
	}
	d.line(`\end{quote}`)
}

func (d *document) table(rows [][]string) {
	if len(rows) == 0 {
		return
	}
	d.line(`\begin{longtable}{r|%s}`, strings.Repeat("l", max(len(rows[0])-1, 0)))
	for i, row := range rows {
		// The braces keep a row that starts with * or [ from being read as an option of \\.
		d.line(`{}%s \\`, strings.Join(spelled(row, machine.TeXText), " & "))
		if i == 0 {
			d.line(`\hline`)
		}
	}
	d.line(`\end{longtable}`)
}
