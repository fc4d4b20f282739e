package draft_test

import (
	"testing"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
)

func TestLabelsThatNameNoSymbol(t *testing.T) {
	var samples []readertest.Sample
	for _, c := range []struct{ alphabet, label, want string }{
		{alphabet: "a b", label: "e", want: ">p; p-ε-p"},
		{alphabet: "a b", label: "a,!", want: ">p; p-a-p p-ε-p"},
		{alphabet: "a b", label: `\varepsilon`, want: ">p; p-ε-p"},
		{alphabet: "a e", label: "e", want: ">p; p-e-p"},
		{alphabet: "a e", label: "E", want: "error: capital and small"},
		{alphabet: "a l m", label: "lam", want: ">p; p-lam-p"},
		{label: "e", want: ">p; p-e-p"},
		{alphabet: "a b c", label: "Σ - {a, c}", want: ">p; p-b-p"},
		{alphabet: "a b", label: `Σ \ {a}`, want: ">p; p-b-p"},
		{alphabet: "a b", label: "x ∈ Σ", want: ">p; p-a-p p-b-p"},
		{alphabet: "a b", label: "not a", want: ">p; p-b-p"},
		{alphabet: "a b", label: "a or b", want: ">p; p-a-p p-b-p"},
		{alphabet: "a b c", label: "Σ - a, b", want: "error: put braces"},
		{alphabet: "a b", label: "Σ - {z}", want: `error: "z" is not in the alphabet`},
		{alphabet: "a b c 0 1", label: "[a-b0-1]", want: ">p; p-0-p p-1-p p-a-p p-b-p"},
		{alphabet: "a b", label: "else", want: "error: could mean every symbol"},
	} {
		graph := `digraph { "" -> p; p -> p [label="` + c.label + `"] }`
		samples = append(samples, readertest.Sample{Alphabet: c.alphabet, Text: graph, Want: c.want})
	}
	readertest.Expect(t, samples)
}
