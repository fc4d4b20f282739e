// Package grader grades answers to finite-automata problems.
//
// [Grade] compares languages exactly. It never guesses: an answer that it
// cannot decide within the work limit is [Undecided]. A result depends only
// on the problem and the answer, and not on the computer, the clock or what
// else is being graded. The package opens no files.
package grader

import (
	"cmp"
	"fmt"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/repair"
)

// counterexamples is how many words a result lists each way.
const counterexamples = 3

// An exercise grades a readable answer to one [Type] of problem.
type exercise func(g *grading)

var exercises = map[Type]exercise{
	DFA: gradeDFA,
	NFA: gradeNFA,

	Regex:  gradeRegex,
	Words:  gradeWords,
	Subset: gradeSubset,
	Table:  gradeTable,
	Trace:  gradeTrace,
}

// A grading is a result in the making.
type grading struct {
	Result
	answer    Answer
	nfa       *automata.NFA // the answer's
	reachable []bool        // by state
	entries   *entries      // for a type that is graded entry by entry
	undecided bool

	comparison automata.Comparison
	minimal    memo[*automata.DFA]
	repair     memo[[]repair.Edit]
}

// Grade grades one answer. It is safe for concurrent use. If it fails through
// a fault of its own, the result is [Invalid] and says so.
func Grade(p *Problem, a Answer) Result {
	r, agreed := gradeCandidates(p, a.Candidates)
	if !agreed {
		r = gradeReading(p, a)
	}
	r.Doubts = weighDoubts(p, a, r.Score)
	return r
}

// gradeReading grades an answer without regard to its alternatives.
func gradeReading(p *Problem, a Answer) (r Result) {
	defer func() {
		if fault := recover(); fault != nil {
			r = Result{Problem: p, File: a.File, Status: Invalid, Error: fmt.Sprintf(
				"fsagrade failed while grading this answer (%v). That is our fault, not the student's: it needs grading by hand", fault)}
		}
	}()
	g := &grading{answer: a, Result: Result{Problem: p, File: a.File, Machine: a.Machine, Text: a.Text}}
	g.Notes = append(g.Notes, a.Notes...)
	switch {
	case a.Err != nil:
		g.Status, g.Error, g.Line = Invalid, a.Err.Error(), a.Line
	case a.isMissing():
		g.Status = Missing
	default:
		exercises[p.Type](g)
		g.conclude()
	}
	return g.Result
}

func gradeDFA(g *grading) {
	g.compile()
	g.noteUnreachable()
	g.checkDFA()
	g.checkSize()
	g.compare()
}

func gradeNFA(g *grading) {
	g.compile()
	g.noteUnreachable()
	g.checkNFA()
	g.checkSize()
	g.compare()
}

func gradeRegex(g *grading) {
	g.nfa = g.answer.Expression
	if g.nfa.Len() <= keptSize {
		g.expression = g.nfa
	}
	g.compare()
}

func (g *grading) compile() {
	g.nfa = g.Machine.NFA()
	g.reachable = g.nfa.Reachable()
}

func (g *grading) noteUnreachable() {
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
	if g.Problem.Language.seal != nil {
		g.compareSealed()
		return
	}
	c := automata.Compare(g.nfa, g.Problem.Language.nfa, counterexamples, automata.FullLimit())
	g.comparison, g.WronglyAccepted, g.WronglyRejected = c, c.AOnly, c.BOnly
	switch {
	case c.Equivalent():
		g.Verdict = Same
	case c.Different():
		g.Verdict = Different
		if !c.Complete {
			g.note("The search for more counterexamples stopped at the work limit.")
		}
	default:
		g.undecided = true
	}
}

func (g *grading) conclude() {
	// A broken rule settles the score only if it leaves nothing to earn.
	lost := len(g.Violations) > 0 && (!g.Problem.PartialCredit || g.penalty() == 100)
	switch {
	case g.undecided && !lost:
		g.Status = Undecided
		g.Error = cmp.Or(g.Error, "the answer is too large to check within the work limit, and no wrong word was found before that: it needs grading by hand")
	case g.Verdict != Different && len(g.Violations) == 0:
		g.Status, g.Score = Correct, g.Problem.Points
	default:
		g.Status, g.Error = Wrong, ""
		mistake := g.foreseenMistake()
		g.award(mistake)
		g.hint(mistake)
	}
}

// A memo holds what credit and hints both may need, once either has asked.
type memo[T any] struct {
	value T
	known bool
}

func (m *memo[T]) get(compute func() T) T {
	if !m.known {
		m.value, m.known = compute(), true
	}
	return m.value
}

// minimalDFA returns the answer's, or nil if that is too large.
func (g *grading) minimalDFA() *automata.DFA {
	return g.minimal.get(func() *automata.DFA {
		d, _ := g.nfa.Minimal(automata.BriefLimit())
		return d
	})
}

// edits returns the fewest that repair a drawn machine with a wrong language,
// or nil if two are not enough.
func (g *grading) edits() []repair.Edit {
	return g.repair.get(func() []repair.Edit {
		p := g.Problem
		if p.Type != DFA && p.Type != NFA {
			return nil
		}
		rules := repair.Rules{Choices: p.Type == NFA, EmptyMoves: p.Type == NFA && !p.ForbidEpsilon}
		return repair.Find(g.Machine.Expand(), p.Language.nfa, g.comparison, rules)
	})
}

func (g *grading) name(q int) string { return g.Machine.States[q].Name }

func (g *grading) note(format string, args ...any) {
	g.Notes = append(g.Notes, fmt.Sprintf(format, args...))
}
