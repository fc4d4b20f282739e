// Package grader grades answers to finite-automata problems.
//
// [Grade] compares languages exactly. It never guesses: an answer that it
// cannot decide within the work limit is [Undecided]. A result depends only
// on the problem and the answer, and not on the computer, the clock or what
// else is being graded. The package opens no files.
package grader

import (
	"fmt"
	"sync"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/repair"
	"github.com/fsagrade/fsagrade/grader/internal/slip"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// counterexamples is how many words a result lists each way.
const counterexamples = 3

// A grading is a result in the making.
type grading struct {
	Result
	exercise  *exercise
	answer    Answer
	nfa       *automata.NFA // the answer's
	reachable []bool        // by state
	entries   *entries      // for a type that is graded entry by entry

	startAssumed bool // the answer marks no start, and Machine has one that is being tried

	undecided wording.Finding // why, or nil

	comparison automata.Comparison
	written    memo[*slip.Expression]
	slip       memo[*slip.Edit]
	reading    memo[wording.Reading]
	acceptance memo[bool]
	minimal    memo[*automata.DFA]
	repair     memo[[]repair.Edit]
}

// Grade grades one answer. It is safe for concurrent use. If it fails through
// a fault of its own, the result is [Invalid] and says so.
func Grade(p *Problem, a Answer) Result {
	r, agreed := gradeCandidates(p, a.Candidates)
	if agreed {
		for _, candidate := range a.Candidates {
			r.Doubts = append(r.Doubts, weighDoubts(p, candidate, r.Score)...)
		}
	} else if p.PartialCredit && a.lacksOnlyStart() && !p.lacksGiven() {
		r = gradeWithoutStart(p, a)
	} else {
		r = gradeReading(p, a)
	}
	r.Doubts = append(r.Doubts, weighDoubts(p, a, r.Score)...)
	return r
}

// gradeReading grades an answer without regard to its alternatives.
func gradeReading(p *Problem, a Answer) Result {
	if p.lacksGiven() {
		return gradeWithoutGiven(p, a)
	}
	g := spareGradings.Get().(*grading)
	defer spareGradings.Put(g)
	defer g.forget()
	g.exercise = exercises[p.Type]
	g.answer = a
	return g.run(p)
}

// spareGradings saves a class from allocating a grading for every answer.
var spareGradings = sync.Pool{New: func() any { return new(grading) }}

func (g *grading) forget() { *g = grading{} }

func (g *grading) run(p *Problem) (r Result) {
	a := g.answer
	defer func() {
		if fault := recover(); fault != nil {
			crash := wording.Crash{Fault: fmt.Sprint(fault)}
			r = Result{Problem: p, File: a.File, Status: Invalid, Error: crash.Say(wording.AboutStudent)}
		}
	}()
	g.Result = Result{Problem: p, File: a.File, Files: a.Files, Machine: a.Machine, Text: a.Text}
	for _, note := range a.Notes {
		g.find(RemarkNote, wording.Quoted(note))
	}
	switch {
	case a.Err != nil:
		g.Status = Invalid
		g.Machine = nil
		g.Error = a.Err.Error()
		g.Line = a.Line
	case a.isMissing():
		g.Status = Missing
	default:
		g.exercise.grade(g)
		g.chargeAssumedStart()
		g.conclude()
	}
	g.word(ToStudent)
	return g.Result
}

func (g *grading) compile() {
	g.nfa = g.Machine.NFA()
	g.reachable = g.nfa.Reachable()
}

func (g *grading) compare() {
	if bounds := g.Problem.Language.bounds; bounds != nil {
		g.compareBounded(bounds)
		return
	}
	if g.Problem.Language.seal != nil {
		g.compareSealed()
		return
	}
	c := automata.Decide(g.nfa, g.Problem.Language.nfa, counterexamples, automata.FullLimit())
	g.keepComparison(c)
	switch {
	case c.Equivalent():
		g.Verdict = Same
	case c.Different():
		g.Verdict = Different
		if !c.Complete {
			g.noteStoppedSearch()
		}
	default:
		g.undecided = wording.TooLarge{}
	}
}

func (g *grading) keepComparison(c automata.Comparison) {
	g.comparison = c
	g.WronglyAccepted = c.AOnly
	g.WronglyRejected = c.BOnly
	g.MayNotBeShortest = c.MayNotBeShortest
}

func (g *grading) noteStoppedSearch() {
	if g.MayNotBeShortest {
		g.find(RemarkNote, wording.MayNotBeShortest{})
	} else {
		g.find(RemarkNote, wording.SearchStopped{})
	}
}

func (g *grading) conclude() {
	penalty := g.penalty()
	broken := g.breaksAnyRule()
	// A broken rule settles the score only if it leaves nothing to earn.
	lost := broken && (!g.Problem.PartialCredit || penalty.Percent == 100)
	switch {
	case g.Status != "": // the exercise has concluded by itself
	case g.undecided != nil && !lost:
		g.Status = Undecided
		g.Error = g.undecided.Say(wording.ToStudent)
	case g.Verdict != Different && !broken:
		g.Status = Correct
		g.Score = g.Problem.Points
	default:
		g.Status = Wrong
		mistake := g.foreseenMistake()
		g.award(mistake, penalty)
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
		m.value = compute()
		m.known = true
	}
	return m.value
}

// minimalDFA returns the answer's, or nil if that is too large.
func (g *grading) minimalDFA() *automata.DFA {
	return g.minimal.get(func() *automata.DFA {
		d, _ := g.nfa.Minimal(g.Problem.dfaLimit(g.nfa))
		g.hugeDFA = d == nil
		return d
	})
}

// An answer's DFA is huge if it needs more memory than about this many sets of
// states, and a few more for each state of the answer and of the reference.
const (
	ordinarySets = 4096
	setsPerState = 4
	bytesPerSet  = 128
	bytesPerMove = 4
)

// dfaLimit returns the limit past which the DFA of an answer is huge. Whether
// it is reached does not depend on the order of the answer's states.
func (p *Problem) dfaLimit(answer *automata.NFA) automata.Limit {
	limit := automata.BriefLimit()
	if p == nil || p.Language == nil || p.Language.dfa == nil {
		return limit
	}
	sets := int64(ordinarySets + setsPerState*(answer.Len()+p.Language.dfa.Len()))
	limit.Bytes = min(limit.Bytes, sets*int64(bytesPerSet+bytesPerMove*p.Alphabet.Len()))
	return limit
}

// edits returns the fewest that repair a drawn machine with a wrong language,
// or nil if two are not enough.
func (g *grading) edits() []repair.Edit {
	return g.repair.get(func() []repair.Edit {
		if g.exercise.repairs == nil {
			return nil
		}
		target := g.target()
		if target == nil {
			return nil
		}
		return repair.Find(g.Machine.Expand(), target, g.comparison, g.exercise.repairs(g.Problem))
	})
}

func (g *grading) name(q int) string { return g.Machine.States[q].Name }
