// Package display holds what every output shares: it keeps anyone's text from
// acting as a command or as markup, spells numbers and lists, and prints lines.
package display

import (
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// LineChars is where a line is cut that has huge names in it.
const LineChars = 1000

// Plain makes one line of anyone's text safe for a terminal or a CI log. It
// spells out control characters and those that reorder text, and breaks up
// what starts a command in a GitHub log: "##[" anywhere, and "::" at the start.
func Plain(text string) string {
	return withoutCommand(strings.ReplaceAll(Visible(text), "##[", `##\[`))
}

// PlainLine is [Plain] for text that may be longer than [LineChars].
func PlainLine(text string) string { return Plain(Clip(text, LineChars)) }

// withoutCommand puts a backslash before a "::" that only blanks precede.
func withoutCommand(line string) string {
	if !strings.HasPrefix(strings.TrimSpace(line), "::") {
		return line
	}
	return strings.Replace(line, "::", `\::`, 1)
}

// isHidden reports whether a character would not show as itself.
func isHidden(r rune) bool {
	if r <= '~' {
		return r < ' '
	}
	isBroken := r >= utf8.RuneError && r <= 0xffff
	return isBroken || unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// Visible spells out the characters that would not show as themselves.
func Visible(text string) string {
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

// Clip cuts text to at most the given number of characters, and shows the cut.
func Clip(text string, most int) string {
	if utf8.RuneCountInString(text) <= most {
		return text
	}
	return string([]rune(text)[:most-1]) + "…"
}

// Markdown escapes one line of anyone's text, so that it makes no markup, link or mention.
func Markdown(text string) string { return markdownEscaper().Replace(PlainLine(text)) }

var markdownEscaper = sync.OnceValue(func() *strings.Replacer {
	pairs := []string{"&", "&amp;", "<", "&lt;", ">", "&gt;", "@", "@<!-- -->", "://", `\://`, "www.", `www\.`}
	for _, sign := range "\\`*_[]#|~$!" {
		pairs = append(pairs, string(sign), `\`+string(sign))
	}
	return strings.NewReplacer(pairs...)
})
