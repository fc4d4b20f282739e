package syntax_test

import (
	"slices"
	"testing"

	"github.com/fsagrade/fsagrade/grader/internal/naive"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
)

func TestTreeKeepsFormAndPlaces(t *testing.T) {
	type piece struct {
		op   syntax.Op
		text string
	}
	const text = " ( 0 | )* [^0]{2,} Σ? ∪ ∅⁺ "
	want := []piece{
		{syntax.Union, "( 0 | )* [^0]{2,} Σ? ∪ ∅⁺"}, {syntax.Concat, "( 0 | )* [^0]{2,} Σ?"},
		{syntax.Star, "( 0 | )*"}, {syntax.Group, "( 0 | )"}, {syntax.Union, "0 |"}, {syntax.Symbol, "0"},
		{syntax.EmptyWord, ""}, {syntax.Repeat, "[^0]{2,}"}, {syntax.Class, "[^0]"},
		{syntax.Optional, "Σ?"}, {syntax.Any, "Σ"}, {syntax.Plus, "∅⁺"}, {syntax.EmptySet, "∅"},
	}
	tree, err := syntax.Parse(text, naive.Alphabet("01"), syntax.Either)
	if err != nil {
		t.Fatal(err)
	}
	var got []piece
	var walk func(n *syntax.Node)
	walk = func(n *syntax.Node) {
		got = append(got, piece{op: n.Op, text: n.In(text)})
		for _, part := range n.Parts {
			walk(part)
		}
	}
	walk(tree.Root)
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
