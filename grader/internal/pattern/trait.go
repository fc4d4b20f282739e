package pattern

import (
	"cmp"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// maxPiece is the most symbols that a trait names.
const maxPiece = 3

// A Kind is a kind of trait.
type Kind int

// The kinds of trait, simplest first.
const (
	Starts Kind = iota
	Ends
	Contains
	EvenLength
	EvenCount // of one symbol
)

// A Trait is something that a word has or lacks.
type Trait struct {
	Kind  Kind
	Piece automata.Word // empty for EvenLength
}

// A trait is recognised by a DFA of at most traitStates states, which starts in
// 0. Its state is a parity, or how much of the piece has been matched, or spoilt.
const (
	spoilt      = maxPiece + 1
	traitStates = spoilt + 1
)

func (t Trait) next(q int, s automata.Symbol) int {
	switch {
	case t.Kind == EvenLength, t.Kind == EvenCount && s == t.Piece[0]:
		return 1 - q
	case t.Kind == EvenCount, q == spoilt, q == len(t.Piece) && t.Kind != Ends:
		return q
	case q < len(t.Piece) && s == t.Piece[q]:
		return q + 1
	case t.Kind == Starts:
		return spoilt
	}
	for kept := q - 1; kept >= 0; kept-- {
		if t.Piece[kept] == s && slices.Equal(t.Piece[:kept], t.Piece[q-kept:q]) {
			return kept + 1
		}
	}
	return 0
}

func (t Trait) isParity() bool { return t.Kind == EvenLength || t.Kind == EvenCount }

func (t Trait) holdsIn(q int) bool {
	if t.isParity() {
		return q == 0
	}
	return q == len(t.Piece)
}

// paritySize makes a parity as hard to take in as a piece of so many symbols.
const paritySize = 2

// traitsOf returns the traits of one size that can be named with pieces of the words, simplest first.
func traitsOf(words []automata.Word, size int) []Trait {
	var traits []Trait
	add := func(kind Kind, piece automata.Word) {
		trait := Trait{Kind: kind, Piece: piece}
		if at, known := slices.BinarySearchFunc(traits, trait, compareTraits); !known {
			traits = slices.Insert(traits, at, trait)
		}
	}
	if size == paritySize {
		add(EvenLength, nil)
	}
	for _, w := range words {
		for i := range w {
			if size == paritySize {
				add(EvenCount, w[i:i+1])
			}
			if i+size <= len(w) {
				add(Contains, w[i:i+size])
			}
		}
		if len(w) >= size {
			add(Starts, w[:size])
			add(Ends, w[len(w)-size:])
		}
	}
	return traits
}

func compareTraits(a, b Trait) int {
	return cmp.Or(int(a.Kind-b.Kind), slices.Compare(a.Piece, b.Piece))
}
