package text

import (
	"iter"
	"strings"
	"unicode"
)

// This file reads the lines of anything typed: comments, and lines such as "start: q0".

// A Line is a line of a file, numbered from 1.
type Line struct {
	Number int
	Text   string
}

// ContentLines yields the straightened lines that are neither blank nor
// comments. They keep their tabs, which may separate empty cells.
func ContentLines(text string) iter.Seq[Line] {
	return func(yield func(Line) bool) {
		number := 0
		for raw := range strings.SplitSeq(text, "\n") {
			number++
			bare := strings.Trim(raw, " \t\f\v,;")
			if bare == "" || bare[0] == '#' || strings.HasPrefix(bare, `"# `) ||
				strings.HasPrefix(bare, "//") || strings.HasPrefix(bare, "```") {
				continue
			}
			if !yield(Line{Number: number, Text: Straighten(raw)}) {
				return
			}
		}
	}
}

// IsEmpty reports whether text has only blanks and comments.
func IsEmpty(text string) bool {
	if IsXML(text) {
		return false
	}
	for range ContentLines(text) {
		return false
	}
	return true
}

// IsXML reports whether text starts with markup.
func IsXML(text string) bool { return strings.HasPrefix(strings.TrimLeft(text, " \t\n"), "<") }

// IDKey returns what is left of a problem's id when files and marks are
// matched to it: its letters and digits, in lower case.
func IDKey(id string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, id)
}
