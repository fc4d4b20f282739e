package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// Each folder in testdata/released holds a spec with every key of one release,
// overrides, a class of typed answers, and what that release wrote from them:
//
//	fsagrade grade assignment.toml class --out reports
//	fsagrade pack assignment.toml --for students --out kit    (less the binary)
//	fsagrade grade kit/assignment.toml class --format json > kit-results.json
//
// Users hold files like these, so they must never be changed to pass a test.

// forEachRelease runs test on a copy of the files of each release.
func forEachRelease(t *testing.T, test func(t *testing.T, dir string)) {
	for line := range strings.Lines(readFile(t, projectFile(t, ".ci/releases"))) {
		release := strings.TrimSpace(line)
		if release == "" || strings.HasPrefix(release, "#") {
			continue
		}
		t.Run(release, func(t *testing.T) {
			dir := t.TempDir()
			if err := os.CopyFS(dir, os.DirFS(filepath.Join("testdata", "released", release))); err != nil {
				t.Fatal(err)
			}
			test(t, dir)
		})
	}
}

// gradeReleased grades the class in dir against one of the specs there.
func gradeReleased(t *testing.T, dir, spec string, flags ...string) (stdout, stderr string) {
	t.Helper()
	args := append([]string{"grade", filepath.Join(dir, spec), filepath.Join(dir, "class")}, flags...)
	stdout, stderr, status := fsagrade(t, args...)
	if status != 0 {
		t.Fatalf("exit status %d: %s", status, stderr)
	}
	return stdout, stderr
}

func TestReleasedSpecGivesTheSameResults(t *testing.T) {
	forEachRelease(t, func(t *testing.T, dir string) {
		results, _ := gradeReleased(t, dir, "assignment.toml", "--format", "json")
		expectSameResults(t, filepath.Join(dir, "reports", "results.json"), results)
		if stdout, _, status := fsagrade(t, "validate", dir); status != 0 {
			t.Errorf("the spec is no longer sound:\n%s", stdout)
		}
	})
}

func TestReleasedKitGivesTheSameResults(t *testing.T) {
	forEachRelease(t, func(t *testing.T, dir string) {
		results, _ := gradeReleased(t, dir, "kit/assignment.toml", "--format", "json")
		expectSameResults(t, filepath.Join(dir, "kit-results.json"), results)

		for student, want := range map[string]int{"s01": 0, "s02": 1} {
			answers := filepath.Join(dir, "class", student)
			stdout, stderr, status := fsagrade(t, "check", answers, "--spec", filepath.Join(dir, "kit"))
			if status != want {
				t.Errorf("check of %s: exit status %d, want %d\n%s%s", student, status, want, stdout, stderr)
			}
		}
	})
}

func TestReleasedReportFolderIsReplaced(t *testing.T) {
	forEachRelease(t, func(t *testing.T, dir string) {
		// Without s03, that student's reports must go and the class's must change.
		if err := os.RemoveAll(filepath.Join(dir, "class", "s03")); err != nil {
			t.Fatal(err)
		}
		reports := filepath.Join(dir, "reports")
		fresh := filepath.Join(dir, "fresh")
		_, stderr := gradeReleased(t, dir, "assignment.toml", "--out", reports)
		gradeReleased(t, dir, "assignment.toml", "--out", fresh)
		if strings.Contains(stderr, "warning") {
			t.Errorf("replacing the reports gave a warning:\n%s", stderr)
		}
		names := filesBelow(t, fresh)
		if got := filesBelow(t, reports); !slices.Equal(got, names) {
			t.Fatalf("the folder holds %q, and a new one %q", got, names)
		}
		for _, name := range names {
			if readFile(t, filepath.Join(reports, name)) != readFile(t, filepath.Join(fresh, name)) {
				t.Errorf("%s was not replaced", name)
			}
		}
	})
}

func filesBelow(t *testing.T, dir string) []string {
	t.Helper()
	var names []string
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

// expectSameResults checks that the JSON has every field of the file that a release wrote.
func expectSameResults(t *testing.T, releasedFile, current string) {
	t.Helper()
	compareJSON(t, "results", decode[any](t, readFile(t, releasedFile)), decode[any](t, current))
}

// compareJSON allows now to have fields that old lacks.
func compareJSON(t *testing.T, path string, old, now any) {
	t.Helper()
	if reflect.TypeOf(old) != reflect.TypeOf(now) {
		t.Errorf("%s was %#v, and is now %#v", path, old, now)
		return
	}
	switch old := old.(type) {
	case map[string]any:
		compareObjects(t, path, old, now.(map[string]any))
	case []any:
		list := now.([]any)
		if len(old) != len(list) {
			t.Errorf("%s was %v, and is now %v", path, old, list)
			return
		}
		for i := range old {
			compareJSON(t, fmt.Sprintf("%s[%d]", path, i), old[i], list[i])
		}
	default:
		if old != now {
			t.Errorf("%s was %#v, and is now %#v", path, old, now)
		}
	}
}

func compareObjects(t *testing.T, path string, old, now map[string]any) {
	t.Helper()
	for name, was := range old {
		field := path + "." + name
		is, found := now[name]
		mayChange := slices.Contains(sentenceFields, name) || name == "score" && hasPartialCredit(old)
		switch {
		case !found:
			t.Errorf("%s is gone", field)
		case !mayChange:
			compareJSON(t, field, was, is)
		case reflect.TypeOf(was) != reflect.TypeOf(is):
			t.Errorf("%s was %#v, and is now %#v", field, was, is)
		default:
			list, _ := is.([]any)
			for _, item := range list {
				if _, isText := item.(string); !isText {
					t.Errorf("%s held sentences, and now holds %#v", field, item)
				}
			}
		}
	}
}

// sentenceFields hold a sentence or a list of them, whose wording is not promised.
var sentenceFields = []string{"credit", "message", "error", "hints", "notes"}

// partialCreditProblems are those that have credit = "partial" in the released specs.
var partialCreditProblems = []any{"even", "words"}

// hasPartialCredit reports whether a result, or any result of a student, was scored by partial credit.
func hasPartialCredit(object map[string]any) bool {
	results, _ := object["results"].([]any)
	for _, result := range results {
		if hasPartialCredit(result.(map[string]any)) {
			return true
		}
	}
	return object["status"] == "wrong" && slices.Contains(partialCreditProblems, object["problem"])
}
