package formats

import (
	"strings"
	"unicode/utf8"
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

type dotToken struct {
	kind dotKind
	text string
	line int
}

func (t dotToken) isID() bool { return t.kind == dotWord || t.kind == dotString || t.kind == dotHTML }

// is matches a sign, or a keyword in any case.
func (t dotToken) is(text string) bool {
	return (t.kind == dotSign || t.kind == dotWord) && strings.EqualFold(t.text, text)
}

// A dotLexer has one token at hand. After an error, that is the end.
type dotLexer struct {
	rest string
	line int
	tok  dotToken
	err  error
}

func newDOTLexer(text string) *dotLexer {
	l := &dotLexer{rest: text, line: 1}
	l.advance()
	return l
}

func (l *dotLexer) fail(line int, format string, args ...any) {
	if l.err == nil {
		l.err = errorAt(line, format, args...)
	}
	l.rest, l.tok = "", dotToken{line: line}
}

func (l *dotLexer) consume(n int) string {
	text := l.rest[:n]
	l.rest, l.line = l.rest[n:], l.line+strings.Count(text, "\n")
	return text
}

// accept moves past the token at hand if it is the given sign or keyword.
func (l *dotLexer) accept(text string) bool {
	found := l.tok.is(text)
	if found {
		l.advance()
	}
	return found
}

func (l *dotLexer) skipBlanks() {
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
func (l *dotLexer) advance() dotToken {
	was := l.tok
	l.skipBlanks()
	line := l.line
	switch n := dotWordLength(l.rest); {
	case l.rest == "":
		l.tok = dotToken{line: line}
	case strings.HasPrefix(l.rest, "->"), strings.HasPrefix(l.rest, "--"):
		l.tok = dotToken{dotSign, l.consume(2), line}
	case n == 0 && l.rest[0] >= utf8.RuneSelf:
		l.fail(line, "a word processor has changed a quote or an arrow; type it again in a plain editor")
	case l.rest[0] == '"':
		if n = quotedLength(l.rest); n == 0 {
			l.fail(line, `a string is not closed; add "`)
			break
		}
		l.tok = dotToken{dotString, l.consume(n)[1 : n-1], line}
	case l.rest[0] == '<':
		if n = htmlLength(l.rest); n == 0 {
			l.fail(line, "an HTML label is not closed; add >")
			break
		}
		l.tok = dotToken{dotHTML, l.consume(n)[1 : n-1], line}
	case n > 0:
		l.tok = dotToken{dotWord, l.consume(n), line}
	default:
		l.tok = dotToken{dotSign, l.consume(1), line}
	}
	return was
}

func dotWordLength(text string) int {
	for i, r := range text {
		letter := r == '_' || r == '.' || r >= utf8.RuneSelf && !strings.ContainsRune("→“”„–—", r) || '0' <= r && r <= '9' || 'a' <= r|0x20 && r|0x20 <= 'z'
		negative := r == '-' && i == 0 && len(text) > 1 && strings.ContainsAny(text[1:2], ".0123456789")
		if !letter && !negative {
			return i
		}
	}
	return len(text)
}

func htmlLength(text string) int {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}
