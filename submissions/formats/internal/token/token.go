// Package token cuts a line of a typed answer into the tokens that every
// grammar shares. It takes linear time, and drops nothing but blanks.
package token

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A Kind is a kind of token.
type Kind int

// The kinds of token.
const (
	End    Kind = iota // what a Cursor gives past the last token
	Word               // letters and digits, with subscripts and primes: q0, q_{1}, q', 010
	Quoted             // "text" or 'text'
	Arrow              // ->, --> or =>
	Sign               // any other character
)

// A Token is a piece of a line.
type Token struct {
	Kind       Kind
	Text       string // of a Quoted one, what is inside the quotes
	Begin, End int    // in the line, in bytes
	Spaced     bool   // a blank stands before it
}

// Is reports whether t is that word or sign, in any case, and not in quotes.
func (t Token) Is(text string) bool { return t.Kind != Quoted && strings.EqualFold(t.Text, text) }

// Scan cuts a line whose quotes and arrows have been straightened.
func Scan(line string) []Token {
	const usualTokens = 8
	tokens := make([]Token, 0, usualTokens)
	s := scanner{line: line, doubleQuotes: true}
	for {
		rest := strings.TrimLeftFunc(line[s.at:], unicode.IsSpace)
		if rest == "" {
			return tokens
		}
		begin := len(line) - len(rest)
		t := Token{Begin: begin, Spaced: begin > s.at}
		s.at = begin
		t.Kind, t.Text = s.next()
		t.End = s.at
		tokens = append(tokens, t)
	}
}

// longestSingleQuoted bounds the search for a closing ', which may be a prime.
const longestSingleQuoted = 64

type scanner struct {
	line         string
	at           int
	doubleQuotes bool // false once one was not closed
	dashesEnd    int  // the end of a run of dashes that is known to be no arrow
}

func (s *scanner) take(size int) string {
	s.at += size
	return s.line[s.at-size : s.at]
}

func (s *scanner) next() (Kind, string) {
	rest := s.line[s.at:]
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case isWordRune(r):
		return Word, s.take(wordLength(rest))
	case r == '"' && s.doubleQuotes:
		if n := text.QuotedLength(rest); n > 0 {
			inside, _ := text.Unquote(s.take(n))
			return Quoted, inside
		}
		s.doubleQuotes = false
	case r == '\'':
		if n := strings.IndexByte(rest[1:min(len(rest), longestSingleQuoted)], '\''); n >= 0 {
			return Quoted, s.take(n + 2)[1 : n+1]
		}
	case (r == '-' || r == '=') && s.at >= s.dashesEnd:
		shaft := len(rest) - len(strings.TrimLeft(rest, string(r)))
		if strings.HasPrefix(rest[shaft:], ">") {
			return Arrow, s.take(shaft + 1)
		}
		s.dashesEnd = s.at + shaft
	}
	return Sign, s.take(size)
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) }

func wordLength(rest string) int {
	end := 0
	for end < len(rest) {
		r, size := utf8.DecodeRuneInString(rest[end:])
		if braced := bracedSubscriptLength(rest[end:]); braced > 0 {
			size = braced
		} else if !isWordRune(r) && r != '_' && r != '\'' {
			break
		}
		end += size
	}
	return end
}

// bracedSubscriptLength returns the length of the _{12} that rest starts with, or 0.
func bracedSubscriptLength(rest string) int {
	inside, found := strings.CutPrefix(rest, "_{")
	if !found {
		return 0
	}
	after := strings.TrimLeftFunc(inside, isWordRune)
	if !strings.HasPrefix(after, "}") {
		return 0
	}
	return len(rest) - len(after) + 1
}

// A Cursor walks through tokens. Copy it to be able to go back.
type Cursor struct{ Rest []Token }

// Done reports whether every token has been taken.
func (c *Cursor) Done() bool { return len(c.Rest) == 0 }

// Peek returns the next token without taking it.
func (c *Cursor) Peek() Token {
	if c.Done() {
		return Token{}
	}
	return c.Rest[0]
}

// Next takes the next token.
func (c *Cursor) Next() Token {
	t := c.Peek()
	c.Rest = c.Rest[min(1, len(c.Rest)):]
	return t
}

// Take takes the next token if it is one of the given words or signs.
func (c *Cursor) Take(texts ...string) bool {
	for _, text := range texts {
		if !c.Done() && c.Peek().Is(text) {
			c.Next()
			return true
		}
	}
	return false
}
