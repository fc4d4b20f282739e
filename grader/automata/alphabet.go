package automata

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxSymbols bounds an alphabet, because a DFA has a column for each symbol.
const maxSymbols = 1024

// A Symbol is a position in an [Alphabet].
type Symbol int32

// Epsilon labels an empty move of an [NFA]. It never occurs in a [Word].
const Epsilon Symbol = -1

// A Word is a sequence of symbols.
type Word []Symbol

// An Alphabet is an ordered list of symbol names. Its order decides which of
// two words of one length comes first.
type Alphabet struct {
	names   []string
	index   map[string]Symbol
	symbols Word // 0, 1, 2, ...: one-symbol words are slices of it
	longest int  // bytes in the longest name
	spaced  bool // some name has several characters
	columns bool // some name is a column, such as [0,1,1]
}

// NewAlphabet returns the alphabet of the given names, in that order.
func NewAlphabet(names ...string) (*Alphabet, error) {
	if len(names) > maxSymbols {
		return nil, fmt.Errorf("there are %d symbols and the limit is %d; use fewer", len(names), maxSymbols)
	}
	a := &Alphabet{names: slices.Clone(names), index: make(map[string]Symbol, len(names))}
	for i, name := range names {
		if name == "" {
			return nil, errors.New("a symbol is empty; remove it")
		}
		if _, twice := a.index[name]; twice {
			return nil, fmt.Errorf("the symbol %q is listed twice; remove one", name)
		}
		a.index[name] = Symbol(i)
		a.symbols = append(a.symbols, Symbol(i))
		a.longest = max(a.longest, len(name))
		a.spaced = a.spaced || utf8.RuneCountInString(name) > 1
		a.columns = a.columns || name[0] == '[' && strings.Contains(name, ",")
	}
	return a, nil
}

// Union returns a if b is the same, and otherwise the symbols of both in code
// point order.
func (a *Alphabet) Union(b *Alphabet) (*Alphabet, error) {
	if slices.Equal(a.names, b.names) {
		return a, nil
	}
	names := slices.Concat(a.names, b.names)
	slices.Sort(names)
	return NewAlphabet(slices.Compact(names)...)
}

// Covering returns a, followed by any symbols that [Alphabet.Parse] would need
// in order to read the words.
func (a *Alphabet) Covering(words []string) (*Alphabet, error) {
	for _, text := range words {
		for _, unknown := a.parse(text); unknown != ""; _, unknown = a.parse(text) {
			var err error
			a, err = NewAlphabet(append(a.Names(), unknown)...)
			if err != nil {
				return nil, err
			}
		}
	}
	return a, nil
}

// Len returns the number of symbols.
func (a *Alphabet) Len() int { return len(a.names) }

// Names returns the names of the symbols in order.
func (a *Alphabet) Names() []string { return append([]string{}, a.names...) }

// Name returns the name of s, which is ε for [Epsilon].
func (a *Alphabet) Name(s Symbol) string {
	if s == Epsilon {
		return "ε"
	}
	return a.names[s]
}

// Lookup returns the one-symbol word of that name, or nil if there is none.
// The caller must not change it.
func (a *Alphabet) Lookup(name string) Word {
	s, ok := a.index[name]
	if !ok && a.columns {
		column, size := a.column(name)
		if size > 0 && size == len(name) {
			return a.Word(column)
		}
	}
	if !ok {
		return nil
	}
	return a.Word(s)
}

// Word returns the word of just s. The caller must not change it.
func (a *Alphabet) Word(s Symbol) Word { return a.symbols[s : s+1 : s+1] }

// Prefix returns the symbol with the longest name that text starts with, and
// the length of that name, which is 0 if there is none. A column such as
// [0,1,1] may be written with blanks inside it, or in quotes.
func (a *Alphabet) Prefix(text string) (Symbol, int) {
	for n := min(a.longest, len(text)); n > 0; n-- {
		if s, ok := a.index[text[:n]]; ok {
			return s, n
		}
	}
	if a.columns {
		return a.column(text)
	}
	return 0, 0
}

// column is Prefix for a column that is not written exactly as its name.
func (a *Alphabet) column(text string) (Symbol, int) {
	const blanksPerByte = 4 // bounds the search for the closing bracket
	head := text[:min(len(text), blanksPerByte*a.longest)]
	quote := ""
	if strings.HasPrefix(head, `"`) || strings.HasPrefix(head, "'") {
		quote = head[:1]
	}
	written, _, closed := strings.Cut(head[len(quote):], "]"+quote)
	if !closed || !strings.HasPrefix(written, "[") {
		return 0, 0
	}
	entries := strings.Split(written[1:], ",")
	for i, entry := range entries {
		entries[i] = strings.TrimSpace(entry)
	}
	s, ok := a.index["["+strings.Join(entries, ",")+"]"]
	if !ok {
		return 0, 0
	}
	return s, len(written) + len("]") + 2*len(quote)
}

// String returns the alphabet as a set, such as {0, 1}.
func (a *Alphabet) String() string { return "{" + strings.Join(a.names, ", ") + "}" }

// Spell writes w out. Symbols are separated by spaces if any name in the
// alphabet has several characters. The empty word is "".
func (a *Alphabet) Spell(w Word) string {
	var b strings.Builder
	b.Grow(len(w))
	for i, s := range w {
		if i > 0 && a.spaced {
			b.WriteByte(' ')
		}
		b.WriteString(a.names[s])
	}
	return b.String()
}

// Show is like [Alphabet.Spell] but for people: the empty word is ε, and a
// word that could be misread is quoted.
func (a *Alphabet) Show(w Word) string {
	text := a.Spell(w)
	switch {
	case text == "":
		return "ε"
	case text == "ε" || !a.spaced && strings.ContainsFunc(text, unicode.IsSpace):
		return `"` + text + `"`
	}
	return text
}

// Parse reads a word as [Alphabet.Spell] or [Alphabet.Show] writes it. Blanks
// that are not symbols only separate.
func (a *Alphabet) Parse(text string) (Word, error) {
	w, unknown := a.parse(text)
	if unknown != "" {
		return nil, fmt.Errorf("%q is not in the alphabet %s", unknown, a)
	}
	return w, nil
}

func (a *Alphabet) parse(text string) (w Word, unknown string) {
	w = Word{}
	for rest := text; rest != ""; {
		s, n := a.Prefix(rest)
		r, size := utf8.DecodeRuneInString(rest)
		switch {
		case n > 0:
			w = append(w, s)
			rest = rest[n:]
			if a.spaced {
				rest = strings.TrimPrefix(rest, " ")
			}
		case unicode.IsSpace(r):
			rest = rest[size:]
		case IsEpsilon(strings.TrimSpace(text)):
			return Word{}, ""
		case a.spaced:
			return nil, strings.Fields(rest)[0]
		default:
			return nil, rest[:size]
		}
	}
	return w, ""
}

// IsEpsilon reports whether text is a usual way to write the empty word.
func IsEpsilon(text string) bool {
	switch strings.ToLower(text) {
	case "ε", "ϵ", "ɛ", "𝜀", "𝜖", "λ", "𝜆", "eps", "epsilon", "lambda":
		return text != "Ε" // a capital epsilon cannot be told from an E
	}
	return false
}
