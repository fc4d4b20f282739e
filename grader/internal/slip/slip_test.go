package slip

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
)

func TestMain(m *testing.M) { naive.Main(m) }

var letters = naive.Alphabet("ab")

func drawText(t *rapid.T, depth int) string {
	if depth == 0 {
		return rapid.SampledFrom([]string{"a", "b", "ε", "Σ", "[ab]", "(a|)", "b*"}).Draw(t, "leaf")
	}
	form := rapid.SampledFrom([]string{"LR", "L R", "L|R", "(L|R)", "(L)*", "(LR)⁺", "(L)?R", "(L){1,2}"}).Draw(t, "form")
	return strings.NewReplacer("L", drawText(t, depth-1), "R", drawText(t, depth-1)).Replace(form)
}

func machineOf(t rapid.TB, text string) *automata.Machine {
	tree, err := syntax.Parse(text, letters, syntax.PlusRepeat)
	if err != nil {
		t.Fatal(text, err)
	}
	return tree.Root.Machine(letters)
}

func read(t rapid.TB, text string) *Expression {
	return Read(text, letters, syntax.PlusRepeat, machineOf(t, text).NFA())
}

func TestTokensKeepTheLanguage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := drawText(t, 3)
		rebuilt := new(assembler).tree(read(t, text).tokens).Machine(letters)
		if !automata.Compare(rebuilt.NFA(), machineOf(t, text).NFA(), 1, automata.FullLimit()).Equivalent() {
			t.Fatal(text)
		}
	})
}

func TestMatchesAndDeadEndsAreTrue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := drawText(t, 3)
		e := read(t, text)
		w := rapid.SampledFrom(naive.Words(letters, 4)).Draw(t, "word")
		_, pieces := e.Match(w)
		var joined automata.Word
		for _, piece := range pieces {
			joined = append(joined, piece.Word...)
			if !naive.Accepts(machineOf(t, piece.Part.In(text)), piece.Word) {
				t.Fatalf("in %s, %s does not match %v", text, piece.Part.In(text), piece.Word)
			}
		}
		m := machineOf(t, text)
		if len(w) > 0 && naive.Accepts(m, w) != slices.Equal(joined, w) {
			t.Fatalf("%s divides %v into %v", text, w, pieces)
		}
		for q := range m.States {
			m.States[q].Accept = true // so that it accepts whatever it can read
		}
		furthest, _ := e.Furthest(w)
		length := len(furthest.Word)
		if !naive.Accepts(m, w[:length]) || length < len(w) && naive.Accepts(m, w[:length+1]) {
			t.Fatalf("%s is said to read %d symbols of %v", text, length, w)
		}
	})
}

func TestHardExpressionsEndWithoutAnEdit(t *testing.T) {
	reference := machineOf(t, "abba|baab").NFA()
	for _, text := range []string{
		strings.Repeat("(", 60) + "a" + strings.Repeat("b?)*", 60),
		"a^{300}b^{300}a^{300}",
		"Σ*a" + strings.Repeat("Σ", 40),
	} {
		if edit := read(t, text).FindEdit(reference, automata.Comparison{}); edit != nil {
			t.Errorf("%s: got %v", text, edit)
		}
	}
}
