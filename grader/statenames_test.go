package grader

import (
	"slices"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
)

func TestShortNamesOfSets(t *testing.T) {
	numbered := stateIndex{"s0": 0, "s1": 1, "s2": 2}
	for _, test := range []struct {
		index stateIndex
		name  string
		want  []int // nil if it is no set
	}{
		{index: numbered, name: "s012", want: []int{0, 1, 2}},
		{index: numbered, name: "02", want: []int{0, 2}},
		{index: numbered, name: "{S0,S1}", want: []int{0, 1}},
		{index: numbered, name: "s0+s2", want: []int{0, 2}},
		{index: numbered, name: "s_{0,1}", want: []int{0, 1}},
		{index: numbered, name: "D_{s0,s1}", want: []int{0, 1}},
		{index: numbered, name: "s_0_s_2", want: []int{0, 2}},
		{index: numbered, name: "<s1|s2>", want: []int{1, 2}},
		{index: numbered, name: "s0+s3"},
		{index: numbered, name: "+"},
		{index: numbered, name: "s03"},
		{index: numbered, name: "s"},
		{index: stateIndex{"a": 0, "b": 1}, name: "AB", want: []int{0, 1}},
		{index: stateIndex{"a": 0, "A": 1, "b": 2}, name: "AB"},
		{index: stateIndex{"q1": 0, "q2": 1, "q12": 2, "q3": 3}, name: "q123"},
	} {
		got, ok := test.index.readSet(test.name)
		if ok != (test.want != nil) || !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, %v; want %v", test.name, got, ok, test.want)
		}
	}
}

func TestANameIsFoundOnlyIfItMeansOneState(t *testing.T) {
	m := &automata.Machine{States: []automata.State{{Name: "a"}, {Name: "A"}, {Name: "b"}, {Name: "b'"}}}
	const unknown = -1
	for name, want := range map[string]int{"a": 0, "A": 1, "A'": 1, "b'": 3, "B": unknown, "0": unknown} {
		if got, known := newStateFinder(m).find(name); known != (want != unknown) || known && got != want {
			t.Errorf("%s: got %d, %v; want %d", name, got, known, want)
		}
	}
}
