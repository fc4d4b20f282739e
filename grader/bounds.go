package grader

import (
	"errors"
	"fmt"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file grades an open question, to which many languages are right.

// Bounds say which languages are right.
type Bounds struct {
	// Every word of AtLeast must be accepted, and none outside AtMost. Both must
	// be set, and either both or neither are sealed.
	AtLeast, AtMost *Language
	Size            Size
}

// BoundedLanguage returns a language that stands for all those within b. Its NFA
// is one of them. It fails if there is none, or if that cannot be decided.
func BoundedLanguage(alphabet *automata.Alphabet, b Bounds) (*Language, error) {
	if b.AtLeast.seal != nil {
		return &Language{seal: &Seal{}, bounds: &b}, nil
	}
	outside := wordsOutside(b.AtLeast.nfa, b.AtMost.nfa)
	if outside.Different() {
		return nil, fmt.Errorf("at_least has the word %s, which at_most forbids; correct one of them",
			alphabet.Show(outside.AOnly[0]))
	}
	if !outside.Complete {
		return nil, errBoundsTooLarge
	}
	example, err := b.example(alphabet)
	if err != nil {
		return nil, err
	}
	l := NewLanguage(example)
	l.bounds = &b
	return l, nil
}

var errBoundsTooLarge = errors.New("the bounds are too large to check within the work limit; simplify them")

// Bounds returns nil unless several languages may be right.
func (l *Language) Bounds() *Bounds {
	if l == nil {
		return nil
	}
	return l.bounds
}

// contains knows only of the words on which the bounds leave no choice.
func (b *Bounds) contains(w automata.Word) (in, known bool) {
	if required, _ := b.AtLeast.Contains(w); required {
		return true, true
	}
	allowed, known := b.AtMost.Contains(w)
	return false, known && !allowed
}

// wordsOutside finds, as AOnly, the words of inner that outer lacks.
func wordsOutside(inner, outer *automata.NFA) automata.Comparison {
	return automata.Decide(inner.Union(outer), outer, counterexamples, automata.FullLimit())
}

func (g *grading) compareBounded(b *Bounds) {
	sealed := b.AtLeast.seal != nil
	var complete bool
	if sealed {
		complete = g.compareSealedBounds(b)
	} else {
		complete = g.compareOpenBounds(b)
	}
	sizeKnown := g.checkWordCount(b.Size)
	switch {
	case len(g.WronglyAccepted)+len(g.WronglyRejected) > 0 || g.breaks(RuleSize):
		g.Verdict = Different
		if !complete {
			g.noteStoppedSearch()
		}
	case complete && sizeKnown:
		g.Verdict = Same
		if sealed {
			g.find(RemarkNote, wording.FirstWordsOnly{Words: len(b.AtLeast.seal.Words)})
		}
	case sealed:
		g.undecided = wording.TooLargeForSeal{}
	default:
		g.undecided = wording.TooLarge{}
	}
}

func (g *grading) compareOpenBounds(b *Bounds) (complete bool) {
	accepted := wordsOutside(g.nfa, b.AtMost.nfa)
	rejected := wordsOutside(b.AtLeast.nfa, g.nfa)
	g.keepComparison(automata.Comparison{
		AOnly:            accepted.AOnly,
		BOnly:            rejected.AOnly,
		Complete:         accepted.Complete && rejected.Complete,
		MayNotBeShortest: accepted.MayNotBeShortest || rejected.MayNotBeShortest,
	})
	return g.comparison.Complete
}

// compareSealedBounds tries the words of the seals, because no hash shows an inclusion.
func (g *grading) compareSealedBounds(b *Bounds) (complete bool) {
	n := g.nfa
	if d := g.minimalDFA(); d != nil {
		n = d.NFA()
	} else if n.Len() > maxSealedStates {
		return false
	}
	alphabet := g.Problem.Alphabet
	required, allowed := b.AtLeast.seal.Words, b.AtMost.seal.Words
	for i, accepted := range firstVerdicts(n, alphabet, min(len(required), len(allowed))) {
		switch {
		case accepted && !allowed[i] && len(g.WronglyAccepted) < counterexamples:
			g.WronglyAccepted = append(g.WronglyAccepted, nthWord(i, alphabet.Len()))
		case !accepted && required[i] && len(g.WronglyRejected) < counterexamples:
			g.WronglyRejected = append(g.WronglyRejected, nthWord(i, alphabet.Len()))
		}
	}
	return true
}

// target returns the right language that edits aim at, or nil if none is known. Within
// bounds it is the answer's own with just the wrong words put right, if that has the right size.
func (g *grading) target() *automata.NFA {
	b := g.Problem.Language.bounds
	if b == nil {
		return g.Problem.Language.nfa
	}
	nearest, err := g.nfa.Union(b.AtLeast.nfa).Intersect(b.AtMost.nfa, automata.BriefLimit())
	if err != nil || !b.Size.admits(countWords(nearest, g.Problem.Alphabet)) {
		return nil
	}
	return nearest.NFA()
}
