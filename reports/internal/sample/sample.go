// Package sample makes small graded classes for the tests of the other report packages.
package sample

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// Cycle returns a DFA over {a} that is a ring of size states. It accepts the
// lengths that are multiples of every, which must divide size.
func Cycle(size, every int) *automata.Machine {
	alphabet, _ := automata.NewAlphabet("a") // one letter is always an alphabet
	m := &automata.Machine{Alphabet: alphabet}
	for q := range size {
		m.States = append(m.States, automata.State{Name: fmt.Sprint("q", q), Start: q == 0, Accept: q%every == 0})
		m.Moves = append(m.Moves, automata.Move{From: q, To: (q + 1) % size, Read: automata.Word{0}})
	}
	return m
}

// Class grades an answer each by s01, s02 and so on, where nil is a missing one.
// The only problem, q1, is worth 10 points and asks for a DFA for the words of even length.
func Class(answers ...*automata.Machine) *results.Report {
	even := Cycle(2, 2)
	p := &grader.Problem{
		ID:       "q1",
		Type:     grader.DFA,
		Points:   10,
		Alphabet: even.Alphabet,
		Language: grader.NewLanguage(even.NFA()),
	}
	r := &results.Report{Assignment: &grader.Assignment{Title: "HW 2", Problems: []*grader.Problem{p}}}
	for i, m := range answers {
		id := fmt.Sprintf("s%02d", i+1)
		var answer grader.Answer
		if m != nil {
			answer = grader.Answer{File: id + "/q1.fa", Machine: m}
		}
		student := grader.Student{Identity: grader.Identity{ID: id}, Results: []grader.Result{grader.Grade(p, answer)}}
		r.Students = append(r.Students, student)
	}
	return r
}

// A Doubt is a doubt with any text.
type Doubt string

func (d Doubt) String() string { return string(d) }

// Written returns what write writes, and stops the test if that fails.
func Written(t testing.TB, write func(w io.Writer) error) string {
	t.Helper()
	var b strings.Builder
	if err := write(&b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

// Contains fails the test unless got holds each of wants.
func Contains(t testing.TB, got string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in:\n%s", want, got)
		}
	}
}
