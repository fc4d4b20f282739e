package display

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	// narrowest is the width up to which wrapping would do more harm than good.
	narrowest = 20
	// widestColumn keeps one huge cell from pushing every row off the screen.
	widestColumn = 60
	columnGap    = 3
)

// A Terminal describes where text is shown. The zero value suits a file.
type Terminal struct {
	Color bool
	Width int // or 0 if lines are not to be wrapped
}

// A Color is the parameter of an ANSI escape sequence.
type Color string

// The colours and weights of text.
const (
	Bold   Color = "1"
	Faint  Color = "2"
	Red    Color = "31"
	Green  Color = "32"
	Yellow Color = "33"
	Cyan   Color = "36"
)

// Paint colours text, if the terminal shows colour.
func (t Terminal) Paint(c Color, text string) string {
	if !t.Color || text == "" {
		return text
	}
	return "\x1b[" + string(c) + "m" + text + "\x1b[0m"
}

// Wrap breaks a line at blanks so that it fits the terminal, and indents the
// lines after the first. Unlike a general word wrap, it keeps runs of blanks.
func (t Terminal) Wrap(line string) string {
	const indent = "    "
	width := t.Width - len(indent)
	var pieces []string
	for width > narrowest && utf8.RuneCountInString(line) > width {
		head := string([]rune(line)[:width+1])
		at := strings.LastIndexByte(head, ' ')
		if at < 0 || strings.TrimSpace(head[:at]) == "" {
			break
		}
		pieces = append(pieces, strings.TrimRight(head[:at], " "))
		line = withoutCommand(strings.TrimLeft(line[at:], " "))
	}
	return strings.Join(append(pieces, line), "\n"+indent)
}

// A Printer writes text and keeps the first error for Flush.
type Printer struct{ *bufio.Writer }

// NewPrinter returns a Printer that writes to w.
func NewPrinter(w io.Writer) Printer { return Printer{Writer: bufio.NewWriterSize(w, 32<<10)} }

// Line prints as fmt.Printf does, and ends the line.
func (p Printer) Line(format string, args ...any) {
	fmt.Fprintf(p, format, args...)
	p.WriteByte('\n')
}

// Columns prints rows with their cells aligned.
func (p Printer) Columns(indent string, rows [][]string) {
	longest := slices.MaxFunc(rows, func(a, b []string) int { return len(a) - len(b) })
	widths := make([]int, len(longest))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = min(max(widths[i], utf8.RuneCountInString(cell)), widestColumn)
		}
	}
	for _, row := range rows {
		line := indent
		for i, cell := range row {
			padding := max(0, widths[i]-utf8.RuneCountInString(cell))
			line += cell + strings.Repeat(" ", padding+columnGap)
		}
		p.Line("%s", strings.TrimRight(line, " "))
	}
}
