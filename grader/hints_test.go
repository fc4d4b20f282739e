package grader_test

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/description"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

var bits = naive.Alphabet("01")

func describe(t testing.TB, text string) *description.Description {
	t.Helper()
	d, err := description.Parse(text, description.Options{Alphabet: bits})
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestMisreadings(t *testing.T) {
	for _, c := range []struct{ asked, drawn, want string }{
		{`count("1") == 2`, `count("1") >= 2`, "Your machine accepts the words that have at least two 1s; the problem asks for words that have exactly two 1s."},
		{`count("1") == 2`, `count("1") == 3`, "have exactly three 1s;"},
		{`ends("01")`, `starts("01")`, "the words that start with 01; the problem asks for words that end with 01."},
		{`not contains("11")`, `not ends("11")`, "the words that do not end with 11; the problem asks for words that do not contain 11."},
		{`starts("0") and length % 2 == 0`, `starts("0") or length % 2 == 0`, `start with 0 or have an even length; the problem says "and", not "or".`},
		{`starts("0") and count("1") % 2 == 1`, `starts("0")`, "start with 0; the problem also asks that they have an odd number of 1s."},
		{`matches("0*1*") and length > 2`, `matches("0*1*") and length >= 2`, "that meet the other condition and have at least two symbols;"},
		{`count("0") % 2 == 0 and count("1") == 2`, `count("0") % 2 == 0 and count("1") >= 2`,
			"the problem asks for words that have an even number of 0s and have exactly two 1s."},
		{`starts("0") and ends("0") or length == 1`, `starts("0") or length == 1`,
			"the problem asks for words that (start with 0 and end with 0) or have exactly one symbol."},
		{`at(-3) == "1"`, `at(-2) == "1"`, "have 1 as their second symbol from the end;"},
		{`value(2) % 3 == 0`, `value(2) % 3 != 0`, "a value that is not a multiple of 3;"},
		{`concat(star("0"), "1", "1")`, `concat("11", star("0"))`, "the opposite order"},
		{`matches("0Σ*11")`, `not matches("0Σ*11")`, "(the complement)"},
		{`matches("0Σ*11")`, `matches("11Σ*0")`, "(the reversal)"},
		{`matches("0Σ*11")`, `matches("1Σ*00")`, "has 0 and 1 swapped"},
		{`matches("0Σ*11")`, `matches("(0Σ*11)?")`, "every word but the empty word"},
	} {
		p := &grader.Problem{
			Type:     grader.DFA,
			Alphabet: bits,
			Language: grader.DescribedLanguage(describe(t, c.asked)),
			Feedback: grader.ShowHint,
		}
		d, _ := describe(t, c.drawn).NFA().Minimal(automata.FullLimit())
		answer := grader.Answer{Machine: d.Machine(bits)}
		if r := grader.Grade(p, answer); !hasHint(r, c.want) {
			t.Errorf("%s for %s: got %q", c.drawn, c.asked, r.Hints)
		}
		p.Feedback = grader.ShowCounterexample
		if len(grader.Grade(p, answer).Hints) > 0 {
			t.Errorf("%s: a hint was given unasked", c.asked)
		}
	}
}

func TestHintsOnTheDrawing(t *testing.T) {
	for _, c := range []struct {
		kind                    grader.Type
		language, machine, want string
	}{
		{grader.NFA, "Σ*00", ">p *r; p-0-p p-0-q q-0-r", "One change would make the language right: a move out of p is missing."},
		{grader.NFA, "Σ*00", ">p *r; p-0,1-p p-0-q q-0,1-r", "one move out of q is wrong."},
		{grader.NFA, "Σ*00", ">*p *r; p-0,1-p p-0-q q-0,1-r", "Two changes would make the language right: check whether p should accept, and one move out of q is wrong."},
		{grader.DFA, "Σ*00", ">p *q; p-1-p p-0-q q-0-q q-1-p",
			"Your DFA needs more states. 0 and 00 both lead to q, so it treats them alike from there on; but as they stand, 00 is in the language and 0 is not."},
		{grader.DFA, "0Σ*", ">p *q; p-0-q p-1-p q-0,1-q", "Your DFA needs more states. ε and 1 both lead to p"},
		{grader.DFA, "0Σ*", ">p *q r; p-0-q p-1-r q-0,1-q r-0,1-q", "one move out of r is wrong, and so is another."},
		{grader.DFA, "0Σ*", ">p *q r; p-0-q p-1-r q-0,1-q r-0,1-q", "Your machine mixes up two words. 0 and 10 both lead to q"},
		{grader.DFA, "Σ?Σ?", ">p q r s; p-0,1-q q-0,1-r r-0,1-s s-0,1-s", "Only the choice of accepting states is wrong"},
		{grader.DFA, "0101", ">p *q; p-0-q", "After 0, your machine is in q and has no move on 1, so it rejects every word that starts with 01; but 0101 is in the language."},
		{grader.NFA, "0101", ">p; p-0,1-p", "Your machine accepts nothing"},
		{grader.NFA, "0101", ">*p; p-0,1-p", "Your machine accepts everything"},
		{grader.NFA, "Σ*0110Σ*", ">p *q; p-1-q q-0,1-q", "Every word that your machine accepts starts with 1, but the language has 0110."},
		{grader.NFA, "Σ*0110Σ*", ">p *q; p-0,1-q q-0-q", "No word that your machine accepts starts with 01, but the language has 0110."},
		{grader.NFA, "Σ*0111", ">p *q; p-0,1-p p-1-q", "Your machine accepts every word that ends with 1, but 1 is not in the language."},
		{grader.DFA, "Σ*000", ">p q *r; p-1-p p-0-p", "ε and 0 both lead to p, so it treats them alike from there on; but with 00 after them, 000 is in the language and 00 is not."},
	} {
		r := grade(problem(t, bits, c.language, grader.Problem{Type: c.kind, Feedback: grader.ShowHint}), c.machine)
		if !hasHint(r, c.want) {
			t.Errorf("%s for %s: got %q", c.machine, c.language, r.Hints)
		}
	}
}
