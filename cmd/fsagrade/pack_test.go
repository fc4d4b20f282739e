package main

import (
	"archive/zip"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/rhysd/actionlint"
	"go.yaml.in/yaml/v3"
)

// shell runs a script as a CI service would, and returns its output and status.
func shell(t *testing.T, dir, script string, env ...string) (string, int) {
	t.Helper()
	cmd := exec.Command("bash", "-e", "-o", "pipefail", "-c", script)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), env...)
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return string(out), cmd.ProcessState.ExitCode()
}

// A ciStep is a step of a workflow or of an action.
type ciStep struct {
	If, Run string
	Env     map[string]string
}

func decodeYAML[T any](t *testing.T, path string) T {
	t.Helper()
	var value T
	if err := yaml.Unmarshal([]byte(readFile(t, path)), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

// TestGradingOnPush builds the program as the action does, and then runs what
// it packs as GitHub, GitLab and Gradescope would.
func TestGradingOnPush(t *testing.T) {
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" || testing.Short() {
		t.Skip("builds and runs the program for linux/amd64")
	}
	t.Parallel()
	temp, example := t.TempDir(), projectFile(t, "examples/nfa-chapter")
	summary, outputs := filepath.Join(temp, "summary"), filepath.Join(temp, "outputs")
	github := []string{
		"RUNNER_TEMP=" + temp,
		"GITHUB_ACTION_PATH=" + projectFile(t, ""),
		"GITHUB_STEP_SUMMARY=" + summary,
		"GITHUB_OUTPUT=" + outputs,
	}
	inputs := strings.NewReplacer(
		"${{ inputs.spec }}", "assignment.toml",
		"${{ inputs.path }}", "class/s02",
		"${{ inputs.binary }}", "",
	)
	var log string
	var status int
	for _, step := range decodeYAML[struct{ Runs struct{ Steps []ciStep } }](t, projectFile(t, "action.yml")).Runs.Steps {
		env := github
		for name, value := range step.Env {
			env = append(env, name+"="+inputs.Replace(value))
		}
		log, status = shell(t, example, step.Run, env...)
	}
	const annotation = "\n::error file=class/s02/two-1s.fa,line=1,title=two-1s%3A wrong%2C 5/10::Your DFA accepts 111"
	if status != 1 || !strings.Contains(log, annotation) ||
		!strings.Contains(readFile(t, summary), "| two-1s | ✗ wrong | 5/10 |") ||
		readFile(t, outputs) != "score=66\nmax-score=90\n" {
		t.Fatalf("the action: status %d\n%s", status, log)
	}
	pack := func(t *testing.T, target, out string) {
		pack := exec.Command(filepath.Join(temp, "fsagrade"), "pack", example, "--for", target, "--out", out)
		log, err := pack.CombinedOutput()
		if err != nil || strings.Contains(string(log), "not static") {
			t.Fatalf("%v: %s", err, log)
		}
	}
	t.Run("kit", func(t *testing.T) {
		kit := t.TempDir()
		pack(t, "students", kit)
		testKit(t, kit, example, "RUNNER_TEMP="+t.TempDir())
	})
	t.Run("classroom50", func(t *testing.T) {
		kit, bundle := t.TempDir(), t.TempDir()
		pack(t, "students", kit)
		pack(t, "classroom50", bundle)
		testClassroom50(t, bundle, kit, example)
	})
	t.Run("gradescope", func(t *testing.T) {
		path := filepath.Join(t.TempDir(), "autograder.zip")
		pack(t, "gradescope", path)
		pack(t, "gradescope", path) // its own zip may be replaced
		testAutograder(t, path, example)
	})
}

func testKit(t *testing.T, kit, example, env string) {
	workflow := filepath.Join(kit, ".github", "workflows", "grade.yml")
	linter, err := actionlint.NewLinter(io.Discard, &actionlint.LinterOptions{})
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{workflow, projectFile(t, "examples/ci/github-action.yml")} {
		if faults, err := linter.Lint(path, []byte(readFile(t, path)), nil); err != nil || len(faults) > 0 {
			t.Errorf("actionlint: %v %v", faults, err)
		}
	}
	for _, secret := range []string{"count(", "starts(", "concat(", "next to each other", "mistake]"} {
		if log, _ := shell(t, kit, "grep -rIF '"+secret+"' ."); log != "" {
			t.Errorf("the kit gives away %s", log)
		}
	}
	steps := decodeYAML[struct {
		Jobs map[string]struct{ Steps []ciStep }
	}](t, workflow).Jobs["check"].Steps
	script := steps[len(steps)-1].Run
	log, status := shell(t, kit, script, env)
	if status != 1 || strings.Count(log, "has no answer in it yet") != 20 || strings.Contains(log, "match no problem") {
		t.Errorf("the untouched kit: status %d\n%s", status, log)
	}
	shell(t, kit, `cp "$FROM"/* .`, "FROM="+filepath.Join(example, "class", "s01"))
	if log, status := shell(t, kit, script, env); status != 0 || !strings.Contains(log, "Total: 90/90") {
		t.Errorf("the solved kit: status %d\n%s", status, log)
	}
	gitlab := projectFile(t, "examples/ci/gitlab-ci.yml")
	lines := decodeYAML[map[string]struct{ Script []string }](t, gitlab)["check"].Script
	log, status = shell(t, kit, strings.ReplaceAll(strings.Join(lines, "\n"), "/tmp", "$RUNNER_TEMP"), env)
	if status != 0 || !strings.Contains(readFile(t, filepath.Join(kit, ".report.xml")), `tests="10" failures="0"`) {
		t.Errorf("GitLab: status %d\n%s", status, log)
	}
}

func testAutograder(t *testing.T, path, example string) {
	archive, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	root := t.TempDir()
	for folder, files := range map[string]fs.FS{
		"source":     archive,
		"submission": os.DirFS(filepath.Join(example, "class", "s02")),
	} {
		if err := os.CopyFS(filepath.Join(root, folder), files); err != nil {
			t.Fatal(err)
		}
	}
	// A student's own spec counts for nothing.
	writeFiles(t, root, map[string]string{"submission/assignment.toml": oneProblem})
	const script = "chmod -x source/fsagrade; bash source/setup.sh; cp source/run_autograder .; ./run_autograder"
	if log, status := shell(t, root, script); status != 0 {
		t.Fatal(log)
	}
	results := decode[struct {
		Score float64
		Tests []struct{ Name, Status, Output string }
	}](t, readFile(t, filepath.Join(root, "results", "results.json")))
	first := results.Tests[0]
	if results.Score != 66 || len(results.Tests) != 10 ||
		first.Status != "failed" || !strings.Contains(first.Output, "accepts 111") {
		t.Errorf("got %+v", results)
	}
}

func testClassroom50(t *testing.T, bundle, kit, example string) {
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("needs python3")
	}
	if log, _ := shell(t, bundle, "grep -rF -e 'count(' -e 'mistake]' .; find . -size +100k"); log != "" {
		t.Errorf("the bundle is unsealed or large: %s", log)
	}
	result := filepath.Join(kit, "result.json")
	push := func(change string) (string, int) {
		script := change + `; python3 "$BUNDLE/autograder.py"`
		return shell(t, kit, script, "BUNDLE="+bundle, "FROM="+filepath.Join(example, "class", "s01"))
	}
	expectScore := func(change string, want int) {
		if log, status := push(change); status != 0 {
			t.Fatalf("%s: status %d\n%s", change, status, log)
		}
		got := decode[struct {
			Score int
			Max   int `json:"max-score"`
		}](t, readFile(t, result))
		if got.Score != want || got.Max != 90 {
			t.Errorf("%s: got %+v", change, got)
		}
	}
	expectScore("true", 0)
	writeFiles(t, kit, map[string]string{"assignment.toml": oneProblem}) // a student's own spec counts for nothing
	expectScore(`cp "$FROM"/* .`, 90)
	if body := readFile(t, filepath.Join(kit, "release-body.md")); !strings.Contains(body, "90/90") {
		t.Errorf("the release says %s", body)
	}
	for change, want := range map[string]string{
		"echo other | gzip > .fsagrade/fsagrade.gz": "is not the program",
		"echo other > .fsagrade/fsagrade.gz":        "is damaged",
		"rm -f .fsagrade/fsagrade.gz":               "is missing",
	} {
		log, status := push("echo {} > result.json; " + change)
		if _, err := os.Stat(result); status == 0 || err == nil || !strings.Contains(log, want) {
			t.Errorf("%s: status %d, and the result gives %v\n%s", change, status, err, log)
		}
	}
}
