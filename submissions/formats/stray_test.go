package formats_test

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader"
)

func TestCleanWrongAnswerIsNotTakenForStray(t *testing.T) {
	const given = "given = '''\nstart: q0\naccept: q1\nq0 a -> q0, q1\nq0 b -> q0\n'''\n"
	cases := []struct{ name, spec, answer string }{
		{"wrong cell", "type = 'subset'\n" + given, "δ a b\n->{q0} {q0,q1} {q0}\n*{q0,q1} {q0} {q0}"},
		{"set without a row", "type = 'subset'\n" + given, "δ a b\n->{q0} {q0,q1} {q0}\n*{q0,q1} {q1} {q0}"},
		{"unused state", "type = 'table'\n" + given, "states: q0, q1, q2\nstart: q0\naccept: q1\nq0 a -> q1"},
		{"wrong word", "type = 'words'\nwords_in = 1\nwords_out = 1\nregex = 'a*'\n", "In L: a\nNot in L: aa"},
	}
	for _, c := range cases {
		d := dresser{spec: c.spec}
		result := gradeDressed(d.problem(t, t.TempDir()), []byte(c.answer))
		if result.Status != grader.Wrong || len(result.Doubts) > 0 {
			t.Errorf("%s: %s %s, with doubts %v", c.name, result.Status, result.Error, result.Doubts)
		}
	}
}

func TestStrayColonHidesNothing(t *testing.T) {
	for _, answer := range []string{
		"start: q0\naccept: q1\n(q0, a, q1):\n(q1, a, q1)",
		"δ | a | b\n->{q0} | {q1} | -\n{q1} (final) : | {q1} | -",
	} {
		d := dresser{spec: "type = 'nfa'\nregex = 'aa*'\n"}
		result := gradeDressed(d.problem(t, t.TempDir()), []byte(answer))
		if result.Status == grader.Wrong {
			t.Errorf("graded as wrong:\n%s", answer)
		}
	}
}
