package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// maxSwapped is the largest alphabet in which swapped symbols are looked for.
const maxSwapped = 6

// misreadingHint returns the hint for answers that are called subject.
func misreadingHint(subject string) func(*grading) wording.Finding {
	return func(g *grading) wording.Finding {
		if reading := g.misreading(); reading != nil {
			return wording.Misread{Subject: subject, Reading: reading}
		}
		return nil
	}
}

// nearMisreading reports whether the answer has exactly the language of a near
// miss of the description, or is wrong only on the empty word. The complement is not near.
func (g *grading) nearMisreading() bool {
	switch g.misreading().(type) {
	case wording.OnlyEmptyWord:
		return true
	case wording.NearMiss:
		return g.minimalDFA().Key() != g.Problem.Language.complementKey
	}
	return false
}

// misreading returns the reading of the problem that has the answer's language, or nil.
func (g *grading) misreading() wording.Reading { return g.reading.get(g.findMisreading) }

func (g *grading) findMisreading() wording.Reading {
	if !g.openlyWrong() {
		return nil
	}
	words := slices.Concat(g.WronglyAccepted, g.WronglyRejected)
	if g.comparison.Complete && len(words) == 1 && len(words[0]) == 0 {
		return wording.OnlyEmptyWord{}
	}
	l := g.Problem.Language
	l.misreadingsOnce.Do(func() { l.findMisreadings(g.Problem.Alphabet) })
	if d := g.minimalDFA(); d != nil {
		return l.misreadings[d.Key()]
	}
	return nil
}

func (l *Language) findMisreadings(alphabet *automata.Alphabet) {
	l.misreadings = map[string]wording.Reading{}
	add := func(n *automata.NFA, reading wording.Reading) {
		// To accept all or nothing is no reading of the problem.
		if d, err := n.Minimal(automata.BriefLimit()); err == nil && d.Len() > 1 && l.misreadings[d.Key()] == nil {
			l.misreadings[d.Key()] = reading
		}
	}
	if l.description != nil {
		for miss := range l.description.NearMisses() {
			add(miss.NFA, wording.NearMiss{Accepts: miss.Accepts, Asked: miss.Asked})
		}
	}
	if l.dfa != nil {
		complement := l.dfa.Complement()
		l.complementKey = complement.Key()
		add(complement.NFA(), wording.Complement{})
	}
	add(l.nfa.Reverse(), wording.Reversal{})
	if l.dfa == nil || alphabet.Len() > maxSwapped {
		return
	}
	for b := range automata.Symbol(alphabet.Len()) {
		for a := range b {
			next := func(q int, s automata.Symbol) int {
				if s == a || s == b {
					s = a + b - s
				}
				return l.dfa.Next(q, s)
			}
			add(automata.Tabulate(alphabet.Len(), l.dfa.Len(), next, l.dfa.Accepting).NFA(),
				wording.Swapped{A: alphabet.Name(a), B: alphabet.Name(b)})
		}
	}
}
