package grader

import (
	"errors"
	"fmt"
	"math"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file counts the words of a language.

// A Size says how many words a language must have. The zero Size allows any number.
type Size struct {
	Kind  SizeKind
	Words int // for ExactSize
}

// A SizeKind is one way to limit the number of words.
type SizeKind int

// The kinds of size.
const (
	AnySize SizeKind = iota
	FiniteSize
	InfiniteSize
	ExactSize
)

// A count of words stops at manyWords, unless it is endless.
const (
	manyWords    = 1_000_000
	endlessWords = math.MaxInt
)

// wordsPerSearch is the most words that one comparison can list.
const wordsPerSearch = 255

func (s Size) admits(words int) bool {
	switch s.Kind {
	case FiniteSize:
		return words != endlessWords
	case InfiniteSize:
		return words == endlessWords
	case ExactSize:
		return words == s.Words
	}
	return true
}

// amount returns nil for any size.
func (s Size) amount() wording.Amount {
	switch s.Kind {
	case FiniteSize:
		return wording.FinitelyMany{}
	case InfiniteSize:
		return wording.InfinitelyMany{}
	case ExactSize:
		return wording.Exactly(s.Words)
	}
	return nil
}

func amountOf(words int) wording.Amount {
	switch words {
	case endlessWords:
		return wording.InfinitelyMany{}
	case manyWords:
		return wording.NoFewerThan(words)
	}
	return wording.Exactly(words)
}

// countWords takes a minimal DFA. It visits the live states in topological order
// (Kahn), in linear time. Any that are left over lie on or behind a cycle.
func countWords(d *automata.DFA, alphabet *automata.Alphabet) int {
	const start = 0
	live := d.NFA().Live()
	symbols := symbolsOf(alphabet)
	entering := make([]int, d.Len())
	unvisited := 0
	for q := range d.Len() {
		if !live[q] {
			continue
		}
		unvisited++
		for _, s := range symbols {
			entering[d.Next(q, s)]++
		}
	}
	ways := make([]int, d.Len())
	ways[start] = 1
	var ready []int
	if live[start] && entering[start] == 0 {
		ready = append(ready, start)
	}
	words := 0
	for len(ready) > 0 {
		q := ready[0]
		ready = ready[1:]
		unvisited--
		if d.Accepting(q) {
			words = min(words+ways[q], manyWords)
		}
		for _, s := range symbols {
			to := d.Next(q, s)
			ways[to] = min(ways[to]+ways[q], manyWords)
			entering[to]--
			if live[to] && entering[to] == 0 {
				ready = append(ready, to)
			}
		}
	}
	if unvisited > 0 {
		return endlessWords
	}
	return words
}

func countAccepted(n *automata.NFA, alphabet *automata.Alphabet) (int, error) {
	d, err := n.Minimal(automata.FullLimit())
	if err != nil {
		return 0, err
	}
	return countWords(d, alphabet), nil
}

// checkWordCount reports whether it could tell if the answer has the size.
func (g *grading) checkWordCount(size Size) (known bool) {
	if size.Kind == AnySize {
		return true
	}
	words, err := countAccepted(g.nfa, g.Problem.Alphabet)
	if err != nil {
		return false
	}
	if !size.admits(words) {
		subject := g.exercise.task(g.Problem).Subject()
		fact := wording.WrongSize{Subject: subject, Has: amountOf(words), Wanted: size.amount()}
		g.violate(RuleSize, fact)
	}
	return true
}

// example returns a language within the bounds, of which one must include the other.
func (b Bounds) example(alphabet *automata.Alphabet) (*automata.NFA, error) {
	fewest, fewestErr := countAccepted(b.AtLeast.nfa, alphabet)
	most, mostErr := countAccepted(b.AtMost.nfa, alphabet)
	if errors.Join(fewestErr, mostErr) != nil {
		if b.Size.Kind == AnySize {
			return b.AtLeast.nfa, nil
		}
		return nil, errBoundsTooLarge
	}
	switch {
	case fewest > 0 && b.Size.admits(fewest):
		return b.AtLeast.nfa, nil
	case b.Size.admits(most):
		return b.AtMost.nfa, nil
	case b.Size.admits(fewest):
		return b.AtLeast.nfa, nil
	case b.Size.Kind == InfiniteSize || b.Size.Kind == ExactSize && most < b.Size.Words:
		return nil, fmt.Errorf("no answer can have that size, as at_most allows %s; correct one of them", amountOf(most))
	case b.Size.Kind == FiniteSize || fewest > b.Size.Words:
		return nil, fmt.Errorf("no answer can have that size, as at_least has %s; correct one of them", amountOf(fewest))
	}
	return b.withMoreWords(alphabet, b.Size.Words-fewest)
}

// withMoreWords adds the least allowed words to the required ones.
func (b Bounds) withMoreWords(alphabet *automata.Alphabet, missing int) (*automata.NFA, error) {
	language := b.AtLeast.nfa
	for missing > 0 {
		words := automata.Compare(b.AtMost.nfa, language, min(missing, wordsPerSearch), automata.FullLimit()).AOnly
		if len(words) == 0 {
			return nil, errBoundsTooLarge
		}
		list := automata.Machine{Alphabet: alphabet, States: []automata.State{{Start: true}, {Accept: true}}}
		for _, w := range words {
			list.Moves = append(list.Moves, automata.Move{From: 0, To: 1, Read: w})
		}
		language = language.Union(list.NFA())
		missing -= len(words)
	}
	return language, nil
}
