package ci

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

func TestGitHubWritesAnnotationsSummaryAndOutputs(t *testing.T) {
	dir := t.TempDir()
	variables := map[string]string{
		"GITHUB_WORKSPACE":    dir,
		"GITHUB_STEP_SUMMARY": filepath.Join(dir, "summary"),
		"GITHUB_OUTPUT":       filepath.Join(dir, "outputs"),
	}
	env := Environment{Getenv: func(name string) string { return variables[name] }}
	r := sample.Class(sample.Cycle(3, 3))
	s := &r.Students[0]
	s.Results[0].File = filepath.Join(dir, "a,b.fa")
	s.Results = slices.Repeat(s.Results, githubAnnotations+1)
	log := sample.Written(t, func(w io.Writer) error { return WriteGitHub(w, r, env) })
	sample.Contains(t, log, "::error file=a%2Cb.fa,line=1,title=q1%3A wrong%2C 0/10::Your DFA rejects aa")
	if strings.Count(log, "\n::error ") != githubAnnotations || strings.Count(log, "\n::warning ") != 1 {
		t.Errorf("GitHub would drop an annotation:\n%s", log)
	}
	for name, want := range map[string]string{"summary": "## HW 2: 0/10", "outputs": "score=0\nmax-score=10\n"} {
		got, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			t.Fatal(err)
		}
		sample.Contains(t, string(got), want)
	}
}

func TestALargeSummaryLosesWholeSections(t *testing.T) {
	got := fitSummary("top\n### q1\nshort\n### q2\n" + strings.Repeat("x", githubSummaryBytes))
	if got != "top\n### q1\nshort" {
		t.Errorf("got %.40q", got)
	}
}

func TestJUnitTellsFailuresFromErrors(t *testing.T) {
	for status, want := range map[grader.Status]string{
		grader.Correct:   `failures="0" errors="0"`,
		grader.Missing:   `failures="1" errors="0"`,
		grader.Undecided: `failures="0" errors="1"`,
	} {
		r := sample.Class(sample.Cycle(2, 2))
		r.Students[0].Results[0].Status = status
		sample.Contains(t, sample.Written(t, func(w io.Writer) error { return WriteJUnit(w, r) }), want)
	}
}

func TestGradescopeGivesAnUndecidedAnswerNoScore(t *testing.T) {
	r := sample.Class(nil)
	r.Students[0].Results[0].Status = grader.Undecided
	text := sample.Written(t, func(w io.Writer) error { return WriteGradescope(w, r) })
	var got struct {
		Output string
		Tests  []gradescopeTest
	}
	if err := json.Unmarshal([]byte(text), &got); err != nil || len(got.Tests) != 1 || got.Tests[0].Score != nil {
		t.Errorf("got %s (%v)", text, err)
	}
	sample.Contains(t, got.Output, "q1 is undecided")
}

func TestClassroom50GivesAllPointsOnlyToARightAnswer(t *testing.T) {
	r := sample.Class(sample.Cycle(3, 3))
	result := &r.Students[0].Results[0]
	result.Problem.Points = 2.5
	result.Score = 2.4
	write := func(w io.Writer) error { return WriteClassroom50(w, r, Environment{}) }
	sample.Contains(t, sample.Written(t, write), "\n  \"score\": 2,\n  \"max-score\": 3,")
	result.Status = grader.Correct
	sample.Contains(t, sample.Written(t, write), "\n  \"score\": 3,\n  \"max-score\": 3,")
}
