package dot

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// The DOT parser is our own because a refusal must name its line, and the
// libraries keep no positions.

type dotKind int

const (
	dotEnd    dotKind = iota
	dotWord           // a name or a number
	dotString         // "..."
	dotHTML           // <...>
	dotSign           // punctuation, or an edge operator
)

type token struct {
	kind dotKind
	text string
	line int
}

func (t token) isID() bool { return t.kind == dotWord || t.kind == dotString || t.kind == dotHTML }

// is matches a sign, or a keyword in any case.
func (t token) is(text string) bool {
	return (t.kind == dotSign || t.kind == dotWord) && strings.EqualFold(t.text, text)
}

// A lexer holds the current token. After an error it holds the end of the file.
type lexer struct {
	rest string
	line int
	tok  token
	err  error
}

func newLexer(text string) *lexer {
	l := &lexer{rest: text, line: 1}
	l.advance()
	return l
}

func (l *lexer) fail(line int, format string, args ...any) {
	if l.err == nil {
		l.err = text.ErrorAt(line, format, args...)
	}
	l.rest = ""
	l.tok = token{line: line}
}

func (l *lexer) consume(n int) string {
	text := l.rest[:n]
	l.rest = l.rest[n:]
	l.line += strings.Count(text, "\n")
	return text
}

// accept moves past the token at hand if it is the given sign or keyword.
func (l *lexer) accept(text string) bool {
	found := l.tok.is(text)
	if found {
		l.advance()
	}
	return found
}

func (l *lexer) skipBlanks() {
	for {
		l.consume(len(l.rest) - len(strings.TrimLeft(l.rest, " \t\n\f")))
		switch {
		case strings.HasPrefix(l.rest, "//"), strings.HasPrefix(l.rest, "#"):
			comment, _, _ := strings.Cut(l.rest, "\n")
			l.consume(len(comment))
		case strings.HasPrefix(l.rest, "/*"):
			if n := strings.Index(l.rest[2:], "*/"); n >= 0 {
				l.consume(n + 4)
			} else {
				l.fail(l.line, "a comment is not closed; add */")
			}
		default:
			return
		}
	}
}

// advance returns the token at hand and reads the next.
func (l *lexer) advance() token {
	was := l.tok
	l.skipBlanks()
	line := l.line
	n := dotWordLength(l.rest)
	switch {
	case l.rest == "":
		l.tok = token{line: line}
	case strings.HasPrefix(l.rest, "->"), strings.HasPrefix(l.rest, "--"):
		l.tok = token{kind: dotSign, text: l.consume(2), line: line}
	case n == 0 && l.rest[0] >= utf8.RuneSelf:
		l.fail(line, "a word processor has changed a quote or an arrow; type it again in a plain editor")
	case l.rest[0] == '"':
		n = text.QuotedLength(l.rest)
		if n == 0 {
			l.fail(line, `a string is not closed; add "`)
			break
		}
		l.tok = token{kind: dotString, text: l.consume(n)[1 : n-1], line: line}
	case l.rest[0] == '<':
		n = htmlLength(l.rest)
		if n == 0 {
			l.fail(line, "an HTML label is not closed; add >")
			break
		}
		l.tok = token{kind: dotHTML, text: l.consume(n)[1 : n-1], line: line}
	case n > 0:
		l.tok = token{kind: dotWord, text: l.consume(n), line: line}
	default:
		l.tok = token{kind: dotSign, text: l.consume(1), line: line}
	}
	return was
}

func dotWordLength(text string) int {
	for i, r := range text {
		negative := r == '-' && i == 0 && len(text) > 1 && strings.ContainsAny(text[1:2], ".0123456789")
		if !isWordRune(r) && !negative {
			return i
		}
	}
	return len(text)
}

// isWordRune reports whether r may be part of a name without quotes. A word
// processor's quotes, arrows and dashes may not.
func isWordRune(r rune) bool {
	if r >= utf8.RuneSelf {
		return !strings.ContainsRune("→“”„–—", r)
	}
	return r == '_' || r == '.' || unicode.IsDigit(r) || unicode.IsLetter(r)
}

func htmlLength(text string) int {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '<':
			depth++
		case '>':
			depth--
			if depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}
