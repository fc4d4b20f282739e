// Package pattern finds a simple kind of word that a wrong answer always
// accepts, or always rejects, although the language does not.
//
// Only traits that a few telling words suggest are tried, so a large alphabet
// adds few. Each is proved by a walk over the answer's minimal DFA.
package pattern

import (
	"iter"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// maxSteps bounds the moves that one search follows, and the marks that it clears.
const maxSteps = 4_000_000

// A Pattern is a kind of word on which an answer always gives one verdict.
type Pattern struct {
	Trait   Trait
	Has     bool          // whether the kind is the words with the trait, or those without
	Accepts bool          // the verdict
	Witness automata.Word // the least word of the kind that deserves the other verdict
}

// Find returns the simplest pattern of the answer. Both DFAs are minimal, and c
// compares them.
func Find(answer, reference *automata.DFA, symbols int, c automata.Comparison) (Pattern, bool) {
	w := walker{symbols: symbols}
	// What all words of one verdict share, the least of them has. What none has
	// is looked for in the counterexamples.
	telling := slices.Concat(c.AOnly, c.BOnly)
	for _, accepted := range []bool{true, false} {
		if least, ok := w.least(answer, accepted, Trait{Kind: Contains}, true); ok {
			telling = append(telling, least)
		}
	}
	for p := range candidates(telling) {
		if w.steps > maxSteps {
			break
		}
		if p.Accepts && len(c.AOnly) == 0 || !p.Accepts && len(c.BOnly) == 0 {
			continue // it would explain no counterexample
		}
		if _, refuted := w.least(answer, !p.Accepts, p.Trait, p.Has); refuted {
			continue
		}
		if witness, ok := w.least(reference, !p.Accepts, p.Trait, p.Has); ok {
			p.Witness = witness
			return p, true
		}
	}
	return Pattern{}, false
}

// candidates yields the patterns that the words suggest, simplest first: by the
// size of the trait, and then those that are said without "no" or "not".
func candidates(words []automata.Word) iter.Seq[Pattern] {
	return func(yield func(Pattern) bool) {
		for size := 1; size <= maxPiece; size++ {
			traits := traitsOf(words, size)
			for _, negated := range []bool{false, true} {
				for _, trait := range traits {
					rejects := Pattern{Trait: trait, Has: negated}
					accepts := Pattern{Trait: trait, Has: !negated, Accepts: true}
					if !yield(rejects) || !yield(accepts) {
						return
					}
				}
			}
		}
	}
}

// A walker searches a DFA and the DFA of a trait side by side.
type walker struct {
	symbols int
	steps   int
	seen    []bool
	queue   []visit
}

type visit struct {
	state, traitState int
	before            int // in the queue
	last              automata.Symbol
}

// least returns the least word that has or lacks a trait, and that d accepts or rejects.
func (w *walker) least(d *automata.DFA, accepted bool, trait Trait, has bool) (automata.Word, bool) {
	w.seen = append(w.seen[:0], make([]bool, d.Len()*traitStates)...)
	w.seen[0] = true
	w.queue = append(w.queue[:0], visit{})
	w.steps += d.Len()
	for i := 0; i < len(w.queue); i++ {
		from := w.queue[i]
		if d.Accepting(from.state) == accepted && trait.holdsIn(from.traitState) == has {
			return w.wordOf(i), true
		}
		w.steps += w.symbols
		for s := range automata.Symbol(w.symbols) {
			to := visit{state: d.Next(from.state, s), traitState: trait.next(from.traitState, s), before: i, last: s}
			index := to.state*traitStates + to.traitState
			if !w.seen[index] {
				w.seen[index] = true
				w.queue = append(w.queue, to)
			}
		}
	}
	return nil, false
}

func (w *walker) wordOf(i int) automata.Word {
	var word automata.Word
	for ; i > 0; i = w.queue[i].before {
		word = append(word, w.queue[i].last)
	}
	slices.Reverse(word)
	return word
}
