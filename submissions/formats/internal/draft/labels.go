package draft

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A Spelling is a word as the names of its symbols.
type Spelling []string

func (s Spelling) word(alphabet *automata.Alphabet) automata.Word {
	if len(s) == 1 {
		return alphabet.Lookup(s[0])
	}
	var w automata.Word
	for _, name := range s {
		w = append(w, alphabet.Lookup(name)...)
	}
	return w
}

// A labelReader returns the words that a label stands for in one format. Each
// becomes a move of its own.
type labelReader func(c *LabelContext, text string) ([]Spelling, error)

// A LabelContext is what a labelReader may know, and where it leaves a doubt.
type LabelContext struct {
	Alphabet *automata.Alphabet // nil if there is none at hand
	strict   bool
	labels   []label // all of the machine's
	singles  map[rune]bool
	Doubt    string // continues "The label ... on the move ..."
}

// read runs a labelReader and holds its result to the alphabet.
func (c *LabelContext) read(reader labelReader, written string) ([]Spelling, error) {
	if len(written) > text.MaxLabelBytes {
		return nil, fmt.Errorf("it is longer than %d bytes; shorten it", text.MaxLabelBytes)
	}
	words, err := reader(c, written)
	if err != nil || c.Alphabet == nil {
		return words, err
	}
	for _, s := range words {
		for _, name := range s {
			if !c.Has(name) {
				return nil, c.Outside(name)
			}
		}
	}
	return words, nil
}

// Has reports whether name is a symbol of the alphabet.
func (c *LabelContext) Has(name string) bool {
	return c.Alphabet != nil && c.Alphabet.Lookup(name) != nil
}

// Outside refuses a name that is not in the alphabet.
func (c *LabelContext) Outside(name string) error {
	cure := "use only its symbols"
	switch {
	case name == "?" || c.IsEmptySign(name):
		cure = "for an empty move write eps, or in JFLAP leave the label empty"
	case c.Has(strings.ToLower(name)) || c.Has(strings.ToUpper(name)):
		cure = "capital and small letters are different symbols"
	}
	return fmt.Errorf("%s is not in the alphabet %s; %s", text.Quote(name), c.Alphabet, cure)
}

// Spell splits text into symbols of the alphabet, with nothing left over.
func (c *LabelContext) Spell(text string) (Spelling, bool) {
	var s Spelling
	for text != "" {
		symbol, n := c.Alphabet.Prefix(text)
		if n == 0 {
			return nil, false
		}
		s = append(s, c.Alphabet.Name(symbol))
		text = text[n:]
	}
	return s, true
}

// Lenient accepts the plain intent of a label with a note, unless labels are strict.
func (c *LabelContext) Lenient(words []Spelling, cure string) ([]Spelling, error) {
	if c.strict {
		return nil,
			fmt.Errorf("this assignment reads labels strictly, so it does not mean %s; %s", describeWords(words), cure)
	}
	c.Doubt = fmt.Sprintf("was read as %s; %s", describeWords(words), cure)
	return words, nil
}

func describeWords(words []Spelling) string {
	var parts []string
	for _, s := range words {
		if len(s) == 0 {
			parts = append(parts, "an empty move")
		} else {
			parts = append(parts, strings.Join(s, " then "))
		}
	}
	return text.Clip(strings.Join(parts, " or "))
}

// Foreign refuses a label from another kind of diagram, such as a PDA.
func (c *LabelContext) Foreign(text string) error {
	uses := func(marks ...string) bool {
		for _, mark := range marks {
			if text != mark && !c.Has(mark) && strings.Contains(text, mark) {
				return true
			}
		}
		return false
	}
	switch {
	case uses("->", "→"), uses("/", ";") && uses(",") && strings.ContainsAny(text, "Z$⊥"):
		return errors.New("that is a move of a pushdown automaton (PDA) or a Turing machine; hand in a DFA or an NFA")
	case uses("/"):
		return errors.New("that is input and output, as in a transducer (Mealy machine); hand in a DFA or an NFA")
	case uses("*", "∪", "^", "(", "∅"), strings.HasSuffix(text, "+") && uses("+"):
		return errors.New("that is a regular expression, as in a generalized NFA (GNFA); " +
			"label each move with symbols only")
	}
	return nil
}

// SymbolRange reads 0..9, 0-9 or [0-9].
func SymbolRange(text string) ([]Spelling, bool) {
	if len(text) > 2 && text[0] == '[' && text[len(text)-1] == ']' {
		text = text[1 : len(text)-1]
	}
	low, n := utf8.DecodeRuneInString(text)
	high, m := utf8.DecodeLastRuneInString(text)
	if n+m >= len(text) || low >= high {
		return nil, false
	}
	switch strings.TrimSpace(text[n : len(text)-m]) {
	case "-", "..", "...", "…":
		for _, class := range []func(rune) bool{unicode.IsDigit, unicode.IsLower, unicode.IsUpper} {
			if class(low) && class(high) && high-low < MaxRange {
				return RuneRange(low, high), true
			}
		}
	}
	return nil, false
}

// MaxRange bounds the characters that one range spans.
const MaxRange = 256

// RuneRange returns a word for each character from low to high.
func RuneRange(low, high rune) []Spelling {
	var words []Spelling
	for r := low; r <= high; r++ {
		words = append(words, Spelling{string(r)})
	}
	return words
}

// Alternatives splits text at each of the separators that is not a symbol.
func (c *LabelContext) Alternatives(written, separators string) []string {
	separates := func(r rune) bool { return strings.ContainsRune(separators, r) && !c.Has(string(r)) }
	return c.split(written, separates)
}

// split cuts a label at the separators that are outside quotes and columns.
func (c *LabelContext) split(written string, separates func(rune) bool) []string {
	return text.SplitLabel(text.QuoteColumns(written, c.Alphabet), separates)
}

// Unbrace returns the inside of a label such as {0,1}.
func (c *LabelContext) Unbrace(text string) string {
	if len(text) > 2 && text[0] == '{' && text[len(text)-1] == '}' && !c.Has("{") {
		return text[1 : len(text)-1]
	}
	return text
}

// FirstUnknown returns the first character of text that is not part of a
// symbol, or all of text if it does not start with a symbol.
func (c *LabelContext) FirstUnknown(text string) string {
	rest := text
	for _, n := c.Alphabet.Prefix(rest); n > 0; _, n = c.Alphabet.Prefix(rest) {
		rest = rest[n:]
	}
	if rest == text {
		return text
	}
	_, n := utf8.DecodeRuneInString(rest)
	return rest[:n]
}
