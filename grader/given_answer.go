package grader

import (
	"errors"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file grades a problem that builds on the student's own earlier answer.

// A GivenAnswer makes a student's answer to an earlier problem, right or wrong, the given machine.
type GivenAnswer struct {
	Problem string // the ID of the earlier problem
	// StandIn is a right answer to it, for a student who has none. It is nil in a kit.
	StandIn *automata.Machine
	// Pose returns a new problem with m as its given machine, or says why m is unfit.
	// It must be safe for concurrent use.
	Pose func(m *automata.Machine) (*Problem, error)
}

// lacksGiven reports whether p builds on an earlier answer, and has not been posed with one.
func (p *Problem) lacksGiven() bool { return p.GivenAnswer != nil && p.Given == nil }

// A posing is a problem as it stands for one student.
type posing struct {
	spec, own *Problem
	earlier   *Result // nil unless own was posed with it
	doubt     Doubt   // why it was not, if it should have been
}

// pose returns p for the student who has the earlier results.
func pose(p *Problem, results []Result) posing {
	posed := posing{spec: p, own: p}
	if !p.lacksGiven() {
		return posed
	}
	id := p.GivenAnswer.Problem
	i := slices.IndexFunc(results, func(r Result) bool { return r.Problem.ID == id })
	switch {
	case i < 0 || results[i].Status == Missing:
		posed.doubt = wording.NoEarlierAnswer{Earlier: id, Lack: wording.NotHandedIn}
	case results[i].Status == Invalid:
		posed.doubt = wording.NoEarlierAnswer{Earlier: id, Lack: wording.Unreadable}
	default:
		own, err := poseWith(p, &results[i])
		if err != nil {
			posed.doubt = wording.NoEarlierAnswer{Earlier: id, Lack: wording.Unfit, Reason: err.Error()}
			break
		}
		posed.own = own
		posed.earlier = &results[i]
	}
	return posed
}

// poseWith shares the spec's language if the student's is the same, which is how
// class-wide code tells that their answers can be compared.
func poseWith(p *Problem, earlier *Result) (*Problem, error) {
	m := earlier.Machine
	if m == nil {
		if d := earlier.languageForMarks(); d != nil {
			m = d.Machine(earlier.Problem.Alphabet)
		}
	}
	if m == nil || isLarge(m) {
		return nil, errors.New("it is too large, or is not a machine")
	}
	own, err := p.GivenAnswer.Pose(m.Over(p.Alphabet))
	if err != nil {
		return nil, err
	}
	if own.Language.sameAs(p.Language) {
		own.Language = p.Language
		return own, nil
	}
	own.Accepts = own.Language.wordsKnownAs(true, own.Accepts)
	own.Rejects = own.Language.wordsKnownAs(false, own.Rejects)
	return own, nil
}

// sameAs reports whether two languages are known to make the same answers right.
func (l *Language) sameAs(other *Language) bool {
	switch {
	case l == other:
		return true
	case l.seal != nil || other.seal != nil:
		return false
	case l.bounds != nil && other.bounds != nil:
		return l.bounds.AtLeast.sameAs(other.bounds.AtLeast) && l.bounds.AtMost.sameAs(other.bounds.AtMost)
	}
	return automata.Compare(l.nfa, other.nfa, 1, automata.BriefLimit()).Equivalent()
}

func (l *Language) wordsKnownAs(in bool, words []automata.Word) []automata.Word {
	return slices.DeleteFunc(slices.Clone(words), func(w automata.Word) bool {
		found, known := l.Contains(w)
		return !known || found != in
	})
}

func (posed posing) grade(a Answer) Result {
	r := Grade(posed.own, a)
	switch {
	case r.Status == Missing:
	case posed.doubt != nil:
		r.Doubts = append(r.Doubts, posed.doubt)
	case posed.earlier != nil:
		r.Doubts = append(r.Doubts, posed.doubtsAbout(&r, a)...)
	}
	return r
}

func (posed posing) doubtsAbout(r *Result, a Answer) []Doubt {
	var doubts []Doubt
	id := posed.earlier.Problem.ID
	if isMuchSimpler(posed.earlier) {
		doubts = append(doubts, wording.SmallEarlierAnswer{Earlier: id})
	}
	if r.Status == Correct {
		return doubts
	}
	if len(posed.earlier.Doubts) > 0 {
		doubts = append(doubts, wording.DoubtedEarlierAnswer{Earlier: id})
	}
	if r.Verdict == Different && posed.own.Language != posed.spec.Language {
		if gradeReading(posed.spec, a).Verdict == Same {
			doubts = append(doubts, wording.RightForSpec{Earlier: id})
		}
	}
	overLimit := slices.ContainsFunc(r.Violations, func(v Violation) bool { return v.Rule == RuleMaxStates })
	if overLimit && posed.earlier.Verdict != Same {
		doubts = append(doubts, wording.LimitForSpec{Earlier: id})
	}
	return doubts
}

// isMuchSimpler reports whether a wrong answer's minimal DFA has at most half the live
// states of a right one's.
func isMuchSimpler(r *Result) bool {
	own, right := r.languageForMarks(), r.Problem.Language.dfa
	return r.Verdict == Different && own != nil && right != nil && 2*liveStates(own) <= liveStates(right)
}

func liveStates(d *automata.DFA) int {
	if slices.Contains(d.NFA().Live(), false) {
		return d.Len() - 1 // a minimal DFA has at most one dead state
	}
	return d.Len()
}

// gradeWithoutGiven grades by the spec alone. A machine is judged by its language, since
// the names of its states come from a machine that is not at hand. The result does not show
// the stand-in, which is the solution to the earlier problem.
func gradeWithoutGiven(p *Problem, a Answer) Result {
	plain := *p
	plain.GivenAnswer = nil
	e := exercises[p.Type]
	switch {
	case e.byLanguage != nil && a.Machine != nil:
		e.byLanguage(&plain)
	case a.Err == nil && !a.isMissing() && (e.namesGiven || e.byLanguage != nil):
		posed, err := p.withStandIn()
		if err != nil {
			reason := wording.NeedsEarlierAnswer{Earlier: p.GivenAnswer.Problem}.Say(wording.ToStudent)
			return Result{Problem: p, File: a.File, Status: Undecided, Error: reason, Machine: a.Machine, Text: a.Text}
		}
		plain = *posed
	}
	r := gradeReading(&plain, a)
	r.Problem = p
	return r
}

// withStandIn returns p as it stands for a student whose earlier answer is the spec's own.
func (p *Problem) withStandIn() (*Problem, error) {
	if p.GivenAnswer.StandIn == nil {
		return nil, errors.New("the spec has no answer to " + p.GivenAnswer.Problem)
	}
	return p.GivenAnswer.Pose(p.GivenAnswer.StandIn)
}

// afterSolutions returns p as it stands for one who hands in the solutions to the problems of a before it.
func (p *Problem) afterSolutions(a *Assignment, solutions []*Solution) (*Problem, error) {
	if !p.lacksGiven() {
		return p, nil
	}
	for i, s := range solutions {
		if a.Problems[i].ID == p.GivenAnswer.Problem && s.Machine != nil {
			return p.GivenAnswer.Pose(s.Machine.Over(p.Alphabet))
		}
	}
	return p.withStandIn()
}

func asDFA(p *Problem) { p.Type = DFA }

func asMinimalDFA(p *Problem) {
	asDFA(p)
	p.Minimal = true
	p.AllowPartial = true
}

func asEpsilonFreeNFA(p *Problem) {
	asNFA(p)
	p.ForbidEpsilon = true
}

func asNFA(p *Problem) {
	p.Type = NFA
	p.AllowMultipleStarts = true
}
