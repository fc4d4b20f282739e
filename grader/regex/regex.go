// Package regex reads regular expressions as textbooks and programmers write
// them and turns them into automata, in time linear in the expression with its
// powers written out.
//
// The syntax is |, ∪, U or "or" for union; ∘, · or nothing for concatenation;
// the suffixes *, ^*, ^+, ⁺, ?, ^3 and {2,3}; brackets; set braces, as in {a,b};
// classes, as in [^a-z]; Σ or . for any symbol; ε or λ; and ∅. A backslash makes
// the next character a symbol, and blanks mean nothing. [Syntax] settles the
// signs that have two meanings.
package regex

import (
	"github.com/fsagrade/fsagrade/grader/automata"
	tree "github.com/fsagrade/fsagrade/grader/internal/syntax"
)

// A Syntax settles what a bare + means. [CountBraces] and [JoiningDot] may be added to it with |.
type Syntax int

const (
	// Either reads + in the one way that parses, and fails if both do.
	Either = Syntax(tree.Either)
	// PlusUnion reads 0+1 as 0 or 1.
	PlusUnion = Syntax(tree.PlusUnion)
	// PlusRepeat reads 0+ as one or more 0s.
	PlusRepeat = Syntax(tree.PlusRepeat)
	// JFLAP is PlusUnion with ! for the empty word.
	JFLAP = Syntax(tree.JFLAP)

	// CountBraces reads 0{2} as 00 even if 2 is a symbol, and so {2} could be a set.
	CountBraces = Syntax(tree.CountBraces)
	// JoiningDot reads 0.1 as 01, and not with any symbol between them.
	JoiningDot = Syntax(tree.JoiningDot)
)

// Compile returns an automaton for the expression text.
func Compile(text string, alphabet *automata.Alphabet, syntax Syntax) (*automata.NFA, error) {
	m, _, err := Read(text, alphabet, syntax)
	if err != nil {
		return nil, err
	}
	return m.NFA(), nil
}

// An Ambiguity is a sign that could be read in another way.
type Ambiguity struct {
	Sign  string // the first of its kind, such as + or {2}
	Other Syntax // reads the whole expression in that other way
}

// Read is like [Compile], but returns a machine, whose states have no names, and
// the other ways to read text. If alphabet is nil, the symbols are those that text uses.
func Read(text string, alphabet *automata.Alphabet, syntax Syntax) (*automata.Machine, []Ambiguity, error) {
	if alphabet == nil {
		var err error
		alphabet, err = tree.AlphabetOf(text, tree.Mode(syntax))
		if err != nil {
			return nil, nil, err
		}
	}
	parsed, err := tree.Parse(text, alphabet, tree.Mode(syntax))
	if err != nil {
		return nil, nil, err
	}
	var ambiguities []Ambiguity
	for _, found := range parsed.Ambiguities {
		if _, err := tree.Parse(text, alphabet, found.Other); err == nil {
			ambiguities = append(ambiguities, Ambiguity{Sign: found.In(text), Other: Syntax(found.Other)})
		}
	}
	return parsed.Root.Machine(alphabet), ambiguities, nil
}
