package problems

import (
	"math"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
)

// This file declares the keys that do not belong to one type of exercise.

// The keys that stand only at the top.
var (
	titleKey   = &key[string]{name: "title", read: value.text}
	ignoreKey  = &key[[]string]{name: "ignore", read: value.patterns}
	problemKey = &key[[]table]{name: "problem", read: readProblemTables}
)

// The keys of a problem.
var (
	idKey        = &key[string]{name: "id", read: value.text}
	promptKey    = &key[string]{name: "prompt", read: value.text}
	typeKey      = &key[grader.Type]{name: "type", read: readType}
	pointsKey    = &key[float64]{name: "points", read: readPoints}
	alphabetKey  = &key[[]string]{name: "alphabet", read: value.symbols}
	rowsKey      = &key[int]{name: "rows", read: readRows}
	filesKey     = &key[[]string]{name: "files", read: value.patterns}
	acceptsKey   = &key[[]string]{name: "accepts", read: value.texts}
	rejectsKey   = &key[[]string]{name: "rejects", read: value.texts}
	givenKey     = &key[[]string]{name: "given", read: value.oneOrMore}
	creditKey    = &key[bool]{name: "credit", read: readCredit}
	penaltiesKey = &key[map[grader.Rule]float64]{name: "penalties", read: value.shares}
	sealedKey    = &key[string]{name: "sealed", read: value.text}
	mistakeKey   = &key[[]table]{name: "mistake", read: readMistakeTables}
	labelsKey    = &key[bool]{name: "labels", read: readLabels}
	plusKey      = &key[regex.Syntax]{name: "plus", read: readPlus}
	feedbackKey  = &key[grader.Feedback]{name: "feedback", read: readFeedback}
)

// The rules that a machine must keep to.
var (
	maxStatesKey           = &key[int]{name: "max_states", read: readMaxStates}
	minimalKey             = &key[bool]{name: "minimal", read: value.flag}
	allowPartialKey        = &key[bool]{name: "allow_partial", read: value.flag}
	allowEpsilonKey        = &key[bool]{name: "allow_epsilon", read: value.flag}
	allowMultipleStartsKey = &key[bool]{name: "allow_multiple_starts", read: value.flag}
)

// messageKey stands only in a foreseen mistake.
var messageKey = &key[string]{name: "message", read: value.text}

// topKeys, like problemKeys and mistakeKeys, returns the keys in the order in which messages list them.
func topKeys() []anyKey {
	return slices.Concat([]anyKey{titleKey, ignoreKey, problemKey}, problemKeys())
}

func problemKeys() []anyKey {
	return slices.Concat(
		[]anyKey{idKey, promptKey, typeKey, pointsKey, alphabetKey, rowsKey, filesKey, acceptsKey, rejectsKey},
		[]anyKey{maxStatesKey, minimalKey, allowPartialKey, allowEpsilonKey, allowMultipleStartsKey, givenKey},
		exerciseKeys(),
		[]anyKey{creditKey, penaltiesKey, sealedKey, mistakeKey, labelsKey, plusKey, feedbackKey},
		languageKeys(),
		boundKeys(),
		[]anyKey{givenAnswerKey},
	)
}

func mistakeKeys() []anyKey {
	return slices.Concat([]anyKey{messageKey, pointsKey}, languageKeys())
}

var (
	creditChoices = []choice[bool]{{word: "none", value: false}, {word: "partial", value: true}}
	labelChoices  = []choice[bool]{{word: "lenient", value: false}, {word: "strict", value: true}}
	plusChoices   = []choice[regex.Syntax]{
		{word: "union", value: regex.PlusUnion},
		{word: "repeat", value: regex.PlusRepeat},
	}
	feedbackChoices = []choice[grader.Feedback]{
		{word: "verdict", value: grader.ShowVerdict},
		{word: "counterexample", value: grader.ShowCounterexample},
		{word: "hint", value: grader.ShowHint},
	}
)

// maxPoints keeps sums of scores exact.
const maxPoints = 1e6

func readProblemTables(v value, into *[]table) error    { return v.tables(into, "[[problem]]") }
func readMistakeTables(v value, into *[]table) error    { return v.tables(into, "[[problem.mistake]]") }
func readPoints(v value, into *float64) error           { return v.number(into, maxPoints) }
func readMaxStates(v value, into *int) error            { return v.count(into, 1, math.MaxInt32) }
func readType(v value, into *grader.Type) error         { return choose(v, into, typeChoices()) }
func readCredit(v value, into *bool) error              { return choose(v, into, creditChoices) }
func readLabels(v value, into *bool) error              { return choose(v, into, labelChoices) }
func readPlus(v value, into *regex.Syntax) error        { return choose(v, into, plusChoices) }
func readFeedback(v value, into *grader.Feedback) error { return choose(v, into, feedbackChoices) }
