package draft

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file reads the labels that name no symbol: the empty move, and sets
// that are cut from the alphabet.

// IsEmptyMove reports whether item is a name for the empty move that needs no
// note, such as ε or \epsilon.
func IsEmptyMove(item string) bool {
	bare := strings.Trim(item, "$")
	if command, isCommand := strings.CutPrefix(bare, `\`); isCommand {
		bare = strings.TrimPrefix(command, "var")
	}
	return automata.IsEpsilon(bare) || strings.Contains(item, " ") && spelling.Is(spelling.EmptyWord, item)
}

// IsEmptySign reports whether item is a stand-in for ε, such as e. Only an
// alphabet can show that it is not a symbol, a word, or a symbol in the wrong case.
func (c *LabelContext) IsEmptySign(item string) bool {
	if c.Alphabet == nil || !spelling.Is(spelling.EmptyWordSign, item) {
		return false
	}
	_, isWord := c.Spell(item)
	return !isWord && !c.Has(strings.ToLower(item)) && !c.Has(strings.ToUpper(item))
}

// EmptyBySign returns the empty move that a sign stands for, with a note.
func (c *LabelContext) EmptyBySign(sign string) []Spelling {
	c.Doubt = "was read with " + text.Quote(sign) + " as the empty move, since it is not in the alphabet"
	return []Spelling{nil}
}

// checkVague refuses a word such as "any" or "else". Either may mean every
// symbol, or only those that the state has no other move on.
func (c *LabelContext) checkVague(item string) error {
	if c.Alphabet == nil || !spelling.Is(spelling.VagueSymbols, item) {
		return nil
	}
	if _, isWord := c.Spell(item); isWord {
		return nil
	}
	return errors.New("that could mean every symbol, or only those on no other move; " +
		"list the symbols, or write Σ for all of them")
}

var (
	membership = lazy.Regexp(`^(?:∀\s*)?\pL\s*(?:∈|\sin\s)\s*(.+)$`)
	difference = lazy.Regexp(`^(.+?)\s*(?:\\setminus|\\backslash|[-−–∖]|\\)\s*(.+)$`)
	negation   = lazy.Regexp(`^(?:not\s|¬|(?:\pL\s*)?[≠∉])\s*(.+)$`)
)

// SymbolSet reads a label such as Σ, Σ - {a}, x ∈ Σ or ≠ a. It returns false
// for a label of any other form.
func (c *LabelContext) SymbolSet(written string) (words []Spelling, isSet bool, err error) {
	if c.Alphabet != nil {
		if _, isWord := c.Spell(written); isWord {
			return nil, false, nil
		}
	}
	if member := membership().FindStringSubmatch(written); member != nil {
		written = member[1]
		if c.Unbrace(written) != written {
			words, err = c.listItems(c.members(written))
			return words, true, err
		}
	}
	var excluded []string
	if cut := difference().FindStringSubmatch(written); cut != nil && c.isWholeAlphabet(cut[1]) {
		excluded, err = c.excluded(cut[2])
	} else if negated := negation().FindStringSubmatch(written); negated != nil {
		excluded, err = c.excluded(negated[1])
	} else if !c.isWholeAlphabet(written) {
		return nil, false, nil
	}
	if err != nil {
		return nil, true, err
	}
	words, err = c.AllExcept(func(name string) bool { return slices.Contains(excluded, name) })
	return words, true, err
}

// isWholeAlphabet reports whether name stands for every symbol. With no
// alphabet at hand, a word such as "sigma" may be a symbol itself.
func (c *LabelContext) isWholeAlphabet(name string) bool {
	if c.Has(name) || name == "σ" || c.Alphabet == nil && utf8.RuneCountInString(name) > 1 {
		return false
	}
	return spelling.Is(spelling.AnySymbol, strings.TrimPrefix(name, `\`))
}

func (c *LabelContext) members(set string) []string {
	return c.split(c.Unbrace(set), func(r rune) bool { return r == ',' })
}

// excluded returns the symbols that a set takes from the alphabet.
func (c *LabelContext) excluded(set string) ([]string, error) {
	names := c.members(set)
	if len(names) > 1 && c.Unbrace(set) == set {
		return nil, errors.New("it is unclear which symbols are left out; put braces around them, as in Σ - {a, b}")
	}
	for i, name := range names {
		if symbol, quoted := text.Unquote(name); quoted {
			names[i] = symbol
		}
		if c.Alphabet != nil && !c.Has(names[i]) {
			return nil, c.Outside(names[i])
		}
	}
	return names, nil
}
