package problems

import (
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// sealedV1 is the language {0} over {0, 1}, worked out from docs/kits.md. Kits
// that students hold are like it, so it must never be changed to pass the test.
const sealedV1 = "sealed = 'v1 MDEyMzQ1Njc4OWFiY2RlZg== POyoxYU/jpHP8HRfz9XK9A9Z0i/Yy6iuPjpFb8/LsZQ= AgA='"

func TestVersionOneSealsOpen(t *testing.T) {
	p := mustLoad(t, header+sealedV1).Problems[0]
	for symbol, want := range map[string]grader.Status{"0": grader.Correct, "1": grader.Wrong} {
		answer, _ := formats.ReadAnswer([]byte("start: p\naccept: q\np "+symbol+" -> q"), p)
		r := grader.Grade(p, answer)
		if r.Status != want || want == grader.Wrong && p.Alphabet.Spell(r.WronglyRejected[0]) != "0" {
			t.Errorf("%s: got %+v", symbol, r)
		}
	}
	expectFaults(t, map[string]string{
		header + strings.Replace(sealedV1, "v1", "v2", 1): "made by a later fsagrade",
		header + strings.Replace(sealedV1, " MD", " ", 1): "it is damaged",
		header + sealedV1 + "\nregex = '0'":               "cannot have this too",
	})
}

func TestIgnoreIsCheckedAndSealed(t *testing.T) {
	spec := mustLoad(t, "ignore = ['hw*.md', '*.png']\n"+header+"regex = '0'")
	sealed, err := spec.Seal(nil)
	if err != nil {
		t.Fatal(err)
	}
	if got := mustLoad(t, string(sealed)).Ignore; !slices.Equal(got, []string{"hw*.md", "*.png"}) {
		t.Errorf("the sealed spec ignores %q", got)
	}
	expectFaults(t, map[string]string{
		"ignore = ['a[']\n" + header + "regex = '0'": `line 1: ignore: "a[" is not a pattern`,
		"ignore = '*.md'\n" + header + "regex = '0'": "a list with each pattern in quotes",
		header + "regex = '0'\nignore = ['*.md']":    "it belongs higher up",
	})
}
