package wording

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/slip"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
)

func TestTheWayThroughAWord(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("a", "b")
	part := func(start, end int) Excerpt {
		return Excerpt{Text: "ε|a*ab", Span: syntax.Span{Start: start, End: end}}
	}
	ab := automata.Word{0, 1}
	pieces := []slip.Piece{{Part: part(3, 5).Span}, {Word: ab, Part: part(5, 7).Span}}
	for _, c := range []struct {
		fact Finding
		want string
	}{
		{
			Matched{Alphabet: alphabet, Word: ab, Excerpt: part(3, 7), Pieces: pieces},
			`In the expression, "a*ab" (characters 3 to 6) matches ab, which is not in the language: ` +
				`"a*" takes nothing and "ab" takes ab.`,
		},
		{
			Stuck{Alphabet: alphabet, Word: automata.Word{1, 0}},
			"The expression cannot start on ba: nothing in it lets b come first.",
		},
		{
			Stuck{Alphabet: alphabet, Word: ab[:1], Read: 1, Excerpt: part(5, 6)},
			`The expression can read all of a, ending at "a" (character 5), but then it needs more.`,
		},
		{
			Stuck{Alphabet: alphabet, Word: automata.Word{0, 1, 0}, Read: 2, Excerpt: part(6, 7)},
			`The expression gets stuck in aba: it can read ab, ending at "b" (character 6), ` +
				"but then nothing lets a come next.",
		},
	} {
		if got := c.fact.Say(AboutStudent); got != c.want {
			t.Errorf("got %s", got)
		}
	}
}
