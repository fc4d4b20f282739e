package draft

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// ListLabel reads the labels of typed answers and diagrams: symbols separated
// by commas, with a name such as ε for the empty move and Σ for every symbol.
// A symbol in quotes is taken literally.
func ListLabel(c *LabelContext, written string) ([]Spelling, error) {
	written = strings.TrimSpace(written)
	if c.Has(written) {
		return []Spelling{{written}}, nil
	}
	if words, isSet, err := c.SymbolSet(written); isSet {
		return words, err
	}
	parts := []string{written}
	if utf8.RuneCountInString(written) > 1 {
		separates := func(r rune) bool { return r == ',' || r == '\n' || r == ';' && !c.Has(";") }
		parts = c.split(c.Unbrace(written), separates)
	}
	var bare []string
	for _, part := range parts {
		if _, quoted := text.Unquote(part); !quoted && !c.Has(part) && utf8.RuneCountInString(part) > 1 {
			bare = append(bare, part)
		}
	}
	if len(bare) > 0 {
		joined := strings.Join(bare, ",")
		if len(parts) > 1 {
			joined += "," // a comma in the label is one sign of a PDA
		}
		if err := c.Foreign(joined); err != nil {
			return nil, err
		}
	}
	return c.listItems(parts)
}

func (c *LabelContext) listItems(parts []string) ([]Spelling, error) {
	var words []Spelling
	for _, part := range parts {
		meant, err := c.listItem(part)
		if err != nil {
			return nil, err
		}
		words = append(words, meant...)
	}
	return words, nil
}

func (c *LabelContext) listItem(item string) ([]Spelling, error) {
	symbol, quoted := text.Unquote(item)
	switch {
	case quoted && symbol == "":
		return []Spelling{nil}, nil
	case quoted:
		return []Spelling{{symbol}}, nil
	case item == "":
		return nil,
			errors.New("a symbol is missing; write ε for an empty move, and put a comma that is a symbol in quotes")
	case c.Has(item):
		return []Spelling{{item}}, nil
	case IsEmptyMove(item):
		return []Spelling{nil}, nil
	case c.IsEmptySign(item):
		return c.EmptyBySign(item), nil
	case c.isWholeAlphabet(item):
		return c.AllExcept(func(string) bool { return false })
	case item == "∅":
		return nil, errors.New("that is a regular expression, as in a generalized NFA (GNFA); remove the move")
	case utf8.RuneCountInString(item) == 1:
		return []Spelling{{item}}, nil
	}
	if err := c.checkVague(item); err != nil {
		return nil, err
	}
	if words, ok := c.symbolRanges(item); ok {
		if c.isPlainRange(item) {
			return words, nil
		}
		return c.Lenient(words, "list the symbols with commas between them")
	}
	if parts := c.Alternatives(item, "|+"); len(parts) > 1 {
		words, err := c.listItems(parts)
		if err != nil {
			return nil, err
		}
		return c.Lenient(words, "list the symbols with commas between them")
	}
	if either := strings.Split(item, " or "); len(either) > 1 && !c.Has("or") {
		for i := range either {
			either[i] = strings.TrimSpace(either[i])
		}
		return c.listItems(either)
	}
	if strings.ContainsAny(item, " \t") {
		return nil, errors.New(`a blank could mean "or" or "then"; put commas between the symbols`)
	}
	return c.longItem(item)
}

// isPlainRange reports whether a range needs no note: it is in brackets, and is no word over the alphabet.
func (c *LabelContext) isPlainRange(item string) bool {
	if c.strict || c.Alphabet == nil || !strings.HasPrefix(item, "[") {
		return false
	}
	_, isWord := c.Spell(item)
	return !isWord
}

// symbolRanges reads one range, or several in a row, as in [a-z0-9].
func (c *LabelContext) symbolRanges(item string) ([]Spelling, bool) {
	if words, ok := SymbolRange(item); ok {
		return words, true
	}
	const rangeLength = len("a-z")
	chars := []rune(strings.TrimSuffix(strings.TrimPrefix(item, "["), "]"))
	if c.Alphabet == nil || c.Has("-") || len(chars) > MaxRange {
		return nil, false
	}
	var words []Spelling
	for piece := range slices.Chunk(chars, rangeLength) {
		more, ok := SymbolRange(string(piece))
		if !ok {
			return nil, false
		}
		words = append(words, more...)
	}
	return words, len(words) > 0
}

// longItem reads an item of several characters that is not a known symbol.
// With no alphabet it is a word if each character is a label elsewhere.
func (c *LabelContext) longItem(item string) ([]Spelling, error) {
	var s Spelling
	if c.Alphabet != nil {
		var ok bool
		s, ok = c.Spell(item)
		if !ok {
			return nil, c.Outside(c.FirstUnknown(item))
		}
	} else if strings.ContainsFunc(item, func(r rune) bool { return !c.isLabel(r) }) {
		c.Doubt = "was read with " + text.Quote(item) + " as one symbol; give the alphabet (--alphabet) if it is a word"
		return []Spelling{{item}}, nil
	} else {
		s = strings.Split(item, "")
	}
	c.Doubt = "was read as " + describeWords([]Spelling{s}) + "; put commas between symbols that are alternatives"
	return []Spelling{s}, nil
}

// isLabel reports whether r stands alone in some label of the machine.
func (c *LabelContext) isLabel(r rune) bool {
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

// AllExcept returns the symbols of the alphabet that are not excluded.
func (c *LabelContext) AllExcept(excluded func(name string) bool) ([]Spelling, error) {
	if c.Alphabet == nil {
		return nil, errors.New("its meaning depends on the alphabet, which the file does not give; " +
			"name it, as in --alphabet a,b")
	}
	var words []Spelling
	for _, name := range c.Alphabet.Names() {
		if !excluded(name) {
			words = append(words, Spelling{name})
		}
	}
	return words, nil
}
