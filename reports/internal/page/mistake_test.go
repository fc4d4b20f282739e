package page

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports/internal/results"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// gradeWithSpec grades one student for each answer to the only problem of a spec.
func gradeWithSpec(t *testing.T, text string, answers []string) *results.Report {
	t.Helper()
	path := filepath.Join(t.TempDir(), "assignment.toml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	spec, err := problems.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	r := &results.Report{Assignment: spec.Assignment}
	for _, source := range answers {
		answer, err := formats.ReadAnswer([]byte(source), spec.Problems[0])
		answer.Err = err
		r.Students = append(r.Students, grader.Student{Results: []grader.Result{grader.Grade(spec.Problems[0], answer)}})
	}
	return r
}

func TestPastedMistakeChangesNoScore(t *testing.T) {
	spec := "alphabet = ['a', 'b']\ncredit = 'partial'\n[[problem]]\nid = 'q'\ntype = 'dfa'\nregex = 'aa(a|b)*'\n"
	answers := []string{
		"δ a b\n->p q -\n*q q q",
		"δ a b\n->p q x\n*q q q\nx x x",
		"δ a b\n->p q x\n*q r r\n*r r r\nx x x",
		"δ a b\np q x\n*q q q\nx x x",
		"δ a b\n->p q x\nq r x\nr r r\nx x x",
		"δ a b\n->p p p",
	}
	before := gradeWithSpec(t, spec, answers)
	for _, g := range wrongGroups(before, 0) {
		spec += g.mistakeBlock()
	}
	after := gradeWithSpec(t, spec, answers)
	if got := len(after.Assignment.Problems[0].Mistakes); got < 2 {
		t.Fatalf("only %d mistakes were offered", got)
	}
	for i, s := range before.Students {
		if was, is := s.Results[0].Score, after.Students[i].Results[0].Score; was != is {
			t.Errorf("%q earned %v, and now earns %v", answers[i], was, is)
		}
	}
	for _, g := range wrongGroups(after, 0) {
		if block := g.mistakeBlock(); block != "" {
			t.Errorf("a foreseen mistake is offered again:\n%s", block)
		}
	}
}
