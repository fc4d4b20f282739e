package regex_test

import (
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
)

func TestOfReadsBack(t *testing.T) {
	names := []string{
		"a", "b", "0", "1", "+", "*", "|", "(", ")", `\`, ".", " ", "U", "u", "o", "r", "e", "d", "λ", "∅", "Σ", "!",
		"{", "}", "[", "]", ",", "^", "$", "?", "ab", "a*", "a)", "a|", "eps", "[0,1]", "#", "·",
	}
	rapid.Check(t, func(t *rapid.T) {
		symbols := rapid.SliceOfNDistinct(rapid.SampledFrom(names), 1, 3, rapid.ID).Draw(t, "symbols")
		alphabet, err := automata.NewAlphabet(symbols...)
		if err != nil {
			t.Fatal(err)
		}
		m := &automata.Machine{Alphabet: alphabet}
		for q := range rapid.IntRange(1, 6).Draw(t, "states") {
			accepts := rapid.Bool().Draw(t, "accepts")
			m.States = append(m.States, automata.State{Name: strconv.Itoa(q), Start: q == 0, Accept: accepts})
		}
		state := rapid.IntRange(0, len(m.States)-1)
		word := rapid.SliceOfN(rapid.Int32Range(0, int32(len(symbols)-1)), 0, 2)
		for range rapid.IntRange(4, 14).Draw(t, "moves") {
			move := automata.Move{From: state.Draw(t, "from"), To: state.Draw(t, "to")}
			for _, s := range word.Draw(t, "word") {
				move.Read = append(move.Read, automata.Symbol(s))
			}
			m.Moves = append(m.Moves, move)
		}
		text, err := regex.Of(m)
		if err != nil {
			t.Fatal(err)
		}
		for _, syntax := range []regex.Syntax{regex.Either, regex.PlusUnion, regex.PlusRepeat, regex.JFLAP} {
			back, err := regex.Compile(text, alphabet, syntax)
			if err != nil || !automata.Compare(back, m.NFA(), 1, automata.FullLimit()).Equivalent() {
				t.Fatalf("%q has another language in syntax %d: %v", text, syntax, err)
			}
		}
	})
}

func TestOfIsReadable(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("a", "b")
	for _, want := range []string{"∅", "ε", "a*", "(a|b)*aa", "(a|b)*a(a|b)(a|b)", "(b|ab*a)*", "a*b*", "(ab)*"} {
		nfa, err := regex.Compile(want, alphabet, regex.Either)
		if err != nil {
			t.Fatal(err)
		}
		d, _ := nfa.Minimal(automata.FullLimit())
		if got, err := regex.Of(d.Machine(alphabet)); got != want {
			t.Errorf("the minimal DFA of %s gives %s, %v", want, got, err)
		}
	}
}

func TestOfRefusesAHugeExpression(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("0", "1")
	const divisor = 201
	next := func(q int, s automata.Symbol) int { return (2*q + int(s)) % divisor }
	d := automata.Tabulate(2, divisor, next, func(q int) bool { return q == 0 })
	if text, err := regex.Of(d.Machine(alphabet)); err == nil {
		t.Errorf("got an expression of %d bytes", len(text))
	}
}
