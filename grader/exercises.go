package grader

import (
	"maps"
	"slices"

	"github.com/fsagrade/fsagrade/grader/internal/repair"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// An exercise is all that grading knows about one [Type] of problem. Each has a
// file of its own, here and in package wording.
type exercise struct {
	grade func(g *grading) // is given a readable answer
	task  func(p *Problem) wording.Task
	form  func(p *Problem) Form
	// solve works out an answer that gets full marks. It is never given a sealed problem.
	solve func(p *Problem) (*Solution, error)

	// takesMistakes is set if an answer's language may be a foreseen mistake.
	takesMistakes bool
	// asksForDFA is set if an answer needs as many states as the minimal DFA has.
	asksForDFA bool
	// repairs is nil unless an answer is a machine that edits may repair.
	repairs func(p *Problem) repair.Rules
	// hints are tried in order on a wrong language. Each returns nil if it does not apply.
	hints []func(g *grading) wording.Finding
	// boundedHints are those that stay true if several languages are right.
	boundedHints []func(g *grading) wording.Finding

	// namesGiven is set if an answer names the states of the given machine, and is no machine itself.
	namesGiven bool
	// byLanguage is set if an answer is a machine that is built from the given one. It turns
	// a problem whose given machine is not at hand into one that asks only for the language.
	byLanguage func(p *Problem)
}

var exercises = map[Type]*exercise{
	DFA:     &dfaExercise,
	NFA:     &nfaExercise,
	Regex:   &regexExercise,
	Grammar: &grammarExercise,
	Words:   &wordsExercise,
	Subset:  &subsetExercise,
	Table:   &tableExercise,
	Trace:   &traceExercise,

	Product:     &productExercise,
	Minimize:    &minimizeExercise,
	EpsilonFree: &epsilonFreeExercise,
	ByHand:      &manualExercise,
	Short:       &shortExercise,
}

// Types returns every type of exercise, in order of name.
func Types() []Type { return slices.Sorted(maps.Keys(exercises)) }

// TakesMistakes reports whether a problem of this type can have [Mistake]s.
func (t Type) TakesMistakes() bool { return exercises[t] != nil && exercises[t].takesMistakes }

// task describes a problem of no known type as one for a DFA, so that its result can still be shown.
func (p *Problem) task() wording.Task {
	if e := exercises[p.Type]; e != nil {
		return e.task(p)
	}
	return dfaTask(p)
}

// Statement returns the sentences that tell a student what p asks for, besides its prompt.
func (p *Problem) Statement() string {
	s := wording.Statement{Task: p.task(), Alphabet: p.Alphabet, Accepts: p.Accepts, Rejects: p.Rejects}
	if p.GivenAnswer != nil {
		s.Earlier = p.GivenAnswer.Problem
	}
	if bounds := p.Language.Bounds(); bounds != nil {
		s.Open = true
		s.Size = bounds.Size.amount()
	}
	return s.Say(wording.ToStudent)
}

// AnswerFile returns a good name for the file that holds a typed answer to p.
func (p *Problem) AnswerFile() string { return FileName(p.ID) + p.task().Extension() }

// AnswerHelp shows how to type an answer to p. symbol is one of its alphabet, as it is typed.
func (p *Problem) AnswerHelp(symbol string) string { return p.task().Help(symbol) }
