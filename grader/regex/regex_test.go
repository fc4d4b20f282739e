package regex_test

import (
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
	"github.com/fsagrade/fsagrade/grader/regex"
)

func TestMain(m *testing.M) { naive.Main(m) }

var bits = naive.Alphabet("01")

// agree holds an expression to one for Go's regexp on all short words.
func agree(t rapid.TB, ours string, syntax regex.Syntax, theirs string) {
	t.Helper()
	n, err := regex.Compile(ours, bits, syntax)
	if err != nil {
		t.Fatalf("%s: %v", ours, err)
	}
	want := regexp.MustCompile("^(?:" + theirs + ")$")
	for _, w := range naive.Words(bits, 6) {
		if n.Accepts(w) != want.MatchString(bits.Spell(w)) {
			t.Fatalf("%s and %s differ on %q", ours, theirs, bits.Spell(w))
		}
	}
}

func TestSyntax(t *testing.T) {
	for ours, theirs := range map[string]string{
		"0 | 1": "0|1", "Σ*00": "[01]*00", "0*1*0+": "0*1*0+", "1*(001+)*": "1*(001+)*", "ε": "", "λ∪0": "|0", "eps|1": "|1",
		"∅": "x", "{}": "x", "∅*": "", "{10}^*": "(10)*", "{0,1}^*{00}": "[01]*00", "{01}^+": "(01)+", "0⁺·1∘0?": "0+10?",
		"0^3": "000", "0^{2}1": "001", "Σ³": "...", "0^0": "", "0^2 1^2": "0011", `\0`: "0", "0^{+}1": "0+1",
	} {
		agree(t, ours, regex.Either, theirs)
	}
	for ours, theirs := range map[string]string{
		"(0U1)*0": "[01]*0", "0 or 11": "0|11", "^0$|^1$": "0|1", "^$": "", "[0|11]*": "(0|11)*", "[0, 1]": "[01]",
		"(0,1)1": "[01]1", "0(|1)": "01?", "1{,2}": "1{0,2}", "0{0,1}": "0[01]", "0*{11}": "0*11", "0.1": "0.1",
	} {
		agree(t, ours, regex.Either, theirs)
	}
	agree(t, "0{0,1}", regex.CountBraces, "0?")
	agree(t, "0.1.0*", regex.JoiningDot, "010*")
	agree(t, "0+1", regex.PlusUnion, "0|1")
	agree(t, "0+1", regex.PlusRepeat, "0+1")
	agree(t, "(!+0)1", regex.JFLAP, "0?1")
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"0+1": `character 2: + could mean union or one or more`,
		"":    "is empty", "(0": "add )", "0)": "character 2: ) closes nothing",
		"0|": "ends too early", "*0": "needs an expression before it", "02": `character 2: '2' is not in the alphabet {0, 1}`,
		"0^": "needs a number", "0^21^2": "^{2}",
		"(0^999)^999": "more than 500000 moves", "0^99999999999999999999": "more than",
		strings.Repeat("(", 9999):       "nested more than 200",
		"0" + strings.Repeat("*", 9999): "nested more than 200", `0\`: "needs a symbol",
	} {
		if _, err := regex.Compile(text, bits, regex.Either); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: got %v, want %q", text, err, want)
		}
	}
}

func TestLongSymbols(t *testing.T) {
	a, _ := automata.NewAlphabet("go", "stop", "+")
	n, err := regex.Compile(`(go \+)* stop`, a, regex.Either)
	if err != nil || !n.Accepts(automata.Word{0, 2, 1}) || n.Accepts(automata.Word{0, 1}) {
		t.Errorf("wrong language (%v)", err)
	}
}

// expression draws one expression in our syntax and in Go's.
func expression(t *rapid.T, depth int) (ours, theirs string) {
	kind := rapid.IntRange(0, 7).Draw(t, "kind")
	if depth == 0 || kind == 7 {
		atom := rapid.SampledFrom([][2]string{{"0", "0"}, {"1", "1"}, {"ε", "(?:)"}, {"Σ", "."}, {"∅", "x"}}).Draw(t, "atom")
		return atom[0], atom[1]
	}
	a, x := expression(t, depth-1)
	if kind < 4 {
		return "(" + a + ")" + []string{"*", "^+", "?", "^{2}"}[kind], "(?:" + x + ")" + []string{"*", "+", "?", "{2}"}[kind]
	}
	b, y := expression(t, depth-1)
	if kind == 4 {
		return "{" + a + "," + b + "}", "(?:" + x + "|" + y + ")"
	}
	return a + b, x + y
}

func TestAgainstRegexp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ours, theirs := expression(t, 4)
		agree(t, ours, regex.Either, theirs)
	})
}

// goExpression draws an expression that means the same to us and to Go.
func goExpression(t *rapid.T, depth int) string {
	kind := rapid.IntRange(0, 4).Draw(t, "kind")
	if depth == 0 || kind == 0 {
		atoms := []string{"0", "1", ".", "[01]", "[^0]", "[0-9]", `\d`, "()", "(0|)", "(|1)"}
		return rapid.SampledFrom(atoms).Draw(t, "atom")
	}
	inner := goExpression(t, depth-1)
	switch kind {
	case 1:
		return inner + goExpression(t, depth-1)
	case 2:
		return "(" + inner + "|" + goExpression(t, depth-1) + ")"
	}
	suffixes := []string{"*", "+", "?", "{0}", "{2}", "{0,1}", "{1,3}", "{2,}", "{0,}"}
	return "(?:" + inner + ")" + rapid.SampledFrom(suffixes).Draw(t, "suffix")
}

func TestProgrammersSyntaxAgainstRegexp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := goExpression(t, 4)
		agree(t, text, regex.PlusRepeat|regex.CountBraces, text)
	})
}

func TestSymbolsGoFirst(t *testing.T) {
	const word = "[U.or]d,$"
	a := naive.Alphabet(word)
	w, _ := a.Parse(word)
	n, err := regex.Compile(`([U.or]\d,)$`, a, regex.Either)
	if err != nil || !n.Accepts(w) {
		t.Errorf("wrong language (%v)", err)
	}
}

func TestAlphabetOfTheSymbolsUsed(t *testing.T) {
	for text, want := range map[string]string{
		"(b U a)*a{3}": "{a, b}", "[a-c]^2|eps": "{a, b, c}", "0*1+2+": "{0, 1, 2}", `x\*`: "{*, x}",
	} {
		m, _, err := regex.Read(text, nil, regex.Either)
		if err != nil || m.Alphabet.String() != want {
			t.Errorf("%s: got %v, %v; want %s", text, m, err, want)
		}
	}
}

func FuzzCompile(f *testing.F) {
	for _, seed := range []string{"(0|1)*00", "{0,1}^*{00}∪ε", "0+1", "Σ^3⁺?", `\0·∅^{12}`, "(!+0)²", "^[^0-1]{2,}.(?:0|)$"} {
		f.Add(seed, uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, mode uint8) {
		syntax := regex.Syntax(mode % 16)
		_, _, _ = regex.Read(text, nil, syntax) // must not panic
		n, err := regex.Compile(text, bits, syntax)
		if err != nil {
			return
		}
		// Brackets change nothing, unless they pass a limit.
		wrapped, err := regex.Compile("("+text+")", bits, syntax)
		if err == nil && automata.Compare(n, wrapped, 1, automata.Limit{Steps: 1e5, Bytes: 1e6}).Different() {
			t.Errorf("%q changes in brackets", text)
		}
	})
}
