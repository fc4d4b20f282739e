package phrase

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

func TestMain(m *testing.M) { naive.Main(m) }

func TestMayMean(t *testing.T) {
	for _, c := range []struct {
		written, accepted string
		want              bool
	}{
		{"It is not regular, by pumping", "not regular", true},
		{"non-regular", "not regular", true},
		{"regualr", "regular", true},
		{"four states", "4", true},
		{"4.0", "4", true},
		{"False", "no", true},
		{"Y", "true", true},
		{"nope", "yes", false},
		{"it is ∅", "∅", true},
		{"regular", "not regular", false},
		{"not regular", "regular", false},
		{"it is non-regular", "regular", false},
		{"irregular", "regular", false},
		{"finite", "infinite", false},
		{"1025", "1024", false},
		{"4.5", "4", false},
		{"NFA", "DFA", false},
		{"I do not know", "no", false},
	} {
		if got := MayMean(c.written, c.accepted); got != c.want {
			t.Errorf("MayMean(%q, %q) = %v", c.written, c.accepted, got)
		}
	}
}

func TestKeyKeepsOnlyWhatMatters(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		signs := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "é", "1", "^", "-"}), 1, 6).Draw(t, "signs")
		written := strings.ToUpper(strings.Join(signs, " \t")) + rapid.SampledFrom([]string{"", " . "}).Draw(t, "end")
		if got := Key(written); got != strings.Join(signs, "") {
			t.Fatalf("Key(%q) = %q", written, got)
		}
	})
}
