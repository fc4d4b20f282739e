// Package description reads a language that is stated as a prompt states it:
//
//	count("0") % 2 == 0 and count("1") == 2
//
// It builds an automaton for the language, and for the near misses that a
// student may have read instead. docs/descriptions.md lists what can be said.
package description

import (
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
)

// Options holds what a description may refer to.
type Options struct {
	Alphabet *automata.Alphabet
	Plus     regex.Syntax                             // for matches(...)
	Machine  func(file string) (*automata.NFA, error) // for machine(...); may be nil
	Given    *automata.NFA                            // what the word given names; may be nil
	// Ambiguous is told of each sign in matches(...) that has another meaning. It may be nil.
	Ambiguous func(regex.Ambiguity)
}

// A Description is a parsed description.
type Description struct {
	root     *condition
	alphabet *automata.Alphabet
}

// Parse reads a description and builds its automaton.
func Parse(text string, opts Options) (*Description, error) {
	root, err := parse(text, opts)
	if err != nil {
		return nil, err
	}
	d := &Description{root: root, alphabet: opts.Alphabet}
	b := builder{alphabet: opts.Alphabet, limit: automata.FullLimit()}
	if _, err := b.build(root); err != nil {
		return nil, err
	}
	return d, nil
}

// NFA returns an automaton for the language.
func (d *Description) NFA() *automata.NFA { return d.root.nfa }

type kind int

const (
	starts kind = iota // with word
	ends
	contains
	is
	symbolAt // position holds word
	sameAt   // position and other hold the same symbol
	compare  // left, relation, right
	given    // an expression or a machine, in nfa

	not // of parts[0]
	and // of parts
	or
	xor // of two parts
	implies
	iff

	concat
	star
	reverse
	prefixes
	suffixes
	quotient
	shuffle
	near // within distance
)

// A condition is a statement about a word. It does not change once built.
type condition struct {
	kind            kind
	parts           []*condition
	word            automata.Word
	position, other int // from 1, or from -1 at the end
	left, right     quantity
	relation        relation
	character       int // where a comparison starts in the text, from 1
	distance        int

	nfa *automata.NFA // build sets this or err
	err error
}

type measure int

const (
	constant measure = iota // n
	length
	count // of word
	value // in base n
	sum   // of terms
)

// A quantity is a number that depends on a word.
type quantity struct {
	measure measure
	word    automata.Word
	n       int
	window  int // of a count: the first so many symbols, or if negative the last; 0 for all
	row     int // of a value, from 1; 0 if the symbols are not columns
	terms   []term
	modulus int // 0 for none
}

// A term is a multiple of a quantity, which is a sum only if it has a modulus.
type term struct {
	factor int
	quantity
}

// times returns a multiple of q as new terms.
func (q quantity) times(factor int) []term {
	if q.measure != sum || q.modulus > 0 {
		return []term{{factor: factor, quantity: q}}
	}
	var terms []term
	for _, t := range q.terms {
		terms = append(terms, term{factor: factor * t.factor, quantity: t.quantity})
	}
	return terms
}

// A relation is the set of outcomes of a comparison for which it holds.
type relation int

const (
	less relation = 1 << iota
	equal
	greater
)

func (r relation) holds(a, b int) bool {
	return a < b && r&less != 0 || a == b && r&equal != 0 || a > b && r&greater != 0
}

func (r relation) negated() relation { return r ^ (less | equal | greater) }

// mirrored returns the relation that holds with the two sides exchanged.
func (r relation) mirrored() relation {
	mirror := r & equal
	if r&less != 0 {
		mirror |= greater
	}
	if r&greater != 0 {
		mirror |= less
	}
	return mirror
}
