package formats

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// In JFLAP only an empty label is an empty move. Any other is a string to
// consume, character by character, except that JFLAP 7 knows ranges.

func jflap7Label(c *labelContext, text string) ([]spelling, error) {
	at := strings.IndexByte(text, '[')
	if at < 0 || c.has(text) {
		return jflap8Label(c, text)
	}
	// JFLAP takes the first and third character after the bracket, whatever
	// the rest may be.
	after := []rune(text[at+1:])
	proper := at == 0 && len(after) == 4 && after[1] == '-' && after[3] == ']'
	switch {
	case c.alphabet != nil && !proper:
		return jflap8Label(c, text)
	case len(after) < 3:
		return nil, errors.New("JFLAP takes [ as the start of a range, and this one is cut short; write it in full, as in [a-z]")
	case after[2]-after[0] >= maxRange:
		return nil, fmt.Errorf("the range spans more than %d characters; narrow it", maxRange)
	case proper && after[0] > after[2]:
		return nil, errors.New("the range runs backwards and matches nothing; swap its ends")
	case !proper:
		c.doubt = fmt.Sprintf("was read as JFLAP reads it, as just the range from %q to %q", after[0], after[2])
	}
	return runeRange(after[0], after[2]), nil
}

func jflap8Label(c *labelContext, text string) ([]spelling, error) {
	if c.alphabet == nil {
		return jflapLiteral(c, text), nil
	}
	if s, ok := c.spell(text); ok {
		return []spelling{s}, nil
	}
	if err := c.foreign(text); err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("JFLAP takes a blank as a symbol, and it is not in the alphabet; for an empty move, leave the label empty")
	}
	var words []spelling
	for _, part := range c.alternatives(c.unbrace(strings.TrimSpace(text)), ",|+;") {
		meant, err := c.intent(part)
		if err != nil {
			return nil, err
		}
		words = append(words, meant...)
	}
	return c.lenient(words, "JFLAP itself takes every character literally, so use one move for each symbol and an empty label for ε")
}

func jflapLiteral(c *labelContext, text string) []spelling {
	var s spelling
	for _, r := range text {
		s = append(s, string(r))
	}
	_, isRange := symbolRange(text)
	if automata.IsEpsilon(text) || isRange || len(s) > 1 && strings.ContainsAny(text, ",|+; ") {
		c.doubt = "was read literally, character by character, as JFLAP reads it; give the alphabet (--alphabet) to have it read as it was meant"
	}
	return []spelling{s}
}

// intent reads one alternative of a label that cannot be meant literally.
func (c *labelContext) intent(part string) ([]spelling, error) {
	if part == "" {
		return nil, errors.New("a symbol is missing before or after a separator; use one move for each symbol")
	}
	if s, ok := c.spell(part); ok {
		return []spelling{s}, nil
	}
	if automata.IsEpsilon(part) {
		return []spelling{nil}, nil
	}
	if words, ok := symbolRange(part); ok {
		return words, nil
	}
	if _, ok := c.spell(strings.ReplaceAll(part, " ", "")); ok {
		return nil, errors.New("the blank could mean \"or\" or \"then\"; use one move for each symbol")
	}
	return nil, c.outside(c.stranger(part))
}

// stranger returns the piece of text that keeps it from being a word.
func (c *labelContext) stranger(text string) string {
	rest := text
	for _, n := c.alphabet.Prefix(rest); n > 0; _, n = c.alphabet.Prefix(rest) {
		rest = rest[n:]
	}
	if rest == text {
		return text
	}
	_, n := utf8.DecodeRuneInString(rest)
	return rest[:n]
}
