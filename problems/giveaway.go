package problems

import (
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// GivenAway returns a sentence for each problem that a student who has the
// result of [Spec.Seal] can answer without solving it.
func (s *Spec) GivenAway() []string {
	var sentences []string
	for _, p := range s.Problems {
		if how := s.shortcut(p); how != "" {
			sentences = append(sentences, fmt.Sprintf("the sealed spec gives away problem %q: %s", p.ID, how))
		}
	}
	return sentences
}

// shortcut says how the sealed spec yields the answer to p, or returns "".
func (s *Spec) shortcut(p *grader.Problem) string {
	if how := exerciseOf(p.Type).givesAway; how != "" {
		return how
	}
	for _, other := range s.Problems {
		if showsLanguageOf(other, p) {
			return fmt.Sprintf("the given machine of problem %q has its language", other.ID)
		}
	}
	return ""
}

// showsLanguageOf reports whether the machine given in shown accepts the language of p.
func showsLanguageOf(shown, p *grader.Problem) bool {
	if shown.Given == nil || p.Language == nil || p.Language.NFA() == nil {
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
