package tex

import (
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A scanner reads TeX that has no comments, and counts its lines.
type scanner struct {
	rest string
	line int
}

func (s *scanner) consume(n int) string {
	text := s.rest[:n]
	s.rest = s.rest[n:]
	s.line += strings.Count(text, "\n")
	return text
}

// more skips blanks and reports whether anything is left.
func (s *scanner) more() bool {
	s.consume(len(s.rest) - len(strings.TrimLeft(s.rest, " \t\n")))
	return s.rest != ""
}

func (s *scanner) at(prefix string) bool { return s.more() && strings.HasPrefix(s.rest, prefix) }

func (s *scanner) accept(prefix string) bool {
	found := s.at(prefix)
	if found {
		s.consume(len(prefix))
	}
	return found
}

// token reads a command, such as \draw or \{, or one character.
func (s *scanner) token() string {
	if s.rest == "" {
		return ""
	}
	_, n := utf8.DecodeRuneInString(s.rest)
	if s.rest[0] == '\\' {
		_, next := utf8.DecodeRuneInString(s.rest[1:])
		n += max(text.Letters(s.rest[1:]), next)
	}
	return s.consume(n)
}

// group reads what is between opener and its closer, such as { and }. Braces
// hide other brackets. It reads nothing unless the group is there and closed.
func (s *scanner) group(opener, closer byte) (string, bool) {
	if !s.more() || s.rest[0] != opener {
		return "", false
	}
	braces := 0
	depth := 0
	for i := 0; i < len(s.rest) && braces >= 0 && braces+depth <= text.MaxNesting; i++ {
		c := s.rest[i]
		switch {
		case c == '\\':
			i++
		case c == opener && braces == 0:
			depth++
		case c == closer && braces == 0:
			depth--
			if depth == 0 {
				return s.consume(i + 1)[1:i], true
			}
		case c == '{':
			braces++
		case c == '}':
			braces--
		}
	}
	return "", false
}

func (s *scanner) braces() (string, bool)   { return s.group('{', '}') }
func (s *scanner) brackets() (string, bool) { return s.group('[', ']') }
func (s *scanner) parens() (string, bool)   { return s.group('(', ')') }

// argument reads a group in braces, or else one token.
func (s *scanner) argument() (string, bool) {
	if s.at("{") {
		return s.braces()
	}
	token := s.token()
	return token, token != ""
}

// skipToCommand moves to the next backslash, and returns the text passed over.
func (s *scanner) skipToCommand() string {
	if n := strings.IndexByte(s.rest, '\\'); n >= 0 {
		return s.consume(n)
	}
	return s.consume(len(s.rest))
}

// splitOptions cuts at the commas outside braces, parentheses and quotes.
func splitOptions(text string) []string {
	var options []string
	begin := 0
	depth := 0
	quoted := false
	for i := 0; i <= len(text); i++ {
		switch {
		case i == len(text) || text[i] == ',' && depth == 0 && !quoted:
			if option := strings.Join(strings.Fields(text[min(begin, len(text)):i]), " "); option != "" {
				options = append(options, option)
			}
			begin = i + 1
		case text[i] == '\\' && i+1 < len(text):
			i++
		case text[i] == '"' && depth == 0:
			quoted = !quoted
		case !quoted && (text[i] == '{' || text[i] == '('):
			depth++
		case !quoted && (text[i] == '}' || text[i] == ')'):
			depth = max(depth-1, 0)
		}
	}
	return options
}
