package expression

import (
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/jflap"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file reads an expression where a machine would do as well.

// Format is the name of this format for people.
const Format = "regular expression"

var (
	operator = lazy.Regexp(`[*|+∪^⁺Σ∅ε²³]|\{\d|\[\w+(?:-\w+)*\]|(?:^|\PL)\pL{0,3}\?|\\[a-z]{3}`)
	prose    = lazy.Regexp(`\pL{3}[,.]? +\pL{2}|\pL{2}[,.]? +\pL{3}|\p{Lu}\p{Ll}{3}`)
	// anySymbol matches the signs whose meaning depends on the whole alphabet.
	anySymbol = lazy.Regexp(`[Σ∑.]|\[\^`)
)

// AsMachine reads a file that is no machine as an expression, and returns its
// automaton. If alphabet is nil, the symbols are those that it uses. The error
// is [text.ErrUnknown] if the file does not look like an expression either.
func AsMachine(source string, alphabet *automata.Alphabet, syntax regex.Syntax) (draft.Reading, error) {
	isXML := text.IsXML(source)
	if isXML {
		if _, found, _ := jflap.ReadExpression(source); !found {
			return draft.Reading{}, text.ErrUnknown
		}
	}
	r := &reader{alphabet: alphabet, syntax: syntax, refusesProse: alphabet == nil && !isXML}
	found, err := r.read(source)
	switch {
	case err != nil && (isXML || isOneFaultyExpression(source)):
		return draft.Reading{}, err
	case err != nil || r.unsure:
		return draft.Reading{}, text.ErrUnknown
	}
	m := found.machine
	for q := range m.States {
		m.States[q].Name = "q" + strconv.Itoa(q)
	}
	if alphabet == nil && anySymbol().MatchString(found.text) {
		r.notes = append(r.notes,
			"Any symbol was taken to be one of "+m.Alphabet.String()+"; if there are others, give --alphabet.")
	}
	result := draft.Reading{Machine: m, Format: Format, Notes: r.notes}
	for _, other := range r.alternatives {
		if !other.OnlyIfRight { // the meaning of + was given
			result.Alternatives = append(result.Alternatives, other)
		}
	}
	return result, nil
}

// looksLikeExpression tells an expression from words, which any alphabet of letters could spell.
func looksLikeExpression(line string) bool {
	line = strings.NewReplacer(" or ", "|", " OR ", "|").Replace(line)
	return operator().MatchString(line) && !prose().MatchString(line)
}

func isOneFaultyExpression(source string) bool {
	count := 0
	for l := range text.ContentLines(source) {
		count++
		if count > 1 || !looksLikeExpression(l.Text) || strings.Contains(l.Text, "->") {
			return false
		}
	}
	return count == 1
}
