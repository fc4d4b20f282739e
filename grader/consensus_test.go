package grader_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

// consensusMachines answer a problem whose language is {a}.
var consensusMachines = map[rune]string{
	'r': ">p *q; p-a-q",
	'b': ">p *q; p-b-q",
	'B': ">p *q *r; p-b-q p-b-r", // the language of b, drawn another way
	'e': ">*p *q; p-a-q",
	'x': ">p *q; p-b-q q-b-q",
	'y': ">p *q *r *s; p-b-q q-b-r r-b-s", // the counterexamples of x, but another language
}

// consensusClass has a student for each letter of answers. Any other letter is a missing answer.
func consensusClass(t testing.TB, answers string) (*grader.Assignment, []grader.Student) {
	p := problem(t, ab, "a", grader.Problem{Type: grader.NFA})
	var students []grader.Student
	for i, letter := range answers {
		answer := grader.Answer{File: fmt.Sprint(i)}
		if machine, known := consensusMachines[letter]; known {
			answer.Machine = naive.Parse(ab, machine)
		}
		students = append(students, grader.Student{Results: []grader.Result{grader.Grade(p, answer)}})
	}
	return &grader.Assignment{Problems: []*grader.Problem{p}}, students
}

func TestConsensusThresholds(t *testing.T) {
	for answers, want := range map[string]string{
		"":            "",
		"bbbb":        "",
		"bbbbbbrrrr":  "",
		"bbbbbeeeee":  "",
		"xxxxyyyy":    "",
		"bbbbBBBB":    "in q: 8 of 8 answers share one wrong language, against 0 with the spec's. They accept b, which",
		"rrreeeeeee":  "7 of 10 answers share one wrong language, against 3 with the spec's. They accept ε,",
		"yxxxxx-----": "5 of 6 answers",
	} {
		a, students := consensusClass(t, answers)
		doubts := a.ClassDoubts(students)
		if (len(doubts) == 0) != (want == "") || !strings.Contains(fmt.Sprint(doubts), want) {
			t.Errorf("%q: got %v, want %q", answers, doubts, want)
		}
	}
}

func TestConsensusIsSettled(t *testing.T) {
	foreseen := grader.Mistake{Language: problem(t, ab, "b", grader.Problem{}).Language}
	for name, settle := range map[string]func(*grader.Result){
		"overrides":        func(r *grader.Result) { r.SetScore(5, "seen") },
		"one group's file": func(r *grader.Result) { r.File = "group/q.fa" },
		"foreseen":         func(r *grader.Result) { r.Problem.Mistakes = []grader.Mistake{foreseen} },
	} {
		a, students := consensusClass(t, "bbbbBBBB")
		for _, s := range students {
			settle(&s.Results[0])
		}
		if doubts := a.ClassDoubts(students); len(doubts) > 0 {
			t.Errorf("%s: got %v", name, doubts)
		}
	}
}

func TestConsensusAgainstCounting(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		letters := rapid.SliceOfN(rapid.SampledFrom([]rune("rbBexy-")), 1, 4).Draw(rt, "letters")
		answers := string(rapid.SliceOfN(rapid.SampledFrom(letters), 4, 20).Draw(rt, "answers"))
		most := 0
		for _, language := range []string{"b", "e", "x", "y"} {
			most = max(most, strings.Count(strings.ToLower(answers), language))
		}
		compared := len(answers) - strings.Count(answers, "-")
		want := most >= 5 && 2*most > compared && most >= 2*strings.Count(answers, "r")
		a, students := consensusClass(t, answers)
		doubts := a.ClassDoubts(students)
		if got := strings.Contains(fmt.Sprint(doubts), fmt.Sprintf(" %d of %d ", most, compared)); got != want ||
			(len(doubts) > 0) != want {
			rt.Fatalf("%q: got %v", answers, doubts)
		}
	})
}

func BenchmarkClassDoubts(b *testing.B) {
	for name, answers := range map[string]string{"ordinary": "rrrrrrbbex", "unanimous": "bbbbbBBBBB"} {
		a, students := consensusClass(b, strings.Repeat(answers, 1000))
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				a.ClassDoubts(students)
			}
		})
	}
}
