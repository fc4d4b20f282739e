package eliminate

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

// Package regex tests that expressions read back with the same language.

func TestTheReverseGivesAShortExpression(t *testing.T) {
	ab := naive.Alphabet("ab")
	language := naive.Parse(ab, ">p q r *s; p-a-p p-b-p p-a-q q-a-r q-b-r r-a-s r-b-s").NFA()
	backward := Backward(language, ab)
	if !automata.Compare(backward.NFA(), language, 1, automata.FullLimit()).Equivalent() {
		t.Errorf("%v has another language", backward)
	}
	const want = "(a|b)*a(a|b)(a|b)"
	if got, err := Expression(language, ab, nil); got != want {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}
