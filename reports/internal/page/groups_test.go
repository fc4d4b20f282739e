package page

import (
	"fmt"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

// dragged places the states of m by hand, that far apart.
func dragged(m *automata.Machine, spacing float64) *automata.Machine {
	m.Placed = true
	m.Dragged = true
	for q := range m.States {
		m.States[q].X = spacing * float64(q)
	}
	return m
}

func TestGroupsAndTwins(t *testing.T) {
	r := sample.Class(
		dragged(sample.Cycle(4, 4), 80),
		dragged(sample.Cycle(6, 3), 80),
		dragged(sample.Cycle(3, 3), 80),
		dragged(sample.Cycle(4, 2), 80),
		dragged(sample.Cycle(4, 1), 70),
	)
	groups := wrongGroups(r, 0)
	var members [][]int
	for _, g := range groups {
		members = append(members, g.students)
	}
	if got := fmt.Sprint(members); got != "[[1 2] [0] [4]]" {
		t.Fatalf("the groups are %s", got)
	}
	if got := groups[0].example.File; got != "s03/q1.fa" {
		t.Errorf("the example is %s, and not the smallest", got)
	}
	if got := fmt.Sprint(twins(r, 0)); got != "[[0 3]]" {
		t.Errorf("the twins are %s", got)
	}
	operands := []*automata.Machine{sample.Cycle(2, 1), dragged(sample.Cycle(4, 4), 80)}
	for _, s := range r.Students {
		s.Results[0].Problem.Operands = operands
	}
	if got := twins(r, 0); len(got) > 0 {
		t.Errorf("%v are twins for keeping the positions of an operand", got)
	}
}
