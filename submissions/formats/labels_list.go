package formats

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// listLabel reads the labels of typed answers and diagrams: symbols separated
// by commas, with a name such as ε for the empty move and Σ for every symbol.
// A symbol in quotes is taken literally.
func listLabel(c *labelContext, text string) ([]spelling, error) {
	text = strings.TrimSpace(text)
	if c.has(text) {
		return []spelling{{text}}, nil
	}
	parts := []string{text}
	if utf8.RuneCountInString(text) > 1 {
		parts = splitLabel(c.unbrace(text), func(r rune) bool { return r == ',' || r == '\n' || r == ';' && !c.has(";") })
	}
	var bare []string
	for _, part := range parts {
		if _, quoted := unquote(part); !quoted && !c.has(part) && utf8.RuneCountInString(part) > 1 {
			bare = append(bare, part)
		}
	}
	if len(bare) > 0 {
		if err := c.foreign(strings.Join(bare, ",") + strings.Repeat(",", min(len(parts)-1, 1))); err != nil {
			return nil, err
		}
	}
	return c.listItems(parts)
}

func (c *labelContext) listItems(parts []string) ([]spelling, error) {
	var words []spelling
	for _, part := range parts {
		meant, err := c.listItem(part)
		if err != nil {
			return nil, err
		}
		words = append(words, meant...)
	}
	return words, nil
}

func (c *labelContext) listItem(item string) ([]spelling, error) {
	if symbol, quoted := unquote(item); quoted && symbol == "" {
		return []spelling{nil}, nil
	} else if quoted {
		return []spelling{{symbol}}, nil
	}
	switch {
	case item == "":
		return nil, errors.New("a symbol is missing; write ε for an empty move, and put a comma that is a symbol in quotes")
	case c.has(item):
		return []spelling{{item}}, nil
	case automata.IsEpsilon(item):
		return []spelling{nil}, nil
	case item == "Σ" || item == "∑":
		return c.allExcept(func(string) bool { return false })
	case item == "∅":
		return nil, errors.New("that is a regular expression, as in a generalized NFA (GNFA); remove the move")
	case utf8.RuneCountInString(item) == 1:
		return []spelling{{item}}, nil
	}
	if words, ok := symbolRange(item); ok {
		return c.lenient(words, "list the symbols with commas between them")
	}
	if parts := c.alternatives(item, "|+"); len(parts) > 1 {
		words, err := c.listItems(parts)
		if err != nil {
			return nil, err
		}
		return c.lenient(words, "list the symbols with commas between them")
	}
	if strings.ContainsAny(item, " \t") {
		return nil, errors.New(`a blank could mean "or" or "then"; put commas between the symbols`)
	}
	return c.longItem(item)
}

// longItem reads an item of several characters that is not a known symbol.
// With no alphabet it is a word if each character is a label elsewhere.
func (c *labelContext) longItem(item string) ([]spelling, error) {
	var s spelling
	if c.alphabet != nil {
		var ok bool
		if s, ok = c.spell(item); !ok {
			return nil, c.outside(c.stranger(item))
		}
	} else if strings.ContainsFunc(item, func(r rune) bool { return !c.isLabel(r) }) {
		c.doubt = "was read with " + quote(item) + " as one symbol; give the alphabet (--alphabet) if it is a word"
		return []spelling{{item}}, nil
	} else {
		s = strings.Split(item, "")
	}
	c.doubt = "was read as " + describeWords([]spelling{s}) + "; put commas between symbols that are alternatives"
	return []spelling{s}, nil
}

// isLabel reports whether r stands alone in some label of the machine.
func (c *labelContext) isLabel(r rune) bool {
	if c.singles == nil {
		c.singles = map[rune]bool{}
		for _, l := range c.labels {
			for item := range strings.SplitSeq(l.text, ",") {
				if runes := []rune(strings.TrimSpace(item)); len(runes) == 1 {
					c.singles[runes[0]] = true
				}
			}
		}
	}
	return c.singles[r]
}

// allExcept returns the symbols of the alphabet that are not excluded.
func (c *labelContext) allExcept(excluded func(name string) bool) ([]spelling, error) {
	if c.alphabet == nil {
		return nil, errors.New("its meaning depends on the alphabet, which the file does not give; name it, as in --alphabet a,b")
	}
	var words []spelling
	for _, name := range c.alphabet.Names() {
		if !excluded(name) {
			words = append(words, spelling{name})
		}
	}
	return words, nil
}
