package grader

import "github.com/fsagrade/fsagrade/grader/automata"

// A Language is the set of words that a problem asks for, prepared once for
// comparison with many answers.
type Language struct {
	nfa *automata.NFA // the minimal DFA, unless that is too large
	dfa *automata.DFA // nil if too large
}

// NewLanguage returns the language that reference accepts.
func NewLanguage(reference *automata.NFA) *Language {
	d, err := reference.Minimal(automata.BriefLimit())
	if err != nil {
		return &Language{nfa: reference}
	}
	return &Language{nfa: d.NFA(), dfa: d}
}

// NFA returns an automaton for the language.
func (l *Language) NFA() *automata.NFA { return l.nfa }
