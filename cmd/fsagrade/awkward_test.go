package main

import (
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/submissions"
)

// An awkwardOutcome is what became of a right answer. Worse ones are greater.
type awkwardOutcome int

const (
	awkwardFull awkwardOutcome = iota
	awkwardListed
	awkwardLost
)

// TestAwkwardAnswers grades right answers as students type them. Each archive holds a spec and then answers named
// PROBLEM/NAME.EXT, where the problem "all" is the whole homework. Only an answer with "may-be-listed" in its name
// may be left to a person, and none may lose marks silently.
func TestAwkwardAnswers(t *testing.T) {
	archives, err := filepath.Glob("testdata/awkward/*.txtar")
	if err != nil || len(archives) == 0 {
		t.Fatalf("no archives: %v", err)
	}
	counts := map[awkwardOutcome]int{}
	for _, name := range archives {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		specPath := writeAwkwardFile(t, "assignment.toml", archive.Files[0].Data)
		for _, file := range archive.Files[1:] {
			outcome, remarks := gradeAwkward(t, specPath, file)
			counts[outcome]++
			switch {
			case outcome == awkwardLost:
				t.Errorf("silently marked down: %s: %s\n%s%s", name, file.Name, file.Data, remarks)
			case outcome == awkwardListed && strings.Contains(file.Name, "may-be-listed"):
				t.Logf("listed, as allowed: %s: %s\n%s", name, file.Name, remarks)
			case outcome == awkwardListed:
				t.Errorf("listed: %s: %s\n%s%s", name, file.Name, file.Data, remarks)
			}
		}
	}
	t.Logf("%d full marks, %d listed, %d silently marked down",
		counts[awkwardFull], counts[awkwardListed], counts[awkwardLost])
}

func writeAwkwardFile(t *testing.T, name string, data []byte) string {
	t.Helper()
	file := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(file, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return file
}

// gradeAwkward returns the worst outcome among the problems that file answers, and what was said about them.
func gradeAwkward(t *testing.T, specPath string, file txtar.File) (worst awkwardOutcome, remarks string) {
	t.Helper()
	spec, err := problems.Load(specPath)
	if err != nil {
		t.Fatal(err)
	}
	id := path.Dir(file.Name)
	answerPath := writeAwkwardFile(t, id+path.Ext(file.Name), file.Data)
	work, err := submissions.OpenStudent([]string{answerPath}, spec.Assignment, []string{specPath})
	if err != nil {
		t.Fatal(err)
	}
	graded := 0
	for _, result := range spec.Assignment.Grade(work).Results {
		if id != "all" && id != result.Problem.ID {
			continue
		}
		graded++
		switch {
		case result.Pending() || result.Status == grader.Invalid || len(result.Doubts) > 0:
			worst = max(worst, awkwardListed)
		case result.Score < result.Problem.Points:
			worst = awkwardLost
		}
		for _, remark := range result.Explain(grader.AboutStudent) {
			remarks += "> " + result.Problem.ID + ": " + remark.Text + "\n"
		}
	}
	if graded == 0 {
		t.Fatalf("%s names no problem", file.Name)
	}
	return worst, remarks
}
