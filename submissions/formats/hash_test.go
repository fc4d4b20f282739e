package formats_test

import (
	"errors"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

func TestAWordMayStartWithAHash(t *testing.T) {
	alphabet, _ := automata.NewAlphabet("#", "a")
	given := &automata.Machine{Alphabet: alphabet, States: []automata.State{{Name: "p", Start: true}}}
	trace := &grader.Problem{Type: grader.Trace, Alphabet: alphabet, Given: given}
	trace.Runs = []grader.Run{{Word: automata.Word{0}}}
	a, err := formats.ReadAnswer([]byte("# mine\n#\n#: {p} {} reject\n"), trace)
	if err != nil || len(a.Traces[0].Sets) != 2 {
		t.Errorf("trace: got %v, %v", a.Traces, err)
	}
	words := &grader.Problem{Type: grader.Words, Alphabet: alphabet}
	a, err = formats.ReadAnswer([]byte("## mine\nin:\n#a\n"), words)
	if err != nil || len(a.Words.In) != 1 {
		t.Errorf("words: got %v, %v", a.Words, err)
	}
	for _, p := range []*grader.Problem{trace, words, {Type: grader.Grammar, Alphabet: alphabet}} {
		if _, err := formats.ReadAnswer([]byte("# Type it here.\n#\n# #: {...}\n"), p); !errors.Is(err, formats.ErrStub) {
			t.Errorf("%s: a stub gives %v", p.Type, err)
		}
	}
}
