package grammar_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

func problem(t testing.TB, symbols, expression string) *grader.Problem {
	alphabet := readertest.Over(symbols).Alphabet
	m, _, err := regex.Read(expression, alphabet, regex.PlusRepeat)
	if err != nil {
		t.Fatal(err)
	}
	language := grader.NewLanguage(m.NFA())
	return &grader.Problem{ID: "q1", Type: grader.Grammar, Points: 10, Alphabet: alphabet, Language: language}
}

func grade(p *grader.Problem, source string) grader.Result {
	answer, err := formats.ReadAnswer([]byte(source), p)
	answer.Err = err
	return grader.Grade(p, answer)
}

// spellings are all grammars for a*b.
var spellings = []string{
	"S -> aS | b",
	"S → Ab\nA → Aa | ε",
	"S->aS\nS->b",
	"S --> a S / b.",
	"S -> aS, S -> b",
	"S -> aS; S -> bA; A -> lambda",
	"S -> aS, b",
	"S -> aS or b",
	"S -> aS\n  | b",
	"S -> aS |\n  b",
	"S -> aS\n  -> b",
	"S ->\n  aS\n  | b",
	"S -> aaS | ab | T\nT -> b",
	"S' -> S\nS -> aS' | b",
	"A1 -> aA_1 | bA₂\nA_{2} -> eps",
	"q0 -> aq0 | bq1\nq1 -> λ",
	"{p,q} -> a{p,q} | b[r]\n[r] -> e",
	"<S> ::= a<S> | <B>\n<B> ::= b",
	"<A> ::= a<A> | <B>\n<B> ::= b",
	"<p> ::= a<p> | <q>\n<q> ::= b",
	`<word> ::= "a" <word> | 'b' <the end>` + "\n" + `<the end> ::= ""`,
	"P ::= aP | b",
	"R := aR | b",
	"S -> aS | bE\nE -> ε",
	"S -> aS | b | aX",
	"S -> aS | b | bD\nD -> ∅",
	"start: T\nB -> b\nT -> aT | B",
	"B -> b\nT -> aT | B\nT is the start symbol.",
	"G = ({B, T}, {a, b}, P, T) where P = {B -> b, T -> aT | B}",
	"G = ({B, T}, {a, b}, P, T)\nP = {B -> b,\nT -> aT | B}",
	"G = ({B, T}, {a, b}, T, P) where\nP:\nB -> b\nT -> aT | B",
	"G = ({B, T}, {a, b}, {B -> b, T -> aT | B}, T)",
	"G = (V, Σ, R, S)\nV = {S}\nΣ = {a, b}\nR = {\nS -> aS | b\n}",
	"G = (V, Σ, R, S)\nV = {B, T}\nS = T\nB -> b\nT -> aT | B",
	"Name: s01\nHere is my grammar:\n1. S -> aS  // any number\n2. S -> b",
	"S -> aS | b\nS => aS => ab",
	"S -> aS | b\nFor example, S => aS => ab.",
	"```\nS -> aS | b\n```",
	`$S \to aS \mid bA$` + "\n" + `$A \rightarrow \varepsilon$`,
	"\\begin{align*}\nS &\\to aS \\mid bA \\\\\nA &\\to \\epsilon\n\\end{align*}",
	`<?xml version="1.0"?><structure><type>grammar</type>
	<production><left>S</left><right>aS</right></production>
	<production><left>S</left><right>bA</right></production>
	<production><left>A</left><right/></production></structure>`,
	`<structure type="grammar"><structure type="start_var"><value>T</value></structure>
	<structure type="production_set"><production><rhs>b</rhs><lhs>B</lhs></production>
	<production><rhs>aT</rhs><lhs>T</lhs></production><production><rhs>B</rhs><lhs>T</lhs></production>
	</structure></structure>`,
}

func TestSpellings(t *testing.T) {
	p := problem(t, "a b", "a*b")
	for _, source := range spellings {
		if r := grade(p, source); r.Status != grader.Correct || len(r.Doubts) > 0 {
			t.Errorf("%s\nis %s: %s %v %v", source, r.Status, r.Error, r.Violations, r.Doubts)
		}
	}
}

func TestWhatIsSaid(t *testing.T) {
	for _, c := range []struct {
		symbols, language, source string
		status                    grader.Status
		want                      string
	}{
		{"a b", "a*b", "S -> aSb | b", grader.Wrong, "S → aSb has symbols on both sides"},
		{"a b", "a*b", "S -> AB\nA -> aA | ε\nB -> b", grader.Wrong, "S → AB has 2 variables"},
		{"a b", "a*b", "S -> Ab\nA -> aA | ε", grader.Wrong, "A → aA is right-linear, but S → Ab is left-linear"},
		{"a b", "a*b", "S -> aS | bX1", grader.Wrong, "no rule for X1"},
		{"a b", "a*b", "S -> aS | B", grader.Wrong, "B was read as a variable without rules"},
		{"a b", "a*b", "B -> b\nS -> aS | B", grader.Wrong, "but S may be meant"},
		{"a b", "a*b", "S -> aS | b |", grader.Wrong, "nothing in it was read as the empty word"},
		{"a b", "a*b", "S -> aS | c", grader.Invalid, `line 1: "c" in "c" is neither`},
		{"a b", "a*b", "S -> a*b", grader.Invalid, `"*" in "*b" is neither`},
		{"a b", "a*b", "S -> aS\naS -> b", grader.Invalid, "line 2: the left side"},
		{"a b", "a*b", "S -> aS\nS = b", grader.Invalid, "line 2"},
		{"a b", "a*b", "S -> aS\nb", grader.Invalid, `"b" is not a rule`},
		{"a b", "a*b", "start: p\naccept: q\np a -> p\np b -> q", grader.Invalid, "this is a machine"},
		{"a b", "a*b", "start: S\nstart: T\nS -> b", grader.Invalid, "name only one"},
		{"a b", "a*b", "Start here\nS -> aS | b", grader.Wrong, "here was taken as the start variable, but"},
		{"A b", "A*b", "S -> AS | b", grader.Correct, ""},
		{"A b", "A*b", "A -> b", grader.Invalid, "is a symbol of the alphabet"},
		{"e f", "e", "S -> e", grader.Correct, ""},
		{"e p s", "eps", "S -> eps", grader.Correct, ""},
		{"go stop", "go* stop", "S -> go S | stop", grader.Correct, ""},
		{"0 1", "10*", "S_1 -> S_10 | 1", grader.Correct, ""},
		{"0 1", "0*1", "A0 -> 0A0 | 1A1\nA1 -> ε", grader.Correct, ""},
		{"0 1", "01*", "A -> A1 | 0\nA1 -> 0", grader.Wrong, "part of it may be meant as symbols"},
	} {
		p := problem(t, c.symbols, c.language)
		p.PartialCredit = true
		r := grade(p, c.source)
		said := fmt.Sprint(r.Error, r.Violations, r.Notes, r.Doubts)
		if r.Status != c.status || !strings.Contains(said, c.want) || len(r.Violations) > 0 && r.Score != 0 {
			t.Errorf("%s\nis %s with %v points: %s", c.source, r.Status, r.Score, said)
		}
	}
}

// derive returns the words of at most longest symbols, by rewriting S in every way.
func derive(rules map[rune][]string, longest int) []string {
	var words []string
	seen := map[string]bool{"S": true}
	for forms := []string{"S"}; len(forms) > 0; forms = forms[1:] {
		form := forms[0]
		at := strings.IndexAny(form, "STU")
		if at < 0 {
			words = append(words, form)
			continue
		}
		for _, right := range rules[rune(form[at])] {
			next := form[:at] + right + form[at+1:]
			if !seen[next] && strings.Count(next, "a")+strings.Count(next, "b") <= longest {
				seen[next] = true
				forms = append(forms, next)
			}
		}
	}
	return words
}

func TestLanguageIsWhatDerivationsGive(t *testing.T) {
	const longest = 5
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(from ...string) string { return from[random.IntN(len(from))] }
	p := problem(t, "a b", "a")
	for round := range 400 {
		rules := map[rune][]string{}
		source := "start: S\n"
		for range 1 + random.IntN(8) {
			left := pick("S", "S", "T", "U")
			sides := []string{pick("", "a", "b", "a", "b", "ab", "bba"), pick("", "S", "T", "U")}
			if round%2 == 0 {
				slices.Reverse(sides)
			}
			right := strings.Join(sides, "")
			rules[rune(left[0])] = append(rules[rune(left[0])], right)
			source += left + " -> " + right + pick("ε\n", " λ\n")
		}
		derived := derive(rules, longest)
		r := grade(p, source)
		d := r.Language()
		if d == nil {
			t.Fatalf("%s is %s: %s %v", source, r.Status, r.Error, r.Violations)
		}
		for words := []string{""}; len(words[0]) <= longest; words = append(words[1:], words[0]+"a", words[0]+"b") {
			word, _ := p.Alphabet.Parse(words[0])
			if got := d.NFA().Accepts(word); got != slices.Contains(derived, words[0]) {
				t.Fatalf("%s accepts %q: %v", source, words[0], got)
			}
		}
	}
}

func FuzzGrammar(f *testing.F) {
	for _, source := range spellings {
		f.Add(source)
	}
	p := problem(f, "a b 1", "a*b")
	p.PartialCredit = true
	f.Fuzz(func(t *testing.T, source string) {
		answer, err := formats.ReadAnswer([]byte(source), p)
		if err != nil {
			return
		}
		if r := grader.Grade(p, answer); r.Status == grader.Invalid || r.Status == grader.Missing {
			t.Errorf("it was read, and is %s: %s", r.Status, r.Error)
		}
	})
}

func TestSolutionsGetFullMarks(t *testing.T) {
	for symbols, expressions := range map[string][]string{
		"a b":     {"∅", "ε", "a*b", "(a|b)*a(a|b)(a|b)(a|b)(a|b)"},
		"0 1":     {"(0|11)*0^{30}"},
		"S A":     {"S*A"},
		"go stop": {"(go stop)*"},
		"| , < #": {`(\|,)*<#`},
		"- > $ &": {`(->)*$&`},
	} {
		for _, expression := range expressions {
			p := problem(t, symbols, expression)
			solutions, err := grader.Solve(&grader.Assignment{Problems: []*grader.Problem{p}})
			if err != nil {
				t.Fatal(err)
			}
			if r := grade(p, solutions[0].Text); r.Status != grader.Correct {
				t.Errorf("%s\nis %s for %s: %s", solutions[0].Text, r.Status, expression, r.Error)
			}
		}
	}
}
