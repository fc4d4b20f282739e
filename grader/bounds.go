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
	outside, complete := wordsOutside(b.AtLeast.nfa, b.AtMost.nfa)
	if len(outside) > 0 {
		return nil, fmt.Errorf("at_least has the word %s, which at_most forbids; correct one of them",
			alphabet.Show(outside[0]))
	}
	if !complete {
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

// wordsOutside returns the least words of inner that outer lacks, and whether the search was finished.
func wordsOutside(inner, outer *automata.NFA) (words []automata.Word, complete bool) {
	c := automata.Compare(inner.Union(outer), outer, counterexamples, automata.FullLimit())
	return c.AOnly, c.Complete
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
			g.find(RemarkNote, wording.SearchStopped{})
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
	accepted, allAccepted := wordsOutside(g.nfa, b.AtMost.nfa)
	rejected, allRejected := wordsOutside(b.AtLeast.nfa, g.nfa)
	g.WronglyAccepted = accepted
	g.WronglyRejected = rejected
	g.comparison = automata.Comparison{AOnly: accepted, BOnly: rejected, Complete: allAccepted && allRejected}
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

// boundsMerit is [grading.agreement], counting only the words on which the bounds leave no choice.
func (g *grading) boundsMerit(b *Bounds) earning {
	longest := min(max(2*g.referenceSize(), leastLength), mostLength)
	if g.comparison.Different() {
		shortest, _ := g.comparison.Shortest()
		longest = max(longest, len(shortest))
	}
	limit := automata.FullLimit()
	required, _, requiredErr := g.nfa.Agreement(b.AtLeast.nfa, longest, limit)
	_, forbidden, forbiddenErr := g.nfa.Agreement(b.AtMost.nfa, longest, limit)
	allowed, _, allowedErr := b.AtMost.nfa.Agreement(g.nfa, longest, limit)
	_, optional, optionalErr := b.AtLeast.nfa.Agreement(g.nfa, longest, limit)
	if errors.Join(requiredErr, forbiddenErr, allowedErr, optionalErr) != nil {
		return earning{merit: wording.Unmeasured{}}
	}
	kept := wording.BoundsKept{Longest: longest, Required: wholePercent(required), Forbidden: wholePercent(forbidden)}
	share := max(kept.Required+kept.Forbidden-100, 0)
	weaker := wording.MostlyOutOfBounds{
		Longest:  longest,
		Accepted: allowed <= optional,
		Right:    wholePercent(min(allowed, optional)),
	}
	if most := 2 * weaker.Right; most < share {
		return earning{percent: wrongCeiling * most / 100, merit: weaker}
	}
	return earning{percent: wrongCeiling * share / 100, merit: kept}
}
