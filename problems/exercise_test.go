package problems

import (
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
)

func TestExercisesAgreeWithTheGrader(t *testing.T) {
	var kinds []grader.Type
	for _, e := range exercises {
		kinds = append(kinds, e.kind)
		if e.uses(mistakeKey) != e.kind.TakesMistakes() {
			t.Errorf("%s: the spec and the grader disagree on whether it takes mistakes", e.kind)
		}
	}
	slices.Sort(kinds)
	if want := slices.Sorted(slices.Values(grader.Types())); !slices.Equal(kinds, want) {
		t.Errorf("specs have the types %q, and the grader has %q", kinds, want)
	}
}

func TestKeysAreDeclaredOnceAndUsed(t *testing.T) {
	for _, k := range topKeys() {
		if findKey(topKeys(), k.String()) != k {
			t.Errorf("two keys are named %s; declare one, and list it in both types", k)
		}
	}
	for _, k := range restrictedKeys() {
		if !slices.ContainsFunc(exercises, func(e *exercise) bool { return e.uses(k) }) {
			t.Errorf("no type uses %s", k)
		}
	}
	for _, e := range exercises {
		if len(e.ownKeys) > 0 && (e.read == nil || e.seal == nil) {
			t.Errorf("%s must read and seal its keys", e.kind)
		}
	}
}

func TestANewTypeNeedsOnlyItsRow(t *testing.T) {
	riddleKey := &key[string]{name: "riddle", read: value.text}
	var read []string
	builtIn := exercises
	t.Cleanup(func() { exercises = builtIn })
	exercises = append(slices.Clone(builtIn), &exercise{
		kind:            "quiz",
		ownKeys:         []anyKey{riddleKey},
		withoutLanguage: true,
		read:            func(d *draft) { read = append(read, riddleKey.in(d.settings)) },
		validate:        func(d *draft) { d.warn(riddleKey, "too easy") },
		seal:            func(_ *grader.Problem, out *specWriter) { writeKey(out, riddleKey, "hidden") },
		givesAway:       "it is easy",
	})
	const text = "[[problem]]\nid = 'q1'\ntype = 'quiz'\nriddle = 'why'\npenalties = { complete = 0.5 }"
	spec := mustLoad(t, text)
	sealed, err := spec.Seal(nil)
	if err != nil {
		t.Fatal(err)
	}
	mustLoad(t, string(sealed))
	if !slices.Equal(read, []string{"why", "hidden"}) {
		t.Errorf("the spec and its kit were read as %q", read)
	}
	if got := spec.GivenAway(); len(got) != 1 || !strings.HasSuffix(got[0], "it is easy") {
		t.Errorf("given away: %q", got)
	}
	v, err := Validate(write(t, t.TempDir(), "hw.toml", text))
	if err != nil || len(v.Problems) != 1 || len(v.Warnings) != 1 || len(v.Faults) != 0 {
		t.Errorf("validation: %+v, %v", v, err)
	}
	expectFaults(t, map[string]string{
		header + "regex = '0'\nriddle = 'why'": `use the type "quiz"`,
		header + "regex = '0'\nridle = 'why'":  "did you mean riddle?",
	})
}
