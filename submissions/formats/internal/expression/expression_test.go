package expression_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// problem asks for an expression for language, in which + is union.
func problem(t testing.TB, symbols, language string) *grader.Problem {
	alphabet, err := automata.NewAlphabet(strings.Split(symbols, "")...)
	if err != nil {
		t.Fatal(err)
	}
	n, err := regex.Compile(language, alphabet, regex.PlusUnion)
	if err != nil {
		t.Fatal(err)
	}
	return &grader.Problem{
		ID: "q1", Type: grader.Regex, Points: 1, Alphabet: alphabet, Plus: regex.PlusUnion, Language: grader.NewLanguage(n),
	}
}

// canvas returns a JFLAP machine from state 0 to state 1. Each move is "from to label".
func canvas(moves ...string) string {
	source := `<structure><type>fa</type><automaton><state id="0" name="p"><initial/></state>` +
		`<state id="1" name="q"><final/></state>`
	for _, move := range moves {
		parts := strings.Fields(move)
		source += fmt.Sprintf("<transition><from>%s</from><to>%s</to><read>%s</read></transition>",
			parts[0], parts[1], parts[2])
	}
	return source + "</automaton></structure>"
}

var dressed = []string{
	"(0 u 1)*0", "Q1. (0+1)*0", "2a)(0+1)*0", "Answer - (0+1)*0", "Σ = {0,1}\n(0+1)*0", "s01 12345\n(0+1)*0",
	"Σ*0 where Σ = {0,1}", "（0+1）*𝟢",
	"(0+1)*0, where + is union", "(0+1)*0\nHere (0+1)* matches anything, and then comes the end.",
	`$(0 \cup 1)^{\ast} 0$`, `\[ \{0,1\}^* \cdot 0 \]`, `\Sigma^*0`, `\left(0 \mid 1\right)^*0`, "**(0+1)*0**",
	"`(0|1)*0`", `"(0|1)*0".`, "/^[01]*0$/g", "2. (0+1)*0", "(b) (0+1)*0", "- (0+1)*0;", "(0+1)*0.",
	"L(M) = (0+1)*0", "R_1 := (0+1)*0", "Q1: r = (0+1)*0", "The regular expression is (0+1)*0.", "Regex:\n(0+1)*0",
	"Problem 1\nName: s01\n2026-01-05\n(0+1)*0", "R = 0+(0+1)*0\n  = (0+1)*0", "(0+1)*00 |\n(0+1)*10 | 0",
	"(0+1)*0 (ends in 0)", "(0+1)*0 // even", "(0+1)*0\nIt must end in a 0.", "L = {w | w ends in 0} = (0+1)*0",
	"\\begin{align*}\nR &= (0+1)^*0\n\\end{align*}", canvas("0 1 (0+1)*0", "0 0 ø", "1 0 ø", "1 1 ø"),
}

func TestDressedAnswersAreRightWithoutDoubt(t *testing.T) {
	p := problem(t, "01", "(0+1)*0")
	for _, source := range dressed {
		a, err := formats.ReadAnswer([]byte(source), p)
		if r := grader.Grade(p, a); err != nil || r.Status != grader.Correct || len(r.Doubts) > 0 {
			t.Errorf("%q: read as %q, %v, %v, %v", source, a.Text, r.Status, r.Doubts, err)
		}
	}
}

func TestDoubts(t *testing.T) {
	for _, c := range []struct{ symbols, language, source, doubt string }{
		{"012", "00", "0{2}", "{2} was read as a set"},
		{"01", "010*", "0.1.0*", "concatenation"},
		{"01", "0*1Σ", "0*1.", `"0*1." may be meant`},
		{"01", "1Σ0", "1. 0", `"1. 0" may be meant`},
		{"ab", "b*", "(a) b*", `"b*" may be meant`},
		{"01", "00*1", "0+1", "would be right if + meant one or more"},
		{"01", "0*", "R = 0* = 00*", `"0*" may be meant`},
		{"01", "0*", "00*\nor else no 0 at all", "line 2 was not read"},
		{"012", "000", "0{2}", ""},
		{"01", "0*", "Student Name\n0+1", ""},
	} {
		p := problem(t, c.symbols, c.language)
		a, err := formats.ReadAnswer([]byte(c.source), p)
		r := grader.Grade(p, a)
		if err != nil || r.Status != grader.Wrong || !strings.Contains(fmt.Sprint(r.Doubts), c.doubt) ||
			c.doubt == "" && len(r.Doubts) > 0 {
			t.Errorf("%q: got %v, %v, %v; want %q", c.source, r.Status, r.Doubts, err, c.doubt)
		}
	}
}

func TestRefusals(t *testing.T) {
	p := problem(t, "01#", "#0*")
	for source, want := range map[string]string{
		"R = 0*2":                   "character 7: '2' is not in the alphabet",
		"Not: 0*":                   "not in the alphabet",
		"01)1*":                     "closes nothing",
		"0*\n1*":                    "line 2: a second line",
		"0*\n(1*":                   "line 2: a second line",
		"(01+)*":                    "+ means union here",
		"# type it below\n#\n":      "no answer in it yet",
		"start: p\np 0 -> p":        "this is a machine",
		canvas("0 1 0", "1 1 1"):    "this is a machine",
		strings.Repeat("Hey\n", 50): "more than 40 lines",
		"<structure><type>fa</type><automaton></automaton></structure>": "is empty",
	} {
		if _, err := formats.ReadAnswer([]byte(source), p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %v, want %q", source, err, want)
		}
	}
	if a, err := formats.ReadAnswer([]byte("# type it below\n#\n#0*\n"), p); err != nil || a.Text != "#0*" {
		t.Errorf("got %q, %v; want #0*", a.Text, err)
	}
}

func FuzzRead(f *testing.F) {
	for _, source := range dressed {
		f.Add(source)
	}
	p := problem(f, "01#", "0*")
	f.Fuzz(func(t *testing.T, source string) {
		_, _ = formats.Read([]byte(source), formats.Options{Expressions: true}) // must not panic
		a, err := formats.ReadAnswer([]byte(source), p)
		if err != nil {
			return
		}
		again, err := regex.Compile(a.Text, p.Alphabet, a.Syntax)
		if err != nil || again.Len() != a.Expression.Len() {
			t.Errorf("%q does not compile again as %q: %v", source, a.Text, err)
		}
	})
}

func TestLetterEIsTheEmptyWordUnlessItIsASymbol(t *testing.T) {
	for symbols, language := range map[string]string{"ab": "b+ab", "abe": "eb+ab"} {
		p := problem(t, symbols, language)
		a, err := formats.ReadAnswer([]byte("(e+a)b"), p)
		wantsNote := !strings.Contains(symbols, "e")
		if r := grader.Grade(p, a); err != nil || r.Status != grader.Correct || (len(a.Notes) == 1) != wantsNote {
			t.Errorf("over %s: %v, notes %q, %v", symbols, r.Status, a.Notes, err)
		}
	}
}
