//go:build linux

package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports"
)

// The size of the typed class.
const (
	typedStudents = 300
	typedProblems = 15
	hugeAnswers   = 20
)

// typedClass writes a spec with credit and hints, and a class of typed DFAs of 3
// to 13 states with up to three slips. The spec's last problem is answered only
// in huge/, by NFAs whose DFAs have millions of states.
func (g *generator) typedClass() {
	spec := "alphabet = ['0', '1']\ncredit = 'partial'\nfeedback = 'hint'\n"
	const problem = "[[problem]]\nid = '%s'\ntype = '%s'\nautomaton = '''\n%s'''\n"
	for i := range typedProblems {
		id := fmt.Sprintf("p%02d", i+1)
		reference := g.randomDFA(3 + i%11)
		spec += fmt.Sprintf(problem, id, "dfa", typed(reference))
		for student := range typedStudents {
			m := g.withTwins(reference, 0)
			for range g.IntN(4) {
				g.slipInDFA(m)
			}
			g.write(fmt.Sprintf("typed/students/s%03d/%s.fa", student+1, id), typed(m))
		}
	}
	spec += fmt.Sprintf(problem, "kth", "nfa", typed(g.nthFromEnd(4, false)))
	g.write("typed/assignment.toml", spec)
	for student := range hugeAnswers {
		m := g.nthFromEnd(22+student%9, false)
		g.link(m, 1+g.IntN(len(m.States)-1), 1+g.IntN(len(m.States)-1), 0)
		g.write(fmt.Sprintf("typed/huge/s%03d/kth.fa", student+1), typed(m))
	}
}

// randomDFA reaches every state, and accepts some words but not all.
func (g *generator) randomDFA(n int) *automata.Machine {
	m := g.blank(n)
	for q := range n {
		onward := automata.Symbol(g.IntN(2))
		g.link(m, q, (q+1)%n, onward)
		g.link(m, q, g.IntN(n), 1-onward)
		m.States[q].Accept = q == n-1 || q > 0 && g.IntN(3) == 0
	}
	return m
}

func (g *generator) slipInDFA(m *automata.Machine) {
	q := g.IntN(len(m.States))
	if g.IntN(4) == 0 {
		m.States[q].Accept = !m.States[q].Accept
	} else {
		m.Moves[g.IntN(len(m.Moves))].To = q
	}
}

func typed(m *automata.Machine) string {
	named := &automata.Machine{Alphabet: m.Alphabet, States: slices.Clone(m.States), Moves: m.Moves}
	for q := range named.States {
		named.States[q].Name = fmt.Sprint("q", q)
	}
	return reports.MachineText(named)
}

func (g *generator) write(name, text string) {
	path := filepath.Join(g.dir, name)
	g.err = errors.Join(g.err, os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666))
}
