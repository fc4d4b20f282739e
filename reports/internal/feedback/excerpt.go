package feedback

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/reports/internal/display"
)

const (
	// contextChars is how much of an expression is shown on either side of a part.
	contextChars = 30
	// widestExcerpt is the longest line that is underlined.
	widestExcerpt = 100
	// excerptMargin is what indenting and wrapping take of a terminal's width.
	excerptMargin = 6
)

// An Excerpt is the part of an expression that a hint names, with the text around it, on one line.
type Excerpt struct{ Before, Part, After string }

// newExcerpt returns nil unless the bytes from start up to end are a part of text.
func newExcerpt(text string, start, end int) *Excerpt {
	if start < 0 || start >= end || end > len(text) {
		return nil
	}
	before := []rune(oneLine(text[:start]))
	if len(before) > contextChars {
		before = append([]rune("…"), before[len(before)-contextChars:]...)
	}
	after := display.Clip(oneLine(text[end:]), contextChars)
	return &Excerpt{Before: string(before), Part: oneLine(text[start:end]), After: after}
}

func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return ' '
		}
		return r
	}, text)
}

// underlined returns the excerpt and a line of ^ under its part. It returns
// nothing if the two might not line up in a terminal of that width.
func (e *Excerpt) underlined(width int) []string {
	line := e.Before + e.Part + e.After
	room := widestExcerpt
	if width > 0 {
		room = min(room, width-excerptMargin)
	}
	if utf8.RuneCountInString(line) > room || display.Plain(line) != line || strings.ContainsFunc(line, mayBeUneven) {
		return nil
	}
	indent := strings.Repeat(" ", utf8.RuneCountInString(e.Before))
	return []string{"  " + line, "  " + indent + strings.Repeat("^", utf8.RuneCountInString(e.Part))}
}

// mayBeUneven reports whether a terminal may give r more or less than one column.
func mayBeUneven(r rune) bool {
	const firstWideScript = '\u2e80'
	return r >= firstWideScript || unicode.In(r, unicode.Mark, unicode.So, unicode.Cf, unicode.Hangul)
}
