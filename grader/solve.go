package grader

import (
	"errors"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// A Solution is one right answer to a problem, and the way to it. At most one of
// Machine and Text is set, and neither if only a person can give the answer.
type Solution struct {
	Steps   []SolutionStep
	Machine *automata.Machine
	Text    string // as a student would type it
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

// solve returns the solution to a problem that is not sealed.
func (p *Problem) solve() (*Solution, error) {
	e := exercises[p.Type]
	if e == nil || e.solve == nil {
		return nil, errors.New("this type of problem has no solver")
	}
	return e.solve(p)
}
