package text

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file splits typed text into pieces, in linear time.

// Split cuts text at each separator that is outside quotes and, if sets is
// true, outside brackets. The pieces are trimmed, and may be empty. A quote or
// bracket that is never closed is an ordinary character.
func Split(text string, sets bool, isSeparator func(rune) bool) []string {
	const usualPieces = 4
	pieces := make([]string, 0, usualPieces)
	begin := 0
	quotes := true // false once a quote is found not to close
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		switch {
		case isSeparator(r):
			pieces = append(pieces, strings.TrimSpace(text[begin:i]))
			begin = i + size
		case r == '"' && quotes:
			n := QuotedLength(text[i:])
			size = max(n, 1)
			quotes = n > 0
		case r == '\'' && i == begin+leadingBlanks(text[begin:]) && SingleQuoted(text[i:]) > 0:
			size = SingleQuoted(text[i:])
		case sets && (r == '{' || r == '[' || r == '('):
			n := BracketedLength(text[i:])
			size = max(n, 1)
			sets = n > 0
		}
		i += size
	}
	return append(pieces, strings.TrimSpace(text[begin:]))
}

// leadingBlanks counts up to two spaces, as after a comma.
func leadingBlanks(text string) int {
	head := text[:min(len(text), 2)]
	return len(head) - len(strings.TrimLeft(head, " "))
}

// SplitLabel is [Split] for a label, in which brackets may be symbols.
func SplitLabel(text string, isSeparator func(rune) bool) []string {
	return Split(text, false, isSeparator)
}

// Fields is like [Split] but drops empty pieces.
func Fields(text string, sets bool, isSeparator func(rune) bool) []string {
	pieces := Split(text, sets, isSeparator)
	kept := pieces[:0]
	for _, piece := range pieces {
		if piece != "" {
			kept = append(kept, piece)
		}
	}
	return kept
}

// ListItems splits a list whose items are separated by commas or blanks.
func ListItems(text string, sets bool) []string {
	return Fields(text, sets, func(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) })
}

// QuotedLength returns the length of the "string" that text starts with, or 0.
func QuotedLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return 0
}

// SingleQuoted returns the length of the 'c' that text starts with, or 0.
func SingleQuoted(text string) int {
	_, size := utf8.DecodeRuneInString(text[1:])
	if size > 0 && strings.HasPrefix(text[1+size:], "'") {
		return size + 2
	}
	return 0
}

// BracketedLength returns the length of the group that text starts with, or 0.
func BracketedLength(text string) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			n := QuotedLength(text[i:])
			if n == 0 {
				return 0
			}
			i += n - 1
		case '{', '[', '(':
			depth++
		case '}', ']', ')':
			depth--
			if depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

// Unquote returns what is inside "text" or 'c', and whether it was quoted.
func Unquote(token string) (string, bool) {
	switch {
	case len(token) < 2:
	case token[0] == '\'' && SingleQuoted(token) == len(token):
		return token[1 : len(token)-1], true
	case token[0] == '"' && QuotedLength(token) == len(token):
		if text, err := strconv.Unquote(token); err == nil && utf8.ValidString(text) {
			return text, true
		}
		return token[1 : len(token)-1], true
	}
	return token, false
}

// Letters counts the ASCII letters that text starts with.
func Letters(text string) int {
	for i := range len(text) {
		if c := text[i] | 0x20; c < 'a' || c > 'z' {
			return i
		}
	}
	return len(text)
}
