package formats_test

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

func TestWordsAroundAnAnswer(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("0", "1")
	language, _ := regex.Compile("0*1", alphabet, regex.PlusUnion)
	for source, kind := range map[string]grader.Type{
		"The regex is 0*1 because it must end in 1.": grader.Regex,
		"L(0*1)": grader.Regex,
		`r"0*1"`: grader.Regex,
		"Start: A\nAccepted states: B\nd(A,0)=A, d(A,1)=B": grader.NFA,
		"start: A\nend state: B\nA 0 -> A\nA 1 -> B":       grader.NFA,
	} {
		p := &grader.Problem{Type: kind, Points: 1, Alphabet: alphabet, Language: grader.NewLanguage(language)}
		answer, err := formats.ReadAnswer([]byte(source), p)
		if r := grader.Grade(p, answer); err != nil || r.Status != grader.Correct {
			t.Errorf("%s: %s, %v", source, r.Status, err)
		}
	}
}
