package dress

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

func TestUndress(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("0", "1", "$")
	for raw, want := range map[string]string{
		`2. \(F = \{q_2\}\), and`:           "F = {q_2}",
		`- **Start:** \texttt{q0}.`:         "Start: q0",
		"Answer: `(0 \\cup 1)^*`;":          "(0 ∪ 1)^*",
		`The answer is "0$".`:               "0$",
		`**1***`:                            "1*",
		`q<sub>0</sub> "\to" &rarr; \foo{}`: `q0 "\to" -> \foo{}`,
	} {
		if got := Undress(text.Line{Text: raw}, alphabet).Text; got != want {
			t.Errorf("%s: got %s, want %s", raw, got, want)
		}
	}
}

func TestAsides(t *testing.T) {
	for raw, want := range map[string]bool{
		"A. Student": true, "CS 301 HW2, 10/14/2025": true, "Name: q0": true, "It counts the zeros.": true,
		"then go to q0": false, "the last one is accepting": false, "q1 b q2": false, "see {x}": false,
	} {
		if got := Undress(text.Line{Text: raw}, nil).IsAside(func(word string) bool { return word == "q0" }); got != want {
			t.Errorf("%s: got %v", raw, got)
		}
	}
}

func FuzzUndress(f *testing.F) {
	f.Add(`1. **Answer:** $\text{a}\{"b"\}$ &amp; <sup>*</sup>.`)
	f.Add("\xf4│")
	f.Fuzz(func(t *testing.T, raw string) {
		if line := Undress(text.Line{Text: raw}, nil); len(line.Text) > len(line.Plain) || len(line.Plain) > 2*len(raw) {
			t.Errorf("it grew to %q", line.Plain)
		}
	})
}
