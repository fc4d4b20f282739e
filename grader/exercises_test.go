package grader_test

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// An attempt is the text of an answer, the percentage that it earns, and part
// of what is said about it.
type attempt struct {
	text  string
	score float64
	said  string
}

func expectAttempts(t *testing.T, p *grader.Problem, attempts []attempt) {
	t.Helper()
	p.Points, p.PartialCredit = 100, true
	for _, a := range attempts {
		answer, err := formats.ReadAnswer([]byte(a.text), p)
		answer.Err = err
		r := grader.Grade(p, answer)
		if all := said(r) + r.Error; r.Score != a.score || !strings.Contains(all, a.said) ||
			(r.Status == grader.Correct) != (a.score == 100) {
			t.Errorf("%s\n got %s, %v, %s\nwant %v, %s", a.text, r.Status, r.Score, all, a.score, a.said)
		}
	}
}

// givenProblem shows an NFA for a*b* in which both closures matter.
func givenProblem(kind grader.Type) *grader.Problem {
	m := naive.Parse(ab, ">q0 *q1; q0-a-q0 q0-ε-q1 q1-b-q1")
	return &grader.Problem{Type: kind, Alphabet: ab, Given: m, Language: grader.NewLanguage(m.NFA())}
}

func TestSubsetConventions(t *testing.T) {
	const usual = "δ a b\n→*{q0,q1} {q0,q1} {q1}\n*{q1} ∅ {q1}\n∅ ∅ ∅\n"
	jflap := `<structure><type>fa</type>
<state id="0" name="q0"><label>0,1</label><initial/><final/></state><state id="1" name="q1"><label>q1</label><final/></state>
<state id="2" name="q2"><label>Trap State</label></state>`
	for _, move := range []string{"0a0", "0b1", "1a2", "1b1", "2a2", "2b2"} {
		jflap += "<transition><from>" + move[:1] + "</from><read>" + move[1:2] + "</read><to>" + move[2:] + "</to></transition>"
	}
	p := givenProblem(grader.Subset)
	expectAttempts(t, p, []attempt{
		{usual, 100, ""},
		{jflap + "</structure>", 100, ""},
		{"δ a b\n→*q0q1 q0q1 q1\n*q1 dead q1\ndead dead dead", 100, ""},
		{usual + "{q0} {q0,q1} ∅", 100, ""},
		{usual + "*{q0} {q0,q1} {q1}", 100, ""},
		{strings.Replace(usual, "→", "", 1) + "→*{q0} {q0,q1} {q1}", 100, ""},
		{"δ a b\n→*{q0} {q0} {q1}\n*{q1} ∅ {q1}\n∅ ∅ ∅", 100, ""},
		{"δ a b\n→*{q0,q1} {q0,q1} {q1}\n*{q1} ∅ {q1}", 90, "complete: "},
		// The language is right, but a cell is not.
		{
			"δ a b\n→*{q0,q1} {q0} {q1}\n*{q0} {q0,q1} {q1}\n*{q1} ∅ {q1}\n∅ ∅ ∅",
			85,
			"construction: The cell for {q0,q1} on a is wrong: {q0} lacks a state.",
		},
		{strings.Replace(usual, "*{q1} ∅", "*{q1} {q1}", 1), 85, "The cell for {q1} on a is wrong: {q1} should not have q1."},
		{strings.Replace(usual, "*{q1}", "{q1}", 1), 85, "Check whether {q1} should accept"},
		{"δ a b\n→*A A B\n*B C B\nC C C", 0, "The state A is not named by a set"},
		{"δ a b\n→*{q0,q1} {q0,q1} {q0,q1}", 20, "The cell for {q0,q1} on b"},
	})
	p.AllowPartial = true
	expectAttempts(t, p, []attempt{{"δ a b\n→*{q0,q1} {q0,q1} {q1}\n*{q1} ∅ {q1}", 100, ""}})
}

func TestUnreadNamesAreDoubtedIfTheLanguageIsRight(t *testing.T) {
	p := givenProblem(grader.Subset)
	for source, doubts := range map[string]int{"δ a b\n→*A A B\n*B C B\nC C C": 1, "δ a b\n→*A A B\n*B B B": 0} {
		answer, err := formats.ReadAnswer([]byte(source), p)
		if r := grader.Grade(p, answer); err != nil || len(r.Doubts) != doubts {
			t.Errorf("%s\ngot %v, %v; want %d doubts", source, r.Doubts, err, doubts)
		}
	}
}

func TestTableExercise(t *testing.T) {
	expectAttempts(t, givenProblem(grader.Table), []attempt{
		{"δ a b ε\n→Q0 Q0 ∅ Q1\n*Q1 ∅ Q1 ∅", 100, ""},
		{"δ a b ε\n→0 0 ∅ 1\n*1 ∅ 1 ∅", 100, ""},
		{"δ a b ε\n→q0' q0' ∅ q1'\n*q1' ∅ q1' ∅", 100, ""},
		{"δ ε b a\n*q₁ ∅ q₁ ∅\n→q_0 q₁ ∅ q₀", 100, ""},
		{"δ a b ε\n→q0 {q0,q1} ∅ q1\n*q1 ∅ q1 ∅", 88, "The cell for q0 on a is wrong: {q0,q1} should not have q1."},
		{"δ a b\n→*q0 q0 q1\n*q1 ∅ q1", 66, "The cell for q0 on b is wrong"},
		{"δ a b ε\n→q0 q0 ∅ x\n*x ∅ x ∅", 40, "no state x"},
	})
}

func TestAMergedStateMayBeNamedAfterOneMember(t *testing.T) {
	m := naive.Parse(ab, ">A B *C; A-a-B A-b-C B-a-A B-b-C C-a-C C-b-C")
	p := &grader.Problem{Type: grader.Minimize, Alphabet: ab, Given: m, Language: grader.NewLanguage(m.NFA())}
	expectAttempts(t, p, []attempt{
		{"δ a b\n→A A C\n*C C C", 100, ""},
		{"δ a b\n→[B] [B] [C]\n*[C] [C] [C]", 100, ""},
		{"A ≡ B", 0, "write them as sets"},
	})
}

func TestNamesInAProduct(t *testing.T) {
	first := naive.Parse(ab, ">*p0 p1; p0-a-p1 p0-b-p0 p1-a-p0 p1-b-p1")
	second := naive.Parse(ab, ">*q0; q0-a-q0 q0-b-q0")
	p := &grader.Problem{
		Type: grader.Product, Alphabet: ab, Operation: grader.Intersection,
		Operands: []*automata.Machine{first, second}, Language: grader.NewLanguage(first.NFA()),
	}
	expectAttempts(t, p, []attempt{
		{"δ a b\n→*(0,0) (1,0) (0,0)\n(1,0) (0,0) (1,0)", 100, ""},
		{"δ a b\n→*P0Q0 P1Q0 P0Q0\nP1Q0 P0Q0 P1Q0", 100, ""},
		{"δ a b\n→*X Y X\nY X Y", 0, "The state X does not name one state of each machine"},
	})
}

func TestTraceExercise(t *testing.T) {
	p := givenProblem(grader.Trace)
	p.Runs = []grader.Run{{Word: automata.Word{1, 0}}, {From: "q0"}}
	const closure = "\nε from q0: {q1, q0}"
	expectAttempts(t, p, []attempt{
		{"ba: {q0,q1} {q1} ∅ reject" + closure, 100, ""},
		{"ba: {q0,q1} ─b→ {q1} -a-> {} Rejected" + closure, 100, ""},
		{"ba: q1, ∅, reject" + closure, 0, "unclear which set"},
		{"ba: {q1}, ∅, reject" + closure, 100, ""},
		{"ba: {Q0,Q1} {1} ∅ reject" + closure, 100, ""},
		{"ba: {q0} {q1} ∅ reject" + closure, 80, "For ba, the set before any symbol is wrong: {q0} lacks a state."},
		{"ba: {q0,q1} {q1} ∅ accept" + closure, 80, "the verdict is wrong"},
		{"ba: {q0,q1} {q1} ∅" + closure, 80, "the verdict is missing"},
		{"ba: {q0,q1} {q7} ∅ reject" + closure, 80, "after symbol 1 (b) has q7, which is not a state"},
		{"ba: {q0,q1} {q1} ∅ reject", 80, `no sets for ε from q0`},
		{"ab: {q0}", 0, "line 1: the line does not start with one of the problem's words"},
		{"ba:\nε from q0:", 0, "no answer in it yet"},
	})
}

func TestWordsExercise(t *testing.T) {
	p := problem(t, ab, "a*", grader.Problem{Type: grader.Words, WordsIn: 2, WordsOut: 2, Accepts: []automata.Word{{0}}})
	expectAttempts(t, p, []attempt{
		{"in: ε, aa\nOut: b ab ba", 100, ""},
		{"in: aa, aa\nout: b, ab", 75, "asks for 2 different words that are in the language, and you give 1"},
		{"in: a, aa\nout: b, ab", 75, "and you give 1"},
		{"in: ε, aa\nout: b, ab, aaa", 75, "You list aaa as not in the language"},
		{"in: ε, b\nout: ε, b", 0, "both"},
		{"in: ac", 0, `line 1: in the word "ac"`},
		{"aa, b", 0, `must start with "in:"`},
	})
}

func TestRegexExercise(t *testing.T) {
	expectAttempts(t, problem(t, ab, "a|b", grader.Problem{Type: grader.Regex}), []attempt{
		{"# mine\nR = a | b", 100, ""},
		{"<structure><type>re</type><expression>!a+b</expression></structure>", 100, ""},
		{"a", 45, ""},
		{"(a|b)*", 0, ""},
		{"a+b", 0, "line 1: character 2: + could mean"},
		{"a\nb", 0, "line 2: a second line"},
		{"start: p\naccept: p", 0, "this is a machine"},
	})
}

func FuzzTypedAnswers(f *testing.F) {
	for _, seed := range []string{
		"ba: {q0,q1} ─b→ {q1} ∅ reject\nε from q0: [q0]", "in: a, ε\nout: \"b\"", "R = (a|b)*",
		"δ a b\n→*{q0,q1} q0q1 -", "δ a b ε\n→q0 q0 ∅ q1\n*q1 ∅ q1 ∅",
	} {
		f.Add([]byte(seed))
	}
	var all []*grader.Problem
	for _, kind := range []grader.Type{grader.Regex, grader.Words, grader.Trace, grader.Subset, grader.Table, grader.DFA} {
		p := givenProblem(kind)
		p.Points, p.PartialCredit, p.Feedback = 1, true, grader.ShowHint
		p.WordsIn, p.WordsOut, p.Runs = 1, 1, []grader.Run{{Word: automata.Word{1, 0}}, {From: "q0"}}
		all = append(all, p)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, p := range all {
			if answer, err := formats.ReadAnswer(data, p); err == nil &&
				!strings.ContainsAny(string(data), "^⁰¹²³⁴⁵⁶⁷⁸⁹") { // powers are slow
				if r := grader.Grade(p, answer); r.Status == grader.Invalid || r.Score < 0 || r.Score > 1 {
					t.Errorf("%s: %s, %v, %s", p.Type, r.Status, r.Score, r.Error)
				}
			}
		}
	})
}
