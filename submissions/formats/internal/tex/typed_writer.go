package tex

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/flow"
)

// This file turns the environments, rows and headings of LaTeX into plain
// lines. It leaves inline markup as it is.

// A rowKind says what an environment makes of & and of the ends of lines.
type rowKind int

const (
	textLines   rowKind = iota // each line of the source is a line
	alignedRows                // \\ ends a line, and & only aligns
	tableRows                  // \\ ends a row, and & a cell
)

type environment struct {
	rows      rowKind
	arguments int // in braces, such as the columns of a table
}

func environmentNamed(name string) environment {
	switch strings.TrimSuffix(name, "*") {
	case "tabular", "array", "longtable", "tblr", "NiceTabular":
		if name == "tabular*" {
			return environment{rows: tableRows, arguments: 2}
		}
		return environment{rows: tableRows, arguments: 1}
	case "tabularx", "tabulary":
		return environment{rows: tableRows, arguments: 2}
	case "matrix", "pmatrix", "bmatrix":
		return environment{rows: tableRows}
	case "align", "aligned", "eqnarray", "gather", "gathered", "split", "cases", "flalign", "equation", "displaymath":
		return environment{rows: alignedRows}
	case "alignat", "alignedat":
		return environment{rows: alignedRows, arguments: 1}
	case "minipage", "multicols", "subfigure", "adjustbox":
		return environment{arguments: 1}
	}
	return environment{}
}

// layoutArguments returns how many arguments a command has, if it adds nothing to an answer.
func layoutArguments(command string) (count int, isLayout bool) {
	switch command {
	case `\hline`, `\toprule`, `\midrule`, `\bottomrule`, `\maketitle`, `\centering`, `\noindent`, `\newpage`,
		`\clearpage`, `\pagebreak`, `\bigskip`, `\medskip`, `\smallskip`, `\hfill`, `\vfill`, `\nonumber`, `\notag`,
		`\small`, `\large`, `\Large`, `\footnotesize`, `\normalsize`, `\qed`, `\endhead`, `\bfseries`:
		return 0, true
	case `\documentclass`, `\usepackage`, `\usetikzlibrary`, `\title`, `\author`, `\date`, `\label`, `\vspace`,
		`\hspace`, `\cline`, `\cmidrule`, `\hhline`, `\pagestyle`, `\thispagestyle`, `\rowcolor`, `\cellcolor`, `\tag`,
		`\phantom`, `\hphantom`, `\tikzset`:
		return 1, true
	case `\setlength`, `\setcounter`:
		return 2, true
	}
	return 0, false
}

// maxColumnSpan bounds the empty cells that one \multicolumn adds.
const maxColumnSpan = 64

type typedWriter struct {
	out        strings.Builder
	lineEnds   int // in out
	listings   []string
	open       []rowKind
	cells      []string
	cell       strings.Builder
	padding    int // the empty cells that follow this one
	rowLine    int // where the row's text starts, or 0
	hasPicture bool
}

func (w *typedWriter) rows() rowKind {
	if len(w.open) == 0 {
		return textLines
	}
	return w.open[len(w.open)-1]
}

func (w *typedWriter) write(s *scanner) error {
	for s.rest != "" {
		line := s.line
		switch token := s.token(); {
		case token == "\n" && w.rows() == textLines:
			w.endRow()
		case token == "\n":
			w.add(" ", line)
		case token == "&" && w.rows() != textLines:
			w.endCell()
		case token[0] != '\\':
			w.add(token, line)
		case !w.command(token, s):
			return text.ErrorAt(line, "%s lacks an argument, or its braces are not closed or nest more than %d deep",
				text.Clip(token), text.MaxNesting)
		}
	}
	w.endRow()
	return nil
}

func (w *typedWriter) add(piece string, line int) {
	if w.rowLine == 0 && strings.TrimSpace(piece) != "" {
		w.rowLine = line
	}
	w.cell.WriteString(strings.ReplaceAll(piece, "\n", " "))
}

// option reads an optional argument that follows at once and ends on its line.
func option(s *scanner) string {
	const longest = 256
	head, _, _ := strings.Cut(s.rest[:min(len(s.rest), longest)], "\n")
	if end := strings.IndexByte(head, ']'); end > 0 && head[0] == '[' {
		return s.consume(end + 1)[1:end]
	}
	return ""
}

// arguments reads a command's star, option and count arguments.
func arguments(s *scanner, count int) (found []string, ok bool) {
	if count > 0 {
		s.accept("*")
		option(s)
	}
	for range count {
		argument, ok := s.argument()
		if !ok {
			return nil, false
		}
		found = append(found, argument)
	}
	return found, true
}

// commandArguments holds the number of arguments of each command that shapes the text.
var commandArguments = map[string]int{
	`\begin`: 1, `\end`: 1, listingCommand: 1, `\multicolumn`: 3, `\multirow`: 3, `\diagbox`: 2, `\backslashbox`: 2,
	`\slashbox`: 2, `\section`: 1, `\subsection`: 1, `\subsubsection`: 1, `\paragraph`: 1, `\caption`: 1,
	`\includegraphics`: 1, `\includepdf`: 1, `\input`: 1, `\include`: 1, `\xymatrix`: 1,
}

// command follows one command, and reports whether it has its arguments.
func (w *typedWriter) command(command string, s *scanner) bool {
	line := s.line
	if count, isLayout := layoutArguments(command); isLayout {
		_, ok := arguments(s, count)
		return ok
	}
	given, ok := arguments(s, commandArguments[command])
	if !ok {
		return false
	}
	switch command {
	case `\begin`:
		return w.begin(given[0], s)
	case `\end`, `\]`:
		w.endRow()
		w.open = w.open[:max(len(w.open)-1, 0)]
	case `\[`:
		w.endRow()
		w.open = append(w.open, alignedRows)
	case `\\`, `\tabularnewline`, `\cr`:
		skipLength(s)
		w.endRow()
	case `\newline`, `\par`:
		if w.rows() == textLines {
			w.endRow()
		}
	case `\item`:
		w.endRow()
		w.add(option(s), line)
	case `\multicolumn`:
		span, _ := strconv.Atoi(strings.TrimSpace(given[0]))
		w.padding = min(span, maxColumnSpan) - 1
		w.add(given[2], line)
	case `\multirow`:
		w.add(given[2], line)
	case `\diagbox`, `\backslashbox`, `\slashbox`: // it only names the two axes
	case `\section`, `\subsection`, `\subsubsection`, `\paragraph`, `\caption`:
		w.endRow()
		w.add(flow.Heading(1+strings.Count(command, "sub"), given[0]), line)
		w.endRow()
	case `\includegraphics`, `\includepdf`, `\input`, `\include`, `\xymatrix`:
		w.hasPicture = true
	case `\verb`:
		delimiter := s.token()
		body, _, closed := strings.Cut(s.rest, delimiter)
		if !closed {
			return false
		}
		w.add(body, line)
		s.consume(len(body) + len(delimiter))
	case listingCommand:
		w.endRow()
		if index, err := strconv.Atoi(given[0]); err == nil && 0 <= index && index < len(w.listings) {
			w.emit(w.listings[index], line)
			w.listings[index] = ""
		}
	default:
		w.add(command, line)
	}
	return true
}

// skipLength passes the "[2pt]" after a \\, but not a state such as "[q0]".
func skipLength(s *scanner) {
	ahead := *s
	length := option(&ahead)
	isUnit := func(unit string) bool { return strings.HasSuffix(length, unit) }
	if slices.ContainsFunc([]string{"pt", "ex", "em", "mm", "cm", "in"}, isUnit) {
		*s = ahead
	}
}

func (w *typedWriter) begin(name string, s *scanner) bool {
	w.endRow()
	w.hasPicture = w.hasPicture || name == "picture" || name == "tikzcd" || name == "pspicture"
	env := environmentNamed(name)
	w.open = append(w.open, env.rows)
	if env.rows == textLines { // in mathematics, a bracket is text
		option(s)
	}
	_, ok := arguments(s, env.arguments)
	return ok
}

func (w *typedWriter) endCell() {
	w.cells = append(w.cells, strings.TrimSpace(w.cell.String()))
	w.cell.Reset()
	for ; w.padding > 0; w.padding-- {
		w.cells = append(w.cells, "")
	}
}

func (w *typedWriter) endRow() {
	if len(w.cells) == 0 { // a title across the table is not padded
		w.padding = 0
	}
	w.endCell()
	isRelation := func(cell string) bool { return strings.Trim(cell, "$ ") == "=" }
	switch {
	case w.rowLine == 0:
	case w.rows() == tableRows && len(w.cells) > 1 && !slices.ContainsFunc(w.cells, isRelation):
		w.emit(flow.Row(w.cells), w.rowLine)
	default:
		w.emit(strings.TrimSpace(joinAligned(w.cells)), w.rowLine)
	}
	w.cells = w.cells[:0]
	w.rowLine = 0
}

// emit writes lines from the given line on, or as soon after it as there is room.
func (w *typedWriter) emit(lines string, line int) {
	for ; w.lineEnds < line-1; w.lineEnds++ {
		w.out.WriteByte('\n')
	}
	lines = strings.TrimSuffix(lines, "\n") + "\n"
	w.out.WriteString(lines)
	w.lineEnds += strings.Count(lines, "\n")
}

// joinAligned joins the cells of a row, with a semicolon between equations that stand side by side.
func joinAligned(cells []string) string {
	startsWithRelation := func(cell string) bool {
		starts := func(sign string) bool { return strings.HasPrefix(strings.TrimLeft(cell, "$ "), sign) }
		return slices.ContainsFunc([]string{"=", `\to`, `\mapsto`, `\rightarrow`, `\xrightarrow`}, starts)
	}
	var line strings.Builder
	related := false
	for i, cell := range cells {
		isLeftSide := cell != "" && !startsWithRelation(cell) && i+1 < len(cells) && startsWithRelation(cells[i+1])
		if related && isLeftSide && strings.Trim(cells[i-1], "$ ") != "=" {
			line.WriteString(";")
		}
		related = related || startsWithRelation(cell)
		line.WriteString(" " + cell)
	}
	return line.String()
}
