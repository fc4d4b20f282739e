package grader

import (
	"fmt"
	"strconv"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/eliminate"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file solves the problems that ask for any machine or expression with a language.

// mostSolutionStates bounds a machine in a solution. Nobody reads a larger one.
const mostSolutionStates = 2000

var errSolutionTooLarge = fmt.Errorf("the answer would have more than %d states", mostSolutionStates)

func solveDFA(p *Problem) (*Solution, error) {
	complete, err := minimalSolution(p, false)
	if err != nil || !p.AllowPartial || p.keepsStateLimit(complete.Machine) {
		return complete, err
	}
	return minimalSolution(p, true)
}

func minimalSolution(p *Problem, trim bool) (*Solution, error) {
	d := p.Language.dfa
	if d == nil || d.Len() > mostSolutionStates {
		return nil, errSolutionTooLarge
	}
	s := &Solution{Machine: d.Machine(p.Alphabet)}
	if trim {
		s.Machine = trimmed(s.Machine)
	}
	states := len(s.Machine.States)
	s.explain(wording.MinimalSolution{States: states, Trimmed: states < d.Len()})
	return s, nil
}

func solveNFA(p *Problem) (*Solution, error) {
	for _, m := range p.References {
		isDrawn := m.States[0].Name != "" // and not compiled from an expression
		if isDrawn && p.keepsNFARules(m) {
			return &Solution{Machine: m.Expand()}, nil
		}
	}
	s, err := minimalSolution(p, true)
	if err == nil && p.keepsStateLimit(s.Machine) {
		return s, nil
	}
	if m := eliminate.Backward(p.Language.nfa, p.Alphabet); m != nil && len(m.Starts()) > 0 {
		if !p.AllowMultipleStarts {
			m = m.SingleStart()
		}
		m = trimmed(m)
		if len(m.States) <= mostSolutionStates && p.keepsNFARules(m) {
			return &Solution{Machine: m}, nil
		}
	}
	return s, err
}

func (p *Problem) keepsNFARules(m *automata.Machine) bool {
	keepsStarts := p.AllowMultipleStarts || len(m.Starts()) == 1
	keepsMoves := !p.ForbidEpsilon || !hasEmptyMove(m)
	return keepsStarts && keepsMoves && p.keepsStateLimit(m)
}

func (p *Problem) keepsStateLimit(m *automata.Machine) bool {
	return p.MaxStates == 0 || m.Size() <= p.MaxStates
}

// trimmed keeps the start states of m and those on a way to acceptance, and numbers them afresh.
func trimmed(m *automata.Machine) *automata.Machine {
	nfa := m.NFA()
	live := nfa.Live()
	reachable := nfa.Reachable()
	kept := &automata.Machine{Alphabet: m.Alphabet}
	places := make([]int, len(m.States))
	for q, state := range m.States {
		if state.Start || live[q] && reachable[q] {
			places[q] = len(kept.States)
			state.Name = "q" + strconv.Itoa(places[q])
			kept.States = append(kept.States, state)
		}
	}
	for _, move := range m.Moves {
		if reachable[move.From] && live[move.To] {
			kept.Moves = append(kept.Moves, automata.Move{From: places[move.From], To: places[move.To], Read: move.Read})
		}
	}
	return kept
}

func solveRegex(p *Problem) (*Solution, error) {
	text, err := eliminate.Expression(p.Language.nfa, p.Alphabet, p.References)
	return &Solution{Text: text}, err
}
