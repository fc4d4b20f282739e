package syntax

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Mode settles the signs that have two meanings. It has the values of
// regex.Syntax, which documents them, so one converts to the other.
type Mode int

// One meaning of +, to which the last two may be added.
const (
	Either Mode = iota
	PlusUnion
	PlusRepeat
	JFLAP

	CountBraces Mode = 1 << 2
	JoiningDot  Mode = 1 << 3
)

func (m Mode) plus() Mode { return m &^ (CountBraces | JoiningDot) }

func (m Mode) withPlus(plus Mode) Mode { return m&^m.plus() | plus }

// withOtherPlus swaps union and one or more.
func (m Mode) withOtherPlus() Mode {
	if m.plus() == PlusRepeat {
		return m.withPlus(PlusUnion)
	}
	return m.withPlus(PlusRepeat)
}

// A Tree is a parsed expression.
type Tree struct {
	Root *Node
	// Ambiguities has the first sign of each kind that another mode may read differently.
	Ambiguities []Ambiguity
}

// An Ambiguity is a sign that Other reads in another way, if it can read the text at all.
type Ambiguity struct {
	Span
	Other Mode
}

// Parse reads text. The same arguments always give the same tree.
func Parse(text string, alphabet *automata.Alphabet, mode Mode) (Tree, error) {
	if strings.TrimSpace(text) == "" {
		return Tree{}, errors.New("the expression is empty; write ε for the empty word or ∅ for the empty language")
	}
	chosen := mode
	if mode.plus() == Either {
		chosen = mode.withPlus(PlusRepeat)
	}
	p := newParser(text, alphabet, chosen).run()
	if p.firstPlus == (Span{}) {
		return p.tree(mode), p.err
	}
	other := newParser(text, alphabet, chosen.withOtherPlus()).run()
	column := utf8.RuneCountInString(text[:p.firstPlus.Start]) + 1
	switch {
	case other.err != nil:
		return p.tree(mode), p.err
	case mode.plus() == Either && p.err != nil:
		return other.tree(mode), nil
	case mode.plus() == Either:
		return Tree{}, fmt.Errorf(`character %d: + could mean union or one or more; `+
			`write | for union and ^+ for one or more, or set plus = "union" or plus = "repeat" in the assignment `+
			`(--plus without one)`, column)
	case p.err != nil && chosen.plus() != PlusRepeat:
		return Tree{}, fmt.Errorf("%w (+ means union here; write ^+ for one or more)", p.err)
	}
	tree := p.tree(mode)
	tree.Ambiguities = append(tree.Ambiguities, Ambiguity{Span: p.firstPlus, Other: mode.withOtherPlus()})
	return tree, p.err
}

func (p *parser) tree(mode Mode) Tree {
	tree := Tree{Root: p.root}
	if p.firstBraces != (Span{}) {
		tree.Ambiguities = append(tree.Ambiguities, Ambiguity{Span: p.firstBraces, Other: mode ^ CountBraces})
	}
	if p.firstDot != (Span{}) {
		tree.Ambiguities = append(tree.Ambiguities, Ambiguity{Span: p.firstDot, Other: mode ^ JoiningDot})
	}
	return tree
}

// AlphabetOf returns the letters and digits that text uses as symbols, and
// whatever it escapes, in code point order.
func AlphabetOf(text string, mode Mode) (*automata.Alphabet, error) {
	none, err := automata.NewAlphabet()
	if err != nil {
		return nil, err
	}
	used := map[string]bool{}
	for _, m := range []Mode{mode, mode.withOtherPlus()} { // one of them may stop early
		p := newParser(text, none, m)
		p.used = used
		p.run()
	}
	return automata.NewAlphabet(slices.Sorted(maps.Keys(used))...)
}
