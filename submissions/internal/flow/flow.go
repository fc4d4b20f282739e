// Package flow lays the paragraphs, tables and raised text of a document out as
// lines of plain text, in the same way whatever kind of document it is.
package flow

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// maxSuperscripts bounds the superscripts inside one another that are rewritten,
// since each copies its text. Deeper ones are always written ^{x}.
const maxSuperscripts = 8

// A Writer lays text out in lines, as a browser would.
type Writer struct {
	lines        []string
	line         []byte   // the line, or the table cell, being written
	cells        []string // the finished cells of the current row
	inCell       bool
	blankPending bool  // a blank is due if more text follows on the line
	Preformatted int   // blanks and line ends are kept while this is above 0
	superscripts []int // where in line each open superscript starts
}

// IsEmpty reports whether nothing has been written.
func (w *Writer) IsEmpty() bool {
	return len(w.lines) == 0 && len(w.line) == 0 && !w.inCell
}

// Text adds text to the line or cell.
func (w *Writer) Text(text string) {
	for _, r := range text {
		switch {
		case w.Preformatted > 0 && r == '\n':
			w.LineBreak()
		case w.Preformatted == 0 && strings.ContainsRune(" \t\n\r\f", r):
			w.blankPending = true
		case r == '\u00a0': // how editors keep a run of blanks
			w.put(' ')
		default:
			w.put(r)
		}
	}
}

func (w *Writer) put(r rune) {
	if w.blankPending && len(w.line) > 0 {
		w.line = append(w.line, ' ')
	}
	w.blankPending = false
	w.line = utf8.AppendRune(w.line, r)
}

// takeLine returns what has been written of the line or cell, and starts afresh.
func (w *Writer) takeLine() string {
	for len(w.superscripts) > 0 {
		w.EndSuperscript()
	}
	line := string(bytes.TrimRight(w.line, " "))
	w.line = w.line[:0]
	return line
}

// LineBreak ends the line, even an empty one.
func (w *Writer) LineBreak() {
	if w.inCell {
		w.line = append(w.line, '\n')
		w.blankPending = false
		return
	}
	line := w.takeLine()
	if line != "" || len(w.lines) > 0 {
		w.lines = append(w.lines, line)
	}
}

// EndBlock ends the line unless it is empty.
func (w *Writer) EndBlock() {
	if len(w.line) > 0 && w.line[len(w.line)-1] != '\n' {
		w.LineBreak()
	}
}

// StartCell starts the next cell of a row.
func (w *Writer) StartCell() {
	w.EndCell()
	w.EndBlock()
	w.inCell = true
}

// EnterCell starts a cell unless one is open.
func (w *Writer) EnterCell() {
	if !w.inCell {
		w.StartCell()
	}
}

// EndCell ends the open cell, if there is one.
func (w *Writer) EndCell() {
	if w.inCell {
		w.cells = append(w.cells, strings.TrimSpace(w.takeLine()))
		w.inCell = false
	}
}

// EndRow ends the open row, if there is one.
func (w *Writer) EndRow() {
	w.EndCell()
	w.EndBlock()
	switch {
	case len(w.cells) == 1: // a frame around text, or a table's title
		w.lines = append(w.lines, w.cells[0])
	case len(w.cells) > 1:
		w.lines = append(w.lines, Row(w.cells))
	}
	w.cells = w.cells[:0]
}

// Row writes the cells of a table's row on one line.
func Row(cells []string) string {
	return "| " + strings.Join(strings.FieldsFunc(strings.Join(cells, " | "), isLineEnd), " ") + " |"
}

func isLineEnd(r rune) bool { return r == '\n' }

// answerSigns are the signs that show a line to be a possible part of an answer.
const answerSigns = ":=|*+^{>→∪"

// Heading writes a heading as Markdown does. Readers skip such a line, so one
// that may be part of an answer stays plain.
func Heading(level int, title string) string {
	if title == "" || strings.ContainsAny(title, answerSigns) {
		return title
	}
	return strings.Repeat("#", level) + " " + title
}

// EndHeading ends the line as a heading of a level from 1 up.
func (w *Writer) EndHeading(level int) {
	if !w.inCell {
		w.line = []byte(Heading(level, w.takeLine()))
	}
	w.EndBlock()
}

// Run writes text that is raised or not. Raised runs in a row are one superscript.
func (w *Writer) Run(text string, raised bool) {
	isOpen := len(w.superscripts) > 0
	switch {
	case raised && !isOpen:
		w.StartSuperscript()
	case !raised && isOpen:
		w.EndSuperscript()
	}
	w.Text(text)
}

// StartSuperscript raises what follows.
func (w *Writer) StartSuperscript() {
	if len(w.superscripts) >= maxSuperscripts {
		w.line = append(w.line, "^{"...)
	}
	w.superscripts = append(w.superscripts, len(w.line))
}

// EndSuperscript ends the innermost superscript.
func (w *Writer) EndSuperscript() {
	if len(w.superscripts) == 0 {
		return
	}
	last := len(w.superscripts) - 1
	start := w.superscripts[last]
	w.superscripts = w.superscripts[:last]
	if last >= maxSuperscripts {
		w.line = append(w.line, '}')
		return
	}
	raised := string(w.line[start:])
	w.line = append(w.line[:start], Superscript(strings.TrimSpace(raised))...)
	if strings.HasSuffix(raised, " ") {
		w.blankPending = true
	}
}

// Superscript returns raised text as it is typed on one line.
func Superscript(raised string) string {
	switch {
	case raised == "", raised == "*", raised == "∗":
		return raised
	case utf8.RuneCountInString(raised) == 1:
		return "^" + raised
	}
	return "^{" + raised + "}"
}

// Finish returns the lines, with no line end after the last.
func (w *Writer) Finish() string {
	w.EndRow()
	return strings.TrimRight(strings.Join(w.lines, "\n"), "\n")
}
