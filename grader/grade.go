// Package grader grades answers to finite-automata problems.
//
// [Grade] compares languages exactly. It never guesses: an answer that it
// cannot decide within the work limit is [Undecided]. A result depends only
// on the problem and the answer, and not on the computer, the clock or what
// else is being graded. The package opens no files.
package grader

import (
	"fmt"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// counterexamples is how many words a result lists each way.
const counterexamples = 3

// An exercise grades a readable answer to one [Type] of problem.
type exercise func(g *grading)

var exercises = map[Type]exercise{
	DFA: gradeDFA,
	NFA: gradeNFA,
}

// A grading is a result in the making.
type grading struct {
	Result
	answer    Answer
	nfa       *automata.NFA // the answer's
	reachable []bool        // by state
}

// Grade grades one answer. It is safe for concurrent use. If it fails through
// a fault of its own, the result is [Invalid] and says so.
func Grade(p *Problem, a Answer) (r Result) {
	defer func() {
		if fault := recover(); fault != nil {
			r = Result{Problem: p, File: a.File, Status: Invalid, Error: fmt.Sprintf(
				"fsagrade failed while grading this answer (%v). That is our fault, not the student's: it needs grading by hand", fault)}
		}
	}()
	g := &grading{answer: a, Result: Result{Problem: p, File: a.File, Machine: a.Machine}}
	g.Notes = append(g.Notes, a.Notes...)
	switch {
	case a.Err != nil:
		g.Status, g.Error, g.Line = Invalid, a.Err.Error(), a.Line
	case a.Machine == nil:
		g.Status = Missing
	default:
		exercises[p.Type](g)
		g.conclude()
	}
	return g.Result
}

func gradeDFA(g *grading) {
	g.compile()
	g.checkDFA()
	g.checkSize()
	g.compare()
}

func gradeNFA(g *grading) {
	g.compile()
	g.checkNFA()
	g.checkSize()
	g.compare()
}

func (g *grading) compile() {
	g.nfa = g.Machine.NFA()
	g.reachable = g.nfa.Reachable()
	var unreachable list
	for q := range g.Machine.States {
		if !g.reachable[q] {
			unreachable.add(g.name(q))
		}
	}
	if unreachable.count > 0 {
		g.note("No word reaches %s from the start state.", &unreachable)
	}
}

func (g *grading) compare() {
	c := automata.Compare(g.nfa, g.Problem.Language.nfa, counterexamples, automata.FullLimit())
	g.WronglyAccepted, g.WronglyRejected = c.AOnly, c.BOnly
	switch {
	case c.Equivalent():
		g.Verdict = Same
	case c.Different():
		g.Verdict = Different
		if !c.Complete {
			g.note("The search for more counterexamples stopped at the work limit.")
		}
	}
}

func (g *grading) conclude() {
	switch {
	case g.Verdict == Different || len(g.Violations) > 0:
		g.Status = Wrong
	case g.Verdict == Same:
		g.Status, g.Score = Correct, g.Problem.Points
	default:
		g.Status = Undecided
		g.Error = "the answer is too large to check within the work limit, and no mistake was found before that: it needs grading by hand"
	}
}

func (g *grading) name(q int) string { return g.Machine.States[q].Name }

func (g *grading) note(format string, args ...any) {
	g.Notes = append(g.Notes, fmt.Sprintf(format, args...))
}
