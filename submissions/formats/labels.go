package formats

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A spelling is a word as the names of its symbols.
type spelling []string

func (s spelling) word(alphabet *automata.Alphabet) automata.Word {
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
type labelReader func(c *labelContext, text string) ([]spelling, error)

// A labelContext is what a labelReader may know, and where it leaves a doubt.
type labelContext struct {
	alphabet *automata.Alphabet // nil if there is none at hand
	strict   bool
	labels   []label // all of the machine's
	singles  map[rune]bool
	doubt    string // continues "The label ... on the move ..."
}

// read runs a labelReader and holds its result to the alphabet.
func (c *labelContext) read(reader labelReader, text string) ([]spelling, error) {
	if len(text) > maxLabelBytes {
		return nil, fmt.Errorf("it is longer than %d bytes; shorten it", maxLabelBytes)
	}
	words, err := reader(c, text)
	if err != nil || c.alphabet == nil {
		return words, err
	}
	for _, s := range words {
		for _, name := range s {
			if !c.has(name) {
				return nil, c.outside(name)
			}
		}
	}
	return words, nil
}

func (c *labelContext) has(name string) bool {
	return c.alphabet != nil && c.alphabet.Lookup(name) != nil
}

func (c *labelContext) outside(name string) error {
	cure := "use only its symbols"
	switch {
	case name == "e" || name == "E" || name == "?" || name == "!":
		cure = "for an empty move write eps, or in JFLAP leave the label empty"
	case c.has(strings.ToLower(name)) || c.has(strings.ToUpper(name)):
		cure = "capital and small letters are different symbols"
	}
	return fmt.Errorf("%s is not in the alphabet %s; %s", quote(name), c.alphabet, cure)
}

// spell splits text into symbols of the alphabet, with nothing left over.
func (c *labelContext) spell(text string) (spelling, bool) {
	var s spelling
	for text != "" {
		_, n := c.alphabet.Prefix(text)
		if n == 0 {
			return nil, false
		}
		s, text = append(s, text[:n]), text[n:]
	}
	return s, true
}

// lenient accepts the plain intent of a label with a note, unless labels are strict.
func (c *labelContext) lenient(words []spelling, cure string) ([]spelling, error) {
	if c.strict {
		return nil, fmt.Errorf("this assignment reads labels strictly, so it does not mean %s; %s", describeWords(words), cure)
	}
	c.doubt = fmt.Sprintf("was read as %s; %s", describeWords(words), cure)
	return words, nil
}

func describeWords(words []spelling) string {
	var parts []string
	for _, s := range words {
		if len(s) == 0 {
			parts = append(parts, "an empty move")
		} else {
			parts = append(parts, strings.Join(s, " then "))
		}
	}
	return clip(strings.Join(parts, " or "))
}

// foreign recognises the labels of other kinds of diagram.
func (c *labelContext) foreign(text string) error {
	uses := func(marks ...string) bool {
		for _, mark := range marks {
			if text != mark && !c.has(mark) && strings.Contains(text, mark) {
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
		return errors.New("that is a regular expression, as in a generalized NFA (GNFA); label each move with symbols only")
	}
	return nil
}

// symbolRange reads 0..9, 0-9 or [0-9].
func symbolRange(text string) ([]spelling, bool) {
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
			if class(low) && class(high) && high-low < maxRange {
				return runeRange(low, high), true
			}
		}
	}
	return nil, false
}

// maxRange bounds the characters that one range spans.
const maxRange = 256

func runeRange(low, high rune) []spelling {
	var words []spelling
	for r := low; r <= high; r++ {
		words = append(words, spelling{string(r)})
	}
	return words
}

// alternatives splits text at each of the separators that is not a symbol.
func (c *labelContext) alternatives(text, separators string) []string {
	return splitLabel(text, func(r rune) bool { return strings.ContainsRune(separators, r) && !c.has(string(r)) })
}

// unbrace returns the inside of a label such as {0,1}.
func (c *labelContext) unbrace(text string) string {
	if len(text) > 2 && text[0] == '{' && text[len(text)-1] == '}' && !c.has("{") {
		return text[1 : len(text)-1]
	}
	return text
}
