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
	BlankCell     Meaning = "no move, only in a table"
	VagueSymbols  Meaning = "some symbols, refused as unclear"
	AnySymbol     Meaning = "any symbol"
	Quantifier    Meaning = "a move stands for many, refused unless it leads nowhere"

	Start       Meaning = "the start state"
	Accepting   Meaning = "the accepting states"
	States      Meaning = "the set of states"
	Alphabet    Meaning = "the alphabet"
	Transitions Meaning = "the moves"

	StartLetter     Meaning = "the start state, before ="
	AcceptingLetter Meaning = "the accepting states, before ="
	StatesLetter    Meaning = "the set of states, before ="
	MoveFunction    Meaning = "the function in δ(q, a)"
	ArrowWord       Meaning = "an arrow, with to after it"
	OnWord          Meaning = "a word before a move's symbol"
	ListWord        Meaning = "a comma between states"
	SameState       Meaning = "the state that a move leaves"
	Trap            Meaning = "a state that needs no row"
	TableWord       Meaning = "a word in a table's header"
	SymbolColumn    Meaning = "the symbols' column in triples"
	MarkColumn      Meaning = "a column of marks"
	Yes             Meaning = "yes, in a column of marks"
	No              Meaning = "no, in a column of marks"
	Filler          Meaning = "a word passed over in a directive"
	Introduction    Meaning = "a word that leads to the moves"
	MachineTitle    Meaning = "the first word of a machine's title"

	Accepted Meaning = "a word is accepted"
	Rejected Meaning = "a word is rejected"

	Member     Meaning = "a word is in the language"
	NonMember  Meaning = "a word is outside the language"
	Negation   Meaning = "the opposite of the verdict that follows"
	Language   Meaning = "the language, in a verdict"
	Because    Meaning = "the start of a reason"
	Therefore  Meaning = "the start of a conclusion"
	Closure    Meaning = "the ε-closure of a state"
	WordNoun   Meaning = "words, after their number"
	ListTitle  Meaning = "a title above a trace or word list"
	ListFiller Meaning = "nothing, in a verdict or a heading"
	StepFiller Meaning = "nothing, in a step of a trace"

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
		row(BlankCell, "empty, blank, nothing, no move, no transition, /, ×"),
		row(VagueSymbols, "any, all, anything, any symbol, else, other, others, otherwise, anything else, rest"),
		row(AnySymbol, "Σ, ∑, sigma"),
		row(Quantifier, "all, any, each, every, otherwise, else, elsewhere, ∀"),

		row(Start, "start, starts, starting, initial, init, "+
			"start state, start states, starting state, initial state, "+
			"initial states"),
		row(Accepting, "accept, accepts, accepting, acceptance, final, "+
			"finals, accept state, accept states, accepting state, "+
			"accepting states, accepted state, accepted states, final state, final states, "+
			"end state, end states, ending state, ending states, terminal state, terminal states"),
		row(States, "states, state set, set of states"),
		row(Alphabet, "alphabet, symbols, sigma, Σ, input alphabet, input symbols"),
		row(Transitions, "δ, delta, transitions, transition function, transition table, moves"),

		row(StartLetter, "q0, s0, s, qs, q start, qstart, I, q0D, q0N"),
		row(AcceptingLetter, "F, FD, FN, QF"),
		row(StatesLetter, "Q, K, QD, QN"),
		row(MoveFunction, "δ, delta, d, f, T, ∂, 𝛿, ẟ, δD, δN"),
		row(ArrowWord, "go, goes, going, move, moves, leads, transitions, loops, stays"),
		row(OnWord, "on, with, via, input, reading, upon, for, when, if, symbol"),
		row(ListWord, "and, or, &"),
		row(SameState, "itself"),
		row(Trap, "trap, dead, sink, error, trap state, dead state, qtrap, qdead, q trap, q dead"),
		row(TableWord, "state, states, current, present, next, new, input, inputs, symbol, symbols, on, for, from, to, "+
			"source, target, destination, read, label, name, set, subset, DFA, NFA, Q, Σ, δ, delta"),
		row(SymbolColumn, "symbol, input, input symbol, on, read, label"),
		row(MarkColumn, "type, kind, status, mark, note, notes"),
		row(Yes, "yes, y, true, 1, *, ✓, ✔, x, +"),
		row(No, "no, n, false, 0, -"),
		row(Filler, "the, a, an, its, our, my, only, just, also, both, and, let, where, with"),
		row(
			Introduction,
			"is, are, as, by, in, given, defined, described, shown, this, following, follows, below, table, such, that, "+
				"be, DFA, NFA",
		),
		row(MachineTitle, "problem, question, exercise, task, part, hw, DFA, NFA"),

		row(Accepted, "accept, accepts, accepted, accepting, yes, acc, true, ✓, ✔, ✅"),
		row(Rejected, "reject, rejects, rejected, rejecting, no, not accepted, rej, false, ✗, ✘, ❌"),

		row(Member, "in, ∈, inside, member, members, belong, belongs, belonging, element, elements, valid, "+
			"recognized, recognised, match, matches, matching, positive"),
		row(NonMember, "out, ∉, outside, notin, nonmember, nonmembers, invalid, negative"),
		row(Negation, "not, non, never, neither, cannot, isn't, aren't, doesn't, don't, can't, won't, isnt, doesnt"),
		row(Language, "L, language, lang, L1, L2"),
		row(Because, "because, since, as"),
		row(Therefore, "so, thus, hence, therefore, but, ∴"),
		row(Closure, "E, ECLOSE, ECL, CL, Cε, C ε, closure, closure of, eclosure, ε closure, ε closure of, ϵ closure, "+
			"λ closure, λ closure of, e closure, e closure of, eps closure, epsilon closure, epsilon closure of, "+
			"lambda closure, ε close, ε reachable, ϵ reachable, λ reachable, e reachable, epsilon reachable"),
		row(WordNoun, "word, words, string, strings, member, members, example, examples"),
		row(ListTitle, "problem, question, exercise, part, homework, hw"),
		row(ListFiller, "word, words, string, strings, input, inputs, example, examples, w, the, is, are, be, it, "+
			"this, these, that, which, and, nor, both, also, by, of, to, for, do, does, gets, some, two, three, four, "+
			"five, M, N, machine, automaton, NFA, DFA, verdict, result, answer"),
		row(StepFiller, "step, steps, after, before, on, read, reading, reads, symbol, from, at, then, trace, run, "+
			"state, states, set, sets, current, active, initially, begin, end, final, with, we, get, gives"),

		row(ExpressionLabel, "regex, regexp, regular expression, expression, re, language"),
		row(AnswerLabel, "answer, ans, solution, sol, my answer, final answer, the answer, result"),
		row(HeaderLabel, "name, student, student id, id, author, date, due, course, class, section, email, netid, "+
			"title, collaborators, homework, assignment"),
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
	isGap := func(r rune) bool { return r == ' ' || r == '\t' || r == '-' || r == '_' }
	if !strings.ContainsFunc(text, isGap) {
		return strings.ToLower(text)
	}
	words := strings.FieldsFunc(strings.ToLower(text), isGap)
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
