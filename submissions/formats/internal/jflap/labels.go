package jflap

import (
	"errors"
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
)

// In JFLAP only an empty label is an empty move. Any other is a string to
// consume, character by character, except that JFLAP 7 knows ranges.

func jflap7Label(c *draft.LabelContext, text string) ([]draft.Spelling, error) {
	at := strings.IndexByte(text, '[')
	if at < 0 || c.Has(text) {
		return jflap8Label(c, text)
	}
	// JFLAP takes the first and third character after the bracket, whatever
	// the rest may be.
	after := []rune(text[at+1:])
	proper := at == 0 && len(after) == 4 && after[1] == '-' && after[3] == ']'
	switch {
	case c.Alphabet != nil && !proper:
		return jflap8Label(c, text)
	case len(after) < 3:
		return nil, errors.New("JFLAP takes [ as the start of a range, and this one is cut short; " +
			"write it in full, as in [a-z]")
	case after[2]-after[0] >= draft.MaxRange:
		return nil, fmt.Errorf("the range spans more than %d characters; narrow it", draft.MaxRange)
	case proper && after[0] > after[2]:
		return nil, errors.New("the range runs backwards and matches nothing; swap its ends")
	case !proper:
		c.Doubt = fmt.Sprintf("was read as JFLAP reads it, as just the range from %q to %q", after[0], after[2])
	}
	return draft.RuneRange(after[0], after[2]), nil
}

func jflap8Label(c *draft.LabelContext, text string) ([]draft.Spelling, error) {
	if c.Alphabet == nil {
		return jflapLiteral(c, text), nil
	}
	if s, ok := c.Spell(text); ok {
		return []draft.Spelling{s}, nil
	}
	if err := c.Foreign(text); err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("JFLAP takes a blank as a symbol, and it is not in the alphabet; " +
			"for an empty move, leave the label empty")
	}
	var words []draft.Spelling
	for _, part := range c.Alternatives(c.Unbrace(strings.TrimSpace(text)), ",|+;") {
		meant, err := intent(c, part)
		if err != nil {
			return nil, err
		}
		words = append(words, meant...)
	}
	return c.Lenient(words,
		"JFLAP itself takes every character literally, so use one move for each symbol and an empty label for ε")
}

func jflapLiteral(c *draft.LabelContext, text string) []draft.Spelling {
	var s draft.Spelling
	for _, r := range text {
		s = append(s, string(r))
	}
	_, isRange := draft.SymbolRange(text)
	if automata.IsEpsilon(text) || isRange || len(s) > 1 && strings.ContainsAny(text, ",|+; ") {
		c.Doubt = "was read literally, character by character, as JFLAP reads it; " +
			"give the alphabet (--alphabet) to have it read as it was meant"
	}
	return []draft.Spelling{s}
}

// intent reads one alternative of a label that cannot be meant literally.
func intent(c *draft.LabelContext, part string) ([]draft.Spelling, error) {
	if part == "" {
		return nil, errors.New("a symbol is missing before or after a separator; use one move for each symbol")
	}
	if s, ok := c.Spell(part); ok {
		return []draft.Spelling{s}, nil
	}
	if draft.IsEmptyMove(part) || c.IsEmptySign(part) {
		return []draft.Spelling{nil}, nil
	}
	if words, ok := draft.SymbolRange(part); ok {
		return words, nil
	}
	if _, ok := c.Spell(strings.ReplaceAll(part, " ", "")); ok {
		return nil, errors.New("the blank could mean \"or\" or \"then\"; use one move for each symbol")
	}
	return nil, c.Outside(c.FirstUnknown(part))
}
