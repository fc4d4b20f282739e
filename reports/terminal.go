package reports

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader"
)

// Plain makes one line of anyone's text safe for a terminal or a CI log. It
// spells out control characters and those that reorder text, and breaks up
// what starts a command in a GitHub log: "##[" anywhere, and "::" at the start.
func Plain(text string) string {
	return withoutCommand(strings.ReplaceAll(visible(text), "##[", `##\[`))
}

// withoutCommand puts a backslash before a "::" that only blanks precede.
func withoutCommand(line string) string {
	if !strings.HasPrefix(strings.TrimSpace(line), "::") {
		return line
	}
	return strings.Replace(line, "::", `\::`, 1)
}

// isHidden reports whether a character would not show as itself.
func isHidden(r rune) bool {
	return r < ' ' || r > '~' && (unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) || r >= utf8.RuneError && r <= 0xffff)
}

// visible spells out the hidden characters.
func visible(text string) string {
	if !strings.ContainsFunc(text, isHidden) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if isHidden(r) {
			b.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// A color is the parameter of an ANSI escape sequence.
type color string

const (
	bold   color = "1"
	faint  color = "2"
	red    color = "31"
	green  color = "32"
	yellow color = "33"
	cyan   color = "36"
)

func (o Options) paint(c color, text string) string {
	if !o.Color || c == "" || text == "" {
		return text
	}
	return "\x1b[" + string(c) + "m" + text + "\x1b[0m"
}

// sign returns the character and colour that stand for a status.
func sign(status grader.Status) (string, color) {
	switch status {
	case grader.Correct:
		return "✓", green
	case grader.Wrong:
		return "✗", red
	case grader.Invalid:
		return "!", yellow
	case grader.Undecided:
		return "?", cyan
	}
	return "-", faint
}

// A printer writes text and keeps the first error for Flush.
type printer struct{ *bufio.Writer }

func newPrinter(w io.Writer) printer { return printer{bufio.NewWriterSize(w, 32<<10)} }

func (p printer) line(format string, args ...any) {
	fmt.Fprintf(p, format, args...)
	p.WriteByte('\n')
}
