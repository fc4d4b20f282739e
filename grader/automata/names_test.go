package automata_test

import (
	"slices"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
)

func TestPlainName(t *testing.T) {
	for name, want := range map[string]string{
		"q_0": "q0", "q₁₂": "q12", "q_{10}": "q10",
		"q_even": "q_even", "q1_1": "q1_1", "_1": "_1", "q_{a}": "q_{a}", "q_": "q_",
	} {
		if got := automata.PlainName(name); got != want {
			t.Errorf("PlainName(%q) = %q, want %q", name, got, want)
		}
	}
}

func TestSetMembers(t *testing.T) {
	for name, want := range map[string][]string{
		"{q1,q0}": {"q0", "q1"}, "[q_1, q0, q0]": {"q0", "q1"}, "∅": nil, "{ }": nil, "{{a,b},c}": {"c", "{a,b}"},
	} {
		if got, ok := automata.SetMembers(name); !ok || !slices.Equal(got, want) {
			t.Errorf("SetMembers(%q) = %q, %v; want %q", name, got, ok, want)
		}
	}
	for _, name := range []string{"", "q0", "{", "{a},{b}", "{a]"} {
		if got, ok := automata.SetMembers(name); ok {
			t.Errorf("SetMembers(%q) = %q, want no set", name, got)
		}
	}
}

func TestWordsWithLongSymbols(t *testing.T) {
	a, _ := automata.NewAlphabet("0", "RESET", "R")
	for text, want := range map[string]string{
		"RESET 0": "RESET 0",
		"R RESET": "R RESET",
		"0RESET0": "0 RESET 0",
		"ε":       "",
		"":        "",
	} {
		if w, err := a.Parse(text); err != nil || a.Spell(w) != want {
			t.Errorf("Parse(%q) = %q, %v; want %q", text, a.Spell(w), err, want)
		}
	}
	if _, err := a.Parse("0 GO"); err == nil || err.Error() != `"GO" is not in the alphabet {0, RESET, R}` {
		t.Errorf("got %v", err)
	}
}
