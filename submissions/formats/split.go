package formats

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file splits typed text into pieces, in linear time.

// split cuts text at each separator that is outside quotes and, if sets is
// true, outside brackets. The pieces are trimmed, and may be empty. A quote or
// bracket that is never closed is an ordinary character.
func split(text string, sets bool, isSeparator func(rune) bool) []string {
	var pieces []string
	begin, quotes := 0, true
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		switch {
		case isSeparator(r):
			pieces, begin = append(pieces, strings.TrimSpace(text[begin:i])), i+size
		case r == '"' && quotes:
			n := quotedLength(text[i:])
			size, quotes = max(n, 1), n > 0
		case r == '\'' && i == begin+leadingBlanks(text[begin:]) && singleQuoted(text[i:]) > 0:
			size = singleQuoted(text[i:])
		case sets && (r == '{' || r == '[' || r == '('):
			n := bracketedLength(text[i:])
			size, sets = max(n, 1), n > 0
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

func splitLabel(text string, isSeparator func(rune) bool) []string {
	return split(text, false, isSeparator)
}

// fields is like split but drops empty pieces.
func fields(text string, sets bool, isSeparator func(rune) bool) []string {
	pieces := split(text, sets, isSeparator)
	kept := pieces[:0]
	for _, piece := range pieces {
		if piece != "" {
			kept = append(kept, piece)
		}
	}
	return kept
}

// listItems splits a list whose items are separated by commas or blanks.
func listItems(text string, sets bool) []string {
	return fields(text, sets, func(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) })
}

// quotedLength returns the length of the "string" that text starts with, or 0.
func quotedLength(text string) int {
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

// singleQuoted returns the length of the 'c' that text starts with, or 0.
func singleQuoted(text string) int {
	_, size := utf8.DecodeRuneInString(text[1:])
	if size > 0 && strings.HasPrefix(text[1+size:], "'") {
		return size + 2
	}
	return 0
}

// bracketedLength returns the length of the group that text starts with, or 0.
func bracketedLength(text string) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			n := quotedLength(text[i:])
			if n == 0 {
				return 0
			}
			i += n - 1
		case '{', '[', '(':
			depth++
		case '}', ']', ')':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

// unquote returns what is inside "text" or 'c', and whether it was quoted.
func unquote(token string) (string, bool) {
	switch {
	case len(token) < 2:
	case token[0] == '\'' && singleQuoted(token) == len(token):
		return token[1 : len(token)-1], true
	case token[0] == '"' && quotedLength(token) == len(token):
		if text, err := strconv.Unquote(token); err == nil && utf8.ValidString(text) {
			return text, true
		}
		return token[1 : len(token)-1], true
	}
	return token, false
}
