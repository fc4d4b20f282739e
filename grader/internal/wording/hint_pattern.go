package wording

import (
	"fmt"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/pattern"
)

// Constant is an answer that accepts everything, or nothing.
type Constant struct {
	Subject string
	Accepts bool
}

func (f Constant) Say(v Voice) string {
	if f.Accepts {
		return v.opening(f.Subject) + " accepts everything: there is no word that it rejects."
	}
	return v.opening(f.Subject) + " accepts nothing, not even the empty word."
}

// Pattern is an answer that is wrong to give one verdict on a whole kind of word.
type Pattern struct {
	Subject  string
	Alphabet *automata.Alphabet
	pattern.Pattern
}

func (f Pattern) Say(v Voice) string {
	witness := nameWord(f.Alphabet, f.Witness)
	switch {
	case f.Accepts:
		return fmt.Sprintf("%s accepts every word that %s, but %s is not in the language.",
			v.opening(f.Subject), f.trait(f.Has), witness)
	case f.Has:
		return fmt.Sprintf("No word that %s accepts %s, but the language has %s.", v.the(f.Subject), f.trait(true), witness)
	}
	return fmt.Sprintf("Every word that %s accepts %s, but the language has %s.", v.the(f.Subject), f.trait(true), witness)
}

// trait says that a word has the trait, or lacks it.
func (f Pattern) trait(has bool) string {
	pick := func(with, without string) string {
		if has {
			return with
		}
		return without
	}
	piece := f.Alphabet.Show(f.Trait.Piece)
	switch f.Trait.Kind {
	case pattern.Starts:
		return pick("starts", "does not start") + " with " + piece
	case pattern.Ends:
		return pick("ends", "does not end") + " with " + piece
	case pattern.Contains:
		return pick("contains ", "does not contain ") + piece
	case pattern.EvenLength:
		return "has an " + pick("even", "odd") + " length"
	}
	return "has an " + pick("even", "odd") + " number of " + piece + "'s"
}
