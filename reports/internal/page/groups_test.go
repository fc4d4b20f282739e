package page

import (
	"fmt"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

func TestGroupsAndTwins(t *testing.T) {
	r := ids("", "s0", "s1", "s2", "s3", "s4")
	p := r.Assignment.Problems[0]
	// cycle accepts the lengths that are multiples of every, with size states.
	cycle := func(size, every int, spacing float64) *automata.Machine {
		m := &automata.Machine{Alphabet: p.Alphabet, Placed: true, Dragged: true}
		for q := range size {
			m.States = append(m.States, automata.State{Name: fmt.Sprint(q), Start: q == 0, Accept: q%every == 0, X: spacing * float64(q)})
			m.Moves = append(m.Moves, automata.Move{From: q, To: (q + 1) % size, Read: automata.Word{0}})
		}
		return m
	}
	p.Type, p.Language = grader.DFA, grader.NewLanguage(cycle(5, 5, 0).NFA())
	for i, m := range []*automata.Machine{cycle(3, 3, 70), cycle(4, 2, 80), cycle(2, 2, 80), cycle(5, 5, 80), cycle(4, 4, 80)} {
		r.Students[i].Results[0] = grader.Grade(p, grader.Answer{File: fmt.Sprint(i), Machine: m})
	}
	groups := r.wrongGroups(0)
	var members [][]int
	for _, g := range groups {
		members = append(members, g.students)
	}
	if got := fmt.Sprint(members, r.twins(0), groups[0].example.File); got != "[[1 2] [0] [4]] [[1 4]]2" {
		t.Errorf("got %s", got)
	}
}

func TestFileNamesDifferEverywhere(t *testing.T) {
	if got := fmt.Sprint(ids("", "s01", "S01", "../x", "con", "", "a b", "a_b").FileNames()); got != "[s01 S01~2 _._x _con _ a_b a_b~2]" {
		t.Errorf("got %s", got)
	}
}
