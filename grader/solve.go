package grader

import (
	"errors"
	"fmt"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// A Solution is one right answer to a problem, and the way to it. At most one of
// Machine and Text is set, and neither if only a person can give the answer.
type Solution struct {
	Steps   []SolutionStep
	Machine *automata.Machine
	Text    string // as a student would type it
	// Fault says why the answer is missing, or would not get full marks. It is nil otherwise.
	Fault error
}

// A SolutionStep is one or more sentences, and perhaps a table that they introduce.
type SolutionStep struct {
	Text  string
	Table [][]string // the first row is the header
}

// explain adds a step. Each type of exercise words its own, in package wording.
func (s *Solution) explain(step wording.Finding, table ...[]string) {
	s.Steps = append(s.Steps, SolutionStep{Text: step.Say(wording.ToStudent), Table: table})
}

// Solve returns a solution to each problem of a. It fails only if a is sealed.
func Solve(a *Assignment) ([]*Solution, error) {
	var solutions []*Solution
	for _, p := range a.Problems {
		if p.isSealed() {
			return nil, errors.New("this spec is sealed, so it holds no answers; solve the instructor's own spec")
		}
		var s *Solution
		posed, err := p.afterSolutions(a, solutions)
		if err == nil {
			s, err = posed.solve()
		}
		if err != nil {
			s = &Solution{Fault: fmt.Errorf("no answer is given: %w", err)}
		}
		if p.lacksGiven() {
			s.explain(wording.SolvedFrom{Problem: p.GivenAnswer.Problem})
		}
		if p.Language.Bounds() != nil {
			s.explain(wording.OneOfMany{})
		}
		solutions = append(solutions, s)
	}
	return solutions, nil
}

func (p *Problem) isSealed() bool {
	return len(p.SealedAnswers) > 0 || p.Language != nil && p.Language.seal != nil
}

// solve returns the solution to a problem that is not sealed.
func (p *Problem) solve() (*Solution, error) {
	e := exercises[p.Type]
	if e == nil || e.solve == nil {
		return nil, errors.New("this type of problem has no solver")
	}
	s, err := e.solve(p)
	if err == nil && s.Machine != nil && !p.keepsStateLimit(s.Machine) {
		s.Fault = fmt.Errorf("no answer with max_states = %d was found, and this one has %d states; "+
			"raise the limit, or add a reference that keeps the rules", p.MaxStates, s.Machine.Size())
	}
	return s, err
}
