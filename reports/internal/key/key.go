// Package key writes the answer key of an assignment.
package key

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// A Key is an assignment with a solution to each problem.
type Key struct {
	*grader.Assignment
	Solutions []*grader.Solution // beside Problems
}

// mostTableSymbols is the largest alphabet whose table fits across a page.
const mostTableSymbols = 8

func (k Key) title() string { return "Answer key: " + results.Title(k.Assignment) }

func fitsTable(m *automata.Machine) bool { return m.Alphabet.Len() <= mostTableSymbols }

// typedAnswer returns the lines that a student would type, which are none if s has no answer.
func typedAnswer(s *grader.Solution) []string {
	switch {
	case s.Machine == nil:
		return linesOf(s.Text)
	case fitsTable(s.Machine):
		var table strings.Builder
		_ = machine.WriteTable(&table, s.Machine) // a Builder never fails
		return linesOf(table.String())
	}
	return linesOf(machine.Text(s.Machine))
}

func linesOf(text string) []string {
	var lines []string
	for line := range strings.Lines(text) {
		lines = append(lines, strings.TrimRight(line, "\r\n"))
	}
	return lines
}

func warningOf(s *grader.Solution) string { return "Warning: " + s.Fault.Error() + "." }

// spelled returns the cells with spell applied to each.
func spelled(cells []string, spell func(string) string) []string {
	out := make([]string, len(cells))
	for i, cell := range cells {
		out[i] = spell(cell)
	}
	return out
}
