package grader

import (
	"sync"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/description"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// A Language is the set of words that a problem asks for, prepared once for
// comparison with many answers.
type Language struct {
	nfa *automata.NFA // the minimal DFA, unless that is too large
	dfa *automata.DFA // nil if too large
	key string        // of dfa

	seal    *Seal // in place of all the above
	symbols int

	description *description.Description // nil if there is none
	bounds      *Bounds                  // nil unless this is only one of the right languages

	misreadingsOnce sync.Once
	misreadings     map[string]wording.Reading // by the key of a minimal DFA
	complementKey   string
}

// NewLanguage returns the language that reference accepts.
func NewLanguage(reference *automata.NFA) *Language {
	d, err := reference.Minimal(automata.BriefLimit())
	if err != nil {
		return &Language{nfa: reference}
	}
	return &Language{nfa: d.NFA(), dfa: d, key: d.Key()}
}

// DescribedLanguage returns the language of a description, which also lets
// hints tell how it was misread.
func DescribedLanguage(d *description.Description) *Language {
	l := NewLanguage(d.NFA())
	l.description = d
	return l
}

// NFA returns an automaton for the language, or nil if it is sealed. If there
// are [Language.Bounds], it is for one of the right languages.
func (l *Language) NFA() *automata.NFA { return l.nfa }
