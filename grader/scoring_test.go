package grader_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

func TestOmittedRowsOfASubsetTableCount(t *testing.T) {
	m := naive.Parse(ab, ">p *r; p-a,b-p p-a-q q-a,b-r")
	p := &grader.Problem{Type: grader.Subset, Alphabet: ab, Given: m, Language: grader.NewLanguage(m.NFA())}
	answer := naive.Parse(ab, ">p pq; p-a-pq p-b-p pq-a,b-p")
	p.Points, p.PartialCredit = 100, true
	if r := grader.Grade(p, grader.Answer{Machine: answer}); !strings.Contains(r.Credit, "5 of 13 entries") {
		t.Errorf("two rows of four: %s", r.Credit)
	}
}

func TestEntriesEarnAtMostNinetyPercentForAWrongLanguage(t *testing.T) {
	const ring = "p-a-q q-a-r r-a-s s-a-p p-b-p q-b-q r-b-r s-b-s"
	m := naive.Parse(ab, ">p q r *s; "+ring)
	p := &grader.Problem{Type: grader.Table, Alphabet: ab, Given: m, Language: grader.NewLanguage(m.NFA())}
	p.Points, p.PartialCredit = 100, true
	p.Penalties = map[grader.Rule]float64{grader.RuleConstruction: 0}
	if r := grade(p, ">p q *r *s; "+ring); r.Score != 90 {
		t.Errorf("got %v: %s", r.Score, r.Credit)
	}
}

func TestTheLimitOnStatesBoundsTheReferencesSize(t *testing.T) {
	const slipped = ">p q r *s; p-a,b-p p-a-q q-a,b-r" // the moves out of r are missing
	for limit, want := range map[int]float64{0: 6.7, 4: 4.5} {
		p := problem(t, ab, "Σ*aΣΣ", grader.Problem{Type: grader.NFA, PartialCredit: true, MaxStates: limit})
		if r := grade(p, slipped); r.Score != want {
			t.Errorf("at most %d states: got %v: %s", limit, r.Score, r.Credit)
		}
	}
}

func TestRulesOnMovesIgnoreUnreachableStates(t *testing.T) {
	for _, p := range []grader.Problem{{Type: grader.NFA, ForbidEpsilon: true}, {Type: grader.DFA}} {
		r := grade(problem(t, ab, "Σ*", p), ">*p x; p-a,b-p x-ε-p x-ab-p")
		if r.Status != grader.Correct || len(r.Notes) != 1 {
			t.Errorf("%s: got %s, %s, %q", p.Type, r.Status, said(r), r.Notes)
		}
	}
}

func TestExplainingInBothVoices(t *testing.T) {
	p := problem(t, ab, "aa|b", grader.Problem{Type: grader.NFA, PartialCredit: true, MaxStates: 1})
	r := grade(p, ">p *q; p-a-q")
	var kinds []grader.RemarkKind
	about := r.Explain(grader.AboutStudent)
	for i, remark := range r.Explain(grader.ToStudent) {
		kinds = append(kinds, remark.Kind)
		if !strings.Contains(strings.ToLower(remark.Text), "your") ||
			strings.Contains(strings.ToLower(about[i].Text), "your") {
			t.Errorf("to the student: %s\nabout the student: %s", remark.Text, about[i].Text)
		}
	}
	want := []grader.RemarkKind{
		grader.RemarkCounterexample, grader.RemarkCounterexample, grader.RemarkReason, grader.RemarkScore,
	}
	if !slices.Equal(kinds, want) {
		t.Errorf("got %v", kinds)
	}
}

func TestARightLanguageIsSaidOnce(t *testing.T) {
	for _, partial := range []bool{false, true} {
		r := grade(problem(t, ab, "a", grader.Problem{Type: grader.DFA, PartialCredit: partial}), ">p *q; p-a-q")
		count := 0
		for _, remark := range r.Explain(grader.ToStudent) {
			count += strings.Count(remark.Text, "The language is right")
		}
		if count != 1 {
			t.Errorf("with partial credit %v, it is said %d times", partial, count)
		}
	}
}

func TestEveryTypeIsWorded(t *testing.T) {
	for _, kind := range grader.Types() {
		p := givenProblem(kind)
		p.ID = "con"
		if !strings.HasPrefix(p.AnswerFile(), "_con.") || p.AnswerHelp("a") == "" || p.Statement() == "" {
			t.Errorf("%s: %q, %q, %q", kind, p.AnswerFile(), p.AnswerHelp("a"), p.Statement())
		}
	}
}

func TestCandidatesAgreeOnlyOnTheSameScore(t *testing.T) {
	p := problem(t, ab, "Σ*aa", grader.Problem{Type: grader.NFA, PartialCredit: true})
	answer := grader.Answer{Err: errors.New("two files")}
	for _, machine := range []string{">p *q; p-a,b-p p-a-q", ">p *q; p-b-q"} {
		answer.Candidates = append(answer.Candidates, grader.Answer{Machine: naive.Parse(ab, machine)})
	}
	if r := grader.Grade(p, answer); r.Status != grader.Invalid {
		t.Errorf("two wrong answers with different scores are %s", r.Status)
	}
}

func TestASetCanBeWrongBothWays(t *testing.T) {
	expectAttempts(t, givenProblem(grader.Table), []attempt{
		{"δ a b ε\n→q0 q1 ∅ q1\n*q1 ∅ q1 ∅", 88, "{q1} should not have q1, and lacks a state."},
	})
}

func TestATableMayNotNameAStateTwice(t *testing.T) {
	p := givenProblem(grader.Table)
	if r := grade(p, ">q0 *q1 q_1; q0-a-q0 q0-ε-q1 q1-b-q1"); !strings.Contains(said(r), "q1 and q_1 are the same state") {
		t.Errorf("got %s", said(r))
	}
}

func TestAWrongAnswerIsNotCalledMissing(t *testing.T) {
	p := problem(t, ab, "a", grader.Problem{Type: grader.NFA})
	r := grader.Grade(p, grader.Answer{File: "q.fa", Machine: naive.Parse(ab, ">p;")})
	if remarks := r.Explain(grader.ToStudent); len(remarks) != 1 || remarks[0].Kind != grader.RemarkCounterexample {
		t.Errorf("got %v", remarks)
	}
}
