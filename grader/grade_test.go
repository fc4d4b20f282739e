package grader_test

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
	"github.com/fsagrade/fsagrade/grader/regex"
)

func TestMain(m *testing.M) { naive.Main(m) }

var ab = naive.Alphabet("ab")

// problem returns p, worth 10 points, for the language of an expression.
func problem(t testing.TB, a *automata.Alphabet, expression string, p grader.Problem) *grader.Problem {
	t.Helper()
	n, err := regex.Compile(expression, a, regex.PlusRepeat)
	if err != nil {
		t.Fatal(err)
	}
	p.ID, p.Points, p.Alphabet, p.Language = "q", 10, a, grader.NewLanguage(n)
	return &p
}

func grade(p *grader.Problem, machine string) grader.Result {
	return grader.Grade(p, grader.Answer{Machine: naive.Parse(p.Alphabet, machine)})
}

// said returns the violations of r as "rule: message".
func said(r grader.Result) string {
	var lines []string
	for _, v := range r.Violations {
		lines = append(lines, string(v.Rule)+": "+v.Message)
	}
	return strings.Join(lines, "\n")
}

func TestRightLanguages(t *testing.T) {
	nfa, dfa := grader.Problem{Type: grader.NFA}, grader.Problem{Type: grader.DFA}
	for _, c := range []struct {
		machine, language string
		problem           grader.Problem
		broken            string // the one violation, or "" for a correct answer
	}{
		{">p *r; p-a-q q-ε-r", "a", nfa, ""},
		{">p *q; p-ε-q q-a-q", "a*", nfa, ""},
		{">p *r; p-ε-q q-ε-p q-a-r", "a", nfa, ""},
		{">p *q; p-a-q p-b-q q-a-p", "Σ(aΣ)*", nfa, ""},
		{">p *q; p-a-q", "a", grader.Problem{Type: grader.DFA, AllowPartial: true}, ""},
		{">p *q; p-a-q", "a", dfa, "complete: A DFA has one move from each state on each symbol, but p has no move on b, q has no move on a and q has no move on b."},
		{">p *q; p-a-q q-a-q q-b-q", "aΣ*", dfa, "complete: A DFA has one move from each state on each symbol, but p has no move on b."},
		{">p *q; p-a-p p-a-q", "aa*", grader.Problem{Type: grader.DFA, AllowPartial: true}, "deterministic: A DFA never has a choice, but p has more than one move on a (to p and to q)."},
		{">p *q; p-ε-q q-a,b-q p-a,b-q", "Σ*", dfa, "deterministic: A DFA never has a choice, but p has an ε-move to q."},
		{">*p; p-a,b-p p-a-p", "Σ*", dfa, ""},
		{">*p x; p-a,b-p x-a-p x-a-x", "Σ*", dfa, ""},
		{">p *q; p-ab-q", "ab", grader.Problem{Type: grader.NFA, MaxStates: 3}, ""},
		{">p *q; p-ab-q", "ab", grader.Problem{Type: grader.NFA, MaxStates: 2}, "max_states: Your machine counts as 3 states, and the limit is 2: you drew 2, and a move that reads k symbols counts as k−1 more."},
		{">p *q; p-a-q", "a", grader.Problem{Type: grader.NFA, MaxStates: 1}, "max_states: Your machine has 2 states, and the limit is 1."},
		{">p *q; p-ε-q", "ε", grader.Problem{Type: grader.NFA, ForbidEpsilon: true}, "epsilon: This problem allows no ε-moves, but p has one to q."},
		{">p >*q; p-a-q", "a?", nfa, "single_start: Only one start state is allowed, but p and q are marked as start states."},
		{">p >*q; p-a-q", "a?", grader.Problem{Type: grader.NFA, AllowMultipleStarts: true}, ""},
		{">*p *q; p-a,b-q q-a,b-p", "Σ*", grader.Problem{Type: grader.DFA, Minimal: true}, "minimal: Your DFA is not minimal: p and q accept the same words from there on, so they can be merged."},
		{">p *q; p-a-q", "a", grader.Problem{Type: grader.DFA, Minimal: true, AllowPartial: true}, ""},
		{">p *q; p-a-q p-b-d", "a", grader.Problem{Type: grader.DFA, Minimal: true, AllowPartial: true}, ""},
	} {
		r := grade(problem(t, ab, c.language, c.problem), c.machine)
		status, score := grader.Correct, 10.0
		if c.broken != "" {
			status, score = grader.Wrong, 0
		}
		if r.Verdict != grader.Same || r.Status != status || r.Score != score || said(r) != c.broken {
			t.Errorf("%s for %s: %s, %v, verdict %d\n%s", c.machine, c.language, r.Status, r.Score, r.Verdict, said(r))
		}
	}
}

func TestTheEmptyWordAsCounterexample(t *testing.T) {
	r := grade(problem(t, ab, "aa*", grader.Problem{Type: grader.NFA}), ">*p; p-a-p")
	if r.Status != grader.Wrong || len(r.WronglyAccepted) != 1 || len(r.WronglyAccepted[0]) != 0 ||
		len(r.WronglyRejected) != 0 {
		t.Errorf("got %+v", r)
	}
}

func TestAnswersThatAreNotGraded(t *testing.T) {
	p := problem(t, ab, "a", grader.Problem{Type: grader.NFA})
	if r := grader.Grade(p, grader.Answer{}); r.Status != grader.Missing {
		t.Errorf("no answer: %+v", r)
	}
	if r := grader.Grade(p, grader.Answer{Err: errors.New("torn"), Line: 3}); r.Status != grader.Invalid ||
		r.Error != "torn" ||
		r.Line != 3 {
		t.Errorf("an unreadable answer: %+v", r)
	}
	broken := &automata.Machine{Alphabet: ab, Moves: []automata.Move{{From: 7}}}
	if r := grader.Grade(p, grader.Answer{Machine: broken}); r.Status != grader.Invalid ||
		!strings.Contains(r.Error, "our fault") {
		t.Errorf("a panic: %+v", r)
	}
}

func TestABatchGradesAsOneByOne(t *testing.T) {
	a := &grader.Assignment{Problems: []*grader.Problem{problem(t, ab, "aa*", grader.Problem{Type: grader.DFA})}}
	var class []grader.Submission
	var want []grader.Student
	for _, machine := range slices.Repeat([]string{">p *q; p-a-p p-a-q", ">p *q; p-a-q q-a-q p-b-d q-b-d d-a,b-d", ">*p; p-a,b-p"}, 20) {
		answer := grader.Answer{Machine: naive.Parse(ab, machine)}
		class = append(class, grader.Submission{Read: func(grade func(grader.Answer)) []string { grade(answer); return nil }})
		want = append(want, grader.Student{Results: []grader.Result{grader.Grade(a.Problems[0], answer)}})
	}
	if got := a.GradeClass(class, 8, nil); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v\nwant %+v", got, want)
	}
}
