package grader

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// solveGrammar reads a right-linear grammar off the minimal DFA.
func solveGrammar(p *Problem) (*Solution, error) {
	minimal, err := minimalSolution(p, true)
	if err != nil {
		return nil, err
	}
	m := minimal.Machine
	variables := variablesFor(m)
	sides := make([][]string, len(m.States))
	for _, move := range m.Moves {
		sides[move.From] = append(sides[move.From], p.Alphabet.Show(move.Read)+" "+variables[move.To])
	}
	var lines []string
	for q, state := range m.States {
		if state.Accept {
			sides[q] = append(sides[q], "ε")
		}
		if len(sides[q]) == 0 {
			sides[q] = []string{"∅"}
		}
		left := variables[q] + " -> "
		separator := " | "
		if p.Alphabet.Lookup("|") != nil {
			separator = "\n" + left
		}
		lines = append(lines, left+strings.Join(sides[q], separator))
	}
	s := &Solution{Text: strings.Join(lines, "\n")}
	s.explain(wording.GrammarSolution{})
	return s, nil
}

// variablesFor names the states, the first of which is the start. It uses capitals if they cannot be mistaken.
func variablesFor(m *automata.Machine) []string {
	const capitals = "SABCDFGHJKLMNPQRTUVWXYZ"
	hasCapital := func(symbol string) bool { return strings.ContainsFunc(symbol, unicode.IsUpper) }
	if len(m.States) <= len(capitals) && !slices.ContainsFunc(m.Alphabet.Names(), hasCapital) {
		return strings.Split(capitals, "")
	}
	var variables []string
	for q := range m.States {
		variables = append(variables, fmt.Sprintf("<q%d>", q))
	}
	return variables
}
