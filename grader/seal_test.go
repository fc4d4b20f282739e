package grader_test

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestSealedSpecsGiveTheSameVerdicts(t *testing.T) {
	same := func(a, b grader.Result) {
		t.Helper()
		first := func(words []automata.Word) []automata.Word { return words[:min(len(words), 1)] }
		if a.Status != b.Status || a.Verdict != b.Verdict || said(a) != said(b) || b.Score > a.Score ||
			!slices.EqualFunc(first(a.WronglyAccepted), first(b.WronglyAccepted), slices.Equal) ||
			!slices.EqualFunc(first(a.WronglyRejected), first(b.WronglyRejected), slices.Equal) {
			t.Fatalf("open:   %+v\nsealed: %+v", a, b)
		}
	}
	for _, path := range must(filepath.Glob("../examples/*/assignment.toml")) {
		open, sealedPath := must(problems.Load(path)), filepath.Join(t.TempDir(), "assignment.toml")
		if err := os.WriteFile(sealedPath, must(open.Seal(reports.MachineText)), 0o666); err != nil {
			t.Fatal(err)
		}
		sealed := must(problems.Load(sealedPath))
		for _, folder := range must(filepath.Glob(filepath.Join(filepath.Dir(path), "class", "*"))) {
			results := func(s *problems.Spec) []grader.Result {
				return s.Grade(must(submissions.OpenStudent([]string{folder}, s.Assignment, nil))).Results
			}
			fromSealed := results(sealed)
			for i, r := range results(open) {
				same(r, fromSealed[i])
				if r.Machine == nil || testing.Short() || filepath.Base(folder) != "s01" {
					continue
				}
				for j, m := range mutants(r.Machine, grader.NFA) {
					if j%3 == 0 {
						same(
							grader.Grade(r.Problem, grader.Answer{Machine: m}),
							grader.Grade(sealed.Problems[i], grader.Answer{Machine: m}),
						)
					}
				}
			}
		}
	}
}

func TestBeyondTheSealedWords(t *testing.T) {
	p := problem(t, ab, "a^12", grader.Problem{Type: grader.NFA, PartialCredit: true, Feedback: grader.ShowHint})
	p.Language = grader.SealedLanguage(ab, must(p.Language.Seal(ab, []byte("salt"), 4095)))
	r := grade(p, ">p;")
	want := []string{
		"Your answer is right on the first 4095 words, so the difference lies in longer ones, of 12 symbols or more.",
	}
	if r.Status != grader.Wrong || !reflect.DeepEqual(r.Notes, want) || r.Hints != nil ||
		!strings.Contains(r.Credit, "instructor's own run") {
		t.Errorf("got %+v", r)
	}
	p.Type, p.WordsIn = grader.Words, 1
	long := &grader.WordLists{In: []automata.Word{make(automata.Word, 12)}}
	if r := grader.Grade(p, grader.Answer{Words: long}); r.Status != grader.Undecided {
		t.Errorf("a long word is %s", r.Status)
	}
}
