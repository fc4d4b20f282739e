package problems

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions"
)

const (
	overAB     = "alphabet = ['a', 'b']\nplus = 'union'\npoints = 10\n"
	endsInA    = "start: p\naccept: q\np a,b -> p\np a -> q\n"
	endsInB    = "start: p\naccept: q\np a,b -> p\np b -> q\n"
	subsetsOfA = "δ a b\n→{p} {p,q} {p}\n*{p,q} {p,q} {p}\n"
	subsetsOfB = "δ a b\n→{p} {p} {p,q}\n*{p,q} {p} {p,q}\n"
	firstNFA   = overAB + "[[problem]]\nid = 'q1'\ntype = 'nfa'\nregex = '(a|b)*a'\n[[problem]]\nid = 'q2'\n"
	onlyRegex  = overAB + "[[problem]]\nid = 'q2'\ntype = 'regex'\n"
	givenA     = "given = '''\n" + endsInA + "'''\n"
)

type handedIn map[string]string

// lastResult grades the files, and returns the result of the last problem.
func lastResult(t *testing.T, spec *Spec, files handedIn) grader.Result {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		write(t, dir, name, text)
	}
	work, err := submissions.OpenStudent([]string{dir}, spec.Assignment, nil)
	if err != nil {
		t.Fatal(err)
	}
	results := spec.Grade(work).Results
	return results[len(results)-1]
}

func kitOf(t *testing.T, spec *Spec) *Spec {
	t.Helper()
	sealed, err := spec.Seal(func(*automata.Machine) string { return endsInA })
	if err != nil {
		t.Fatal(err)
	}
	return mustLoad(t, string(sealed))
}

// TestGivenAndBounds grades each answer by the spec and by its kit, which must agree.
func TestGivenAndBounds(t *testing.T) {
	const (
		subset     = firstNFA + "type = 'subset'\ngiven_answer = 'q1'\n"
		convert    = firstNFA + "type = 'regex'\ngiven_answer = 'q1'\n"
		complement = convert + "language = 'not given'\n"
		part       = convert + "at_most = 'given'\nsize = 2\n"
		fixed      = convert + "regex = 'ab'\n"
		trace      = firstNFA + "type = 'trace'\ngiven_answer = 'q1'\nwords = ['b']\n"
		eitherWay  = onlyRegex + "at_least = 'matches(\"aa*\")'\nat_most = 'matches(\"a*\")'\n"
		infinite   = onlyRegex + "at_most = 'ends(\"a\")'\nsize = 'infinite'\n"
	)
	cases := []struct {
		spec, first, second string
		want                grader.Status
		says                string
		doubted             bool
	}{
		{spec: onlyRegex + givenA, second: "(a|b)*a", want: grader.Correct},
		{spec: onlyRegex + givenA + "language = 'not given'", second: "(a*b)*", want: grader.Correct},
		{spec: onlyRegex + givenA + "language = 'not given'", second: "(a|b)*a", want: grader.Wrong},
		{spec: onlyRegex + givenA + "regex = 'ab'", second: "ab", want: grader.Correct},
		{spec: givenA + onlyRegex + "regex = 'ab'", second: "ab", want: grader.Correct},
		{spec: subset, first: endsInA, second: subsetsOfA, want: grader.Correct},
		{spec: subset, first: endsInB, second: subsetsOfB, want: grader.Correct},
		{spec: subset, first: endsInB, second: subsetsOfA, want: grader.Wrong, doubted: true, says: "from a right one"},
		{spec: subset, second: subsetsOfA, want: grader.Correct, doubted: true, says: "not among the files"},
		{spec: subset, first: "p a ->", second: subsetsOfB, want: grader.Wrong, doubted: true, says: "not be read"},
		{spec: subset, first: endsInA, want: grader.Missing},
		{spec: convert, first: endsInB, second: "(a|b)*b", want: grader.Correct},
		{spec: complement, first: endsInB, second: "(b*a)*", want: grader.Correct},
		{spec: complement, second: "(a*b)*", want: grader.Correct, doubted: true},
		{spec: part, first: endsInB, second: "b|ab", want: grader.Correct},
		{spec: part, first: endsInB, second: "b", want: grader.Wrong, says: "must accept exactly 2 words"},
		{spec: fixed, first: endsInB, second: "ab", want: grader.Correct},
		{spec: trace, first: endsInB, second: "b: {p} {p,q} accept", want: grader.Correct},
		{spec: eitherWay, second: "a*", want: grader.Correct},
		{spec: eitherWay, second: "aa*", want: grader.Correct},
		{spec: eitherWay, second: "a*|b", want: grader.Wrong, says: "accepts b, which no right answer accepts"},
		{spec: eitherWay, second: "aaa*", want: grader.Wrong, says: "rejects a, which every right answer accepts"},
		{spec: infinite, second: "b*a", want: grader.Correct},
		{spec: infinite, second: "a|ba", want: grader.Wrong, says: "must accept infinitely many words"},
	}
	for i, c := range cases {
		files := handedIn{}
		if c.first != "" {
			files["q1.txt"] = c.first
		}
		if c.second != "" {
			files["q2.txt"] = c.second
		}
		spec := mustLoad(t, c.spec)
		for _, by := range []*Spec{spec, kitOf(t, spec)} {
			r := lastResult(t, by, files)
			said := fmt.Sprint(r.Explain(grader.ToStudent))
			if r.Status != c.want || (len(r.Doubts) > 0) != c.doubted || !strings.Contains(said, c.says) {
				t.Errorf("case %d (kit: %v): %s: %s", i, by != spec, r.Status, said)
			}
		}
	}
}

func TestOwnGivenMachine(t *testing.T) {
	spec := mustLoad(t, firstNFA+"type = 'regex'\ngiven_answer = 'q1'\nlanguage = 'not given'\n"+
		"[[problem.mistake]]\nlanguage = 'given'\npoints = 3\n")
	r := lastResult(t, spec, handedIn{"hw.md": "## q1\n" + endsInB + "\n## q2\n(a|b)*b\n"})
	if r.Score != 3 || r.Problem.Given == nil || !r.Problem.Given.NFA().Accepts(automata.Word{1}) {
		t.Errorf("got %+v", r)
	}
	r = lastResult(t, spec, handedIn{"q1.fa": "start: p\naccept: p\n", "q2.txt": "(a|b)(a|b)*"})
	if r.Status != grader.Correct || !strings.Contains(fmt.Sprint(r.Doubts), "much simpler") {
		t.Errorf("got %+v", r)
	}
	r = lastResult(t, spec, handedIn{"q2.txt": "a"})
	if r.Problem.Given != nil {
		t.Error("the result shows the solution to q1")
	}
}

func TestGivenAndBoundsFaults(t *testing.T) {
	expectFaults(t, map[string]string{
		givenA + onlyRegex:                                            "no language is given",
		onlyRegex + "given_answer = 'q2'":                             `no earlier problem has the id "q2"`,
		firstNFA + "type = 'dfa'\ngiven_answer = 'q1'\n" + givenA:     "remove one of them",
		onlyRegex + "at_least = 'length < 2'\nat_most = 'length > 0'": "which at_most forbids",
		onlyRegex + "at_most = 'length < 2'\nsize = 'infinite'":       "at_most allows exactly 3 words",
		onlyRegex + "at_least = 'length > 2'\nsize = 'finite'":        "at_least has infinitely many",
		onlyRegex + "at_most = 'length < 2'\naccepts = ['a']":         "at_least does not require it",
		onlyRegex + "at_most = 'length < 2'\nrejects = ['a']":         "at_most allows it",
		onlyRegex + "size = 2\nregex = 'a'":                           "in place of one language",
		onlyRegex + "size = 'big'":                                    `it must be "finite"`,
		onlyRegex + "sealed = 'v1-bounds any AA== AA=='":              "damaged",
	})
}

func TestGivenAndBoundsNotices(t *testing.T) {
	for text, want := range map[string]string{
		onlyRegex + givenA:            "its given machine has its language",
		onlyRegex + "size = 'finite'": "cannot decide",
		firstNFA + "type = 'dfa'\ngiven_answer = 'q1'\nlanguage = 'not given'": "holds the description",
	} {
		if got := fmt.Sprint(mustLoad(t, text).GivenAway()); !strings.Contains(got, want) {
			t.Errorf("%s\ngot %s", text, got)
		}
	}
	if got := mustLoad(t, onlyRegex+givenA+"language = 'not given'").GivenAway(); len(got) > 0 {
		t.Errorf("got %s", got)
	}
}
