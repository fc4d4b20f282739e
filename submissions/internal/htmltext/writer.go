package htmltext

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// maxSuperscripts bounds the superscripts inside one another that are rewritten,
// since each copies its text. Deeper ones are always written ^{x}.
const maxSuperscripts = 8

// A writer lays text out in lines, as a browser would.
type writer struct {
	lines        []string
	line         []byte   // the line, or the table cell, being written
	cells        []string // the finished cells of the current row
	inCell       bool
	blankPending bool  // a blank is due if more text follows on the line
	preformatted int   // how many <pre> are open
	superscripts []int // where in line each open superscript starts
}

func (w *writer) isEmpty() bool {
	return len(w.lines) == 0 && len(w.line) == 0 && !w.inCell
}

func (w *writer) text(text string) {
	for _, r := range text {
		switch {
		case w.preformatted > 0 && r == '\n':
			w.lineBreak()
		case w.preformatted == 0 && strings.ContainsRune(" \t\n\r\f", r):
			w.blankPending = true
		case r == '\u00a0': // how editors keep a run of blanks
			w.put(' ')
		default:
			w.put(r)
		}
	}
}

func (w *writer) put(r rune) {
	if w.blankPending && len(w.line) > 0 {
		w.line = append(w.line, ' ')
	}
	w.blankPending = false
	w.line = utf8.AppendRune(w.line, r)
}

// takeLine returns what has been written of the line or cell, and starts afresh.
func (w *writer) takeLine() string {
	for len(w.superscripts) > 0 {
		w.endSuperscript()
	}
	line := string(bytes.TrimRight(w.line, " "))
	w.line = w.line[:0]
	return line
}

// lineBreak ends the line, even an empty one. A table's row stays on one line.
func (w *writer) lineBreak() {
	if w.inCell {
		w.blankPending = true
		return
	}
	line := w.takeLine()
	if line != "" || len(w.lines) > 0 {
		w.lines = append(w.lines, line)
	}
}

// endBlock ends the line unless it is empty.
func (w *writer) endBlock() {
	if len(w.line) > 0 {
		w.lineBreak()
	}
}

func (w *writer) startCell() {
	w.endCell()
	w.endBlock()
	w.inCell = true
}

func (w *writer) endCell() {
	if w.inCell {
		w.cells = append(w.cells, strings.TrimSpace(w.takeLine()))
		w.inCell = false
	}
}

func (w *writer) endRow() {
	w.endCell()
	w.endBlock()
	if len(w.cells) > 0 {
		w.lines = append(w.lines, "| "+strings.Join(w.cells, " | ")+" |")
		w.cells = w.cells[:0]
	}
}

func (w *writer) startSuperscript() {
	if len(w.superscripts) >= maxSuperscripts {
		w.line = append(w.line, "^{"...)
	}
	w.superscripts = append(w.superscripts, len(w.line))
}

func (w *writer) endSuperscript() {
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
	w.line = append(w.line[:start], superscript(strings.TrimSpace(raised))...)
	if strings.HasSuffix(raised, " ") {
		w.blankPending = true
	}
}

// superscript returns raised text as it is typed on one line.
func superscript(raised string) string {
	switch {
	case raised == "", raised == "*", raised == "∗":
		return raised
	case utf8.RuneCountInString(raised) == 1:
		return "^" + raised
	}
	return "^{" + raised + "}"
}

// finish returns the lines, with no line end after the last.
func (w *writer) finish() string {
	w.endRow()
	return strings.TrimRight(strings.Join(w.lines, "\n"), "\n")
}
