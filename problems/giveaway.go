package problems

import (
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// GivenAway returns a sentence for each problem that a student who has the
// result of [Spec.Seal] can answer without solving it, or that it cannot decide exactly.
func (s *Spec) GivenAway() []string {
	var sentences []string
	for _, p := range s.Problems {
		if how := s.shortcut(p); how != "" {
			sentences = append(sentences, fmt.Sprintf("the sealed spec gives away problem %q: %s", p.ID, how))
		}
		if p.Language.Bounds() != nil && !s.keepsDescriptions(p) {
			sentences = append(sentences, fmt.Sprintf("the sealed spec cannot decide problem %q exactly: "+
				"it holds at_least and at_most for the first %d words only, so a wrong answer may pass there",
				p.ID, sealedWords))
		}
	}
	return sentences
}

// shortcut says how the sealed spec yields the answer to p, or returns "".
func (s *Spec) shortcut(p *grader.Problem) string {
	if how := exerciseOf(p.Type).givesAway; how != "" {
		return how
	}
	if s.keepsDescriptions(p) {
		return "it holds the description, which must be built for each student's own answer to " + p.GivenAnswer.Problem
	}
	if exerciseOf(p.Type).open && asksForGiven(p) {
		return `its given machine has its language, and "fsagrade convert" can rewrite that`
	}
	for _, other := range s.Problems {
		if showsLanguageOf(other, p) {
			return fmt.Sprintf("the given machine of problem %q has its language", other.ID)
		}
	}
	return ""
}

// keepsDescriptions reports whether the sealed spec holds the descriptions of p as they were written.
func (s *Spec) keepsDescriptions(p *grader.Problem) bool {
	d := s.draftOf(p)
	return d != nil && d.exercise.open && d.namesGiven
}

// showsLanguageOf reports whether the machine given in shown accepts the language of p.
func showsLanguageOf(shown, p *grader.Problem) bool {
	if shown.Given == nil || p.Language == nil || p.Language.NFA() == nil || p.Language.Bounds() != nil {
		return false
	}
	symbols := p.Alphabet.Names()
	isForeign := func(symbol string) bool { return !slices.Contains(symbols, symbol) }
	if slices.ContainsFunc(shown.Alphabet.Names(), isForeign) {
		return false
	}
	given := shown.Given.Over(p.Alphabet).NFA()
	return automata.Compare(given, p.Language.NFA(), 1, automata.FullLimit()).Equivalent()
}
