// Package spelling holds the one table of the ways in which people write the
// parts of an answer. Every typed reader looks words up here, and a test holds
// docs/spellings.md to the table.
package spelling

import (
	"slices"
	"strings"
	"sync"
)

// A Meaning is what several spellings stand for. Its value is its name in the docs.
type Meaning string

// The meanings.
const (
	EmptyWord     Meaning = "the empty word or move"
	EmptyWordSign Meaning = "the empty move, with a note"
	EmptySet      Meaning = "the empty set"
	NoMove        Meaning = "no move, in a cell"
	VagueSymbols  Meaning = "some symbols, refused as unclear"
	AnySymbol     Meaning = "any symbol"

	Start       Meaning = "the start state"
	Accepting   Meaning = "the accepting states"
	States      Meaning = "the set of states"
	Alphabet    Meaning = "the alphabet"
	Transitions Meaning = "the moves"

	Accepted Meaning = "a word is accepted"
	Rejected Meaning = "a word is rejected"

	ExpressionLabel Meaning = "a label before an expression"
	AnswerLabel     Meaning = "a label before the answer"
	HeaderLabel     Meaning = "a label before a name or date"
)

// A Row is the spellings of one meaning.
type Row struct {
	Meaning   Meaning
	Spellings []string
}

// Table returns every row. A spelling matches in any case, and with any run of
// blanks, hyphens or underscores between its words.
func Table() []Row {
	row := func(m Meaning, spellings string) Row {
		return Row{Meaning: m, Spellings: strings.Split(spellings, ", ")}
	}
	return []Row{
		row(EmptyWord, "ε, ϵ, λ, eps, epsilon, lambda, empty string, empty word, the empty string, the empty word"),
		row(EmptyWordSign, "e, !, ∈, €, ɛ, є, Ɛ, lam, lamb, lmb, lmbd, lmda, lamda, empty"),
		row(EmptySet, "∅, Ø, ⌀, ϕ, φ, {}, emptyset, empty set, phi"),
		row(NoMove, "-, --, ---, none, null, nil, n/a, undefined"),
		row(VagueSymbols, "any, all, anything, any symbol, else, other, others, otherwise, anything else, rest"),
		row(AnySymbol, "Σ, ∑, sigma"),

		row(Start, "start, starts, starting, initial, start state, start states, starting state, initial state, "+
			"initial states"),
		row(Accepting, "accept, accepts, accepting, final, finals, accept state, accept states, accepting state, "+
			"accepting states, final state, final states"),
		row(States, "states, state set, set of states"),
		row(Alphabet, "alphabet, symbols, sigma, Σ, input alphabet, input symbols"),
		row(Transitions, "δ, delta, transitions, transition function, transition table, moves"),

		row(Accepted, "accept, accepts, accepted, accepting, yes"),
		row(Rejected, "reject, rejects, rejected, rejecting, no, not accepted"),

		row(ExpressionLabel, "regex, regexp, regular expression, expression, re, language"),
		row(AnswerLabel, "answer, ans, solution, sol, my answer, final answer, the answer, result"),
		row(HeaderLabel, "name, student, student id, id, author, date, due, course, class, section, email, netid, "+
			"collaborators, homework, assignment"),
	}
}

var meanings = sync.OnceValue(func() map[string][]Meaning {
	index := map[string][]Meaning{}
	for _, row := range Table() {
		for _, spelling := range row.Spellings {
			index[key(spelling)] = append(index[key(spelling)], row.Meaning)
		}
	}
	return index
})

// longest is more bytes than any spelling has.
const longest = 48

// key returns text in lower case, with one blank between its words.
func key(text string) string {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(" \t-_", r) })
	if len(words) == 0 { // it is only dashes
		return strings.TrimSpace(text)
	}
	return strings.Join(words, " ")
}

// Is reports whether text is a spelling of m. The caller decides whether a
// symbol or a state of that name goes first, as it usually does.
func Is(m Meaning, text string) bool {
	return len(text) <= longest && slices.Contains(meanings()[key(text)], m)
}
