// Package prompt shows a problem's prompt as HTML, with its TeX formulas made readable.
// Whatever the prompt holds, the only markup in the result is this package's own, and is well nested.
package prompt

import (
	"html"
	"html/template"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader"
)

// longestFormula bounds, in bytes, the search for a formula's end and so the depth of its groups.
const longestFormula = 1000

type delimiters struct{ open, close string }

var formulaDelimiters = []delimiters{
	{open: `\(`, close: `\)`},
	{open: `\[`, close: `\]`},
	{open: "$$", close: "$$"},
	{open: "$", close: "$"},
}

// HTML returns the prompt of p. Prices, unknown commands and formulas with unmatched braces stay as they were written.
func HTML(p *grader.Problem) template.HTML {
	text := p.Prompt
	dollarIsSymbol := p.Alphabet != nil && slices.Contains(p.Alphabet.Names(), "$")
	var out strings.Builder
	for at := 0; at < len(text); {
		if tex, length := formulaAt(text, at, dollarIsSymbol); length > 0 {
			out.WriteString(`<span class="math">` + formulaHTML(tex) + "</span>")
			at += length
			continue
		}
		if strings.HasPrefix(text[at:], `\$`) {
			at++
		}
		out.WriteString(html.EscapeString(text[at : at+1]))
		at++
	}
	return template.HTML(out.String())
}

// formulaAt returns the formula that starts at a place, and its length with its delimiters, or 0 if none does.
func formulaAt(text string, at int, dollarIsSymbol bool) (tex string, length int) {
	for _, pair := range formulaDelimiters {
		rest, isOpened := strings.CutPrefix(text[at:], pair.open)
		if !isOpened {
			continue
		}
		tex, isClosed := upTo(rest, pair.close)
		if !isClosed || strings.TrimSpace(tex) == "" {
			return "", 0
		}
		if pair.open[0] == '$' {
			after := rest[len(tex)+len(pair.close):]
			if dollarIsSymbol && !hasTeXSigns(tex) || !looksLikeFormula(text[:at], tex, after) {
				return "", 0
			}
		}
		return tex, len(pair.open) + len(tex) + len(pair.close)
	}
	return "", 0
}

// upTo returns the text before the first end that is outside braces and is not escaped.
func upTo(text, end string) (before string, found bool) {
	depth := 0
	for at := 0; at < min(len(text), longestFormula) && depth >= 0; at++ {
		switch {
		case depth == 0 && strings.HasPrefix(text[at:], end):
			return text[:at], true
		case text[at] == '\\':
			at++
		case text[at] == '{':
			depth++
		case text[at] == '}':
			depth--
		}
	}
	return "", false
}

// looksLikeFormula tells what is between two dollar signs from the text between two prices, or in a word such as u$v$w.
func looksLikeFormula(before, tex, after string) bool {
	previous, _ := utf8.DecodeLastRuneInString(before)
	next, _ := utf8.DecodeRuneInString(after)
	if unicode.IsDigit(previous) || unicode.IsDigit(next) || unicode.Is(unicode.Latin, previous) {
		return false
	}
	first, _ := utf8.DecodeRuneInString(tex)
	last, _ := utf8.DecodeLastRuneInString(tex)
	if unicode.IsSpace(last) && unicode.IsDigit(first) {
		return false
	}
	isPadded := unicode.IsSpace(first) || unicode.IsSpace(last)
	return !isPadded || hasTeXSigns(tex)
}

func hasTeXSigns(text string) bool { return strings.ContainsAny(text, `\^_`) }
