package text

import (
	"slices"
	"testing"
)

func TestListItems(t *testing.T) {
	for list, want := range map[string][]string{
		"a, b;c  d":      {"a", "b", "c", "d"},
		`"a,b", ',', c`:  {`"a,b"`, "','", "c"},
		"{p, q} (r,{s})": {"{p, q}", "(r,{s})"},
		`{p, "q`:         {"{p", `"q`},
	} {
		if got := ListItems(list, true); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", list, got, want)
		}
	}
}

func TestContentLinesKeepTheirNumbers(t *testing.T) {
	got := slices.Collect(ContentLines("# note\n\np a → q\n,,\n// note\n\tq"))
	want := []Line{{Number: 3, Text: "p a -> q"}, {Number: 6, Text: "\tq"}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
