package wording

import (
	"regexp"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
)

func TestEnumeration(t *testing.T) {
	var states Some[string]
	want := map[int]string{1: "a", 2: "a and b", 3: "a, b and c", 8: "a, b, c, d, e, f and 2 more"}
	for _, name := range "abcdefgh" {
		states.Add(string(name))
		if text, checked := want[states.Count]; checked && names(states) != text {
			t.Errorf("got %q, want %q", names(states), text)
		}
	}
}

func TestVoices(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("a")
	var broken Some[Violation]
	broken.Add(Incomplete{})
	penalty := Penalty{Percent: 10, Violations: broken}
	addressed := regexp.MustCompile(`(?i)\byour?\b`)
	for _, f := range []Finding{
		Counterexamples{Subject: "NFA", Alphabet: alphabet, Words: []automata.Word{{}}},
		WrongLanguage{Subject: "NFA"},
		TooManyStates{Size: 4, Drawn: 3, Limit: 2},
		NotMinimal{State: "p"},
		Credit{Merit: EntriesRight{}, Penalty: penalty},
		Credit{Merit: Agreement{}},
		ForeseenCredit{},
		AllLost{Penalty: penalty},
		Misread{Subject: "machine", Reading: Reversal{}},
		Confused{},
		WordOnWrongSide{},
		TooFewWords{},
	} {
		if !addressed.MatchString(f.Say(ToStudent)) || addressed.MatchString(f.Say(AboutStudent)) {
			t.Errorf("to the student: %s\nabout the student: %s", f.Say(ToStudent), f.Say(AboutStudent))
		}
	}
}

func TestStatement(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("a")
	s := Statement{Task: NFATask{MaxStates: 1, ForbidEpsilon: true}, Alphabet: alphabet, Rejects: []automata.Word{{}, {0}}}
	const want = "The alphabet is {a}. Use at most 1 state. Use no ε-moves. Not in it: ε, a."
	if got := s.Say(ToStudent); got != want {
		t.Errorf("got %q", got)
	}
}
