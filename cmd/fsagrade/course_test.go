package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
)

var courseSheets = []string{"sheet-1", "sheet-2", "sheet-3"}

func TestCourseUsesEveryType(t *testing.T) {
	var used []grader.Type
	for _, name := range courseSheets {
		spec, err := problems.Load(projectFile(t, "examples/course/"+name+"/assignment.toml"))
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range spec.Problems {
			used = append(used, p.Type)
		}
	}
	for _, kind := range grader.Types() {
		if !slices.Contains(used, kind) {
			t.Errorf("no sheet has a problem of the type %s", kind)
		}
	}
}

// TestCourse takes each sheet from the instructor's spec to a student's kit.
func TestCourse(t *testing.T) {
	for _, name := range courseSheets {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			sheet := projectFile(t, "examples/course/"+name)
			class := filepath.Join(sheet, "class")
			report := filepath.Join(t.TempDir(), "report")
			kit := filepath.Join(t.TempDir(), "kit")

			expectExit(t, 0, "validate", sheet)
			graded := expectExit(t, 0, "grade", sheet, class, "--out", report, "--format", "json")
			statuses := statusesIn(t, graded)
			expectAllRight(t, statuses["s01"])
			if !slices.Contains(statuses["s02"], grader.Wrong) || slices.Contains(statuses["s02"], grader.Invalid) {
				t.Errorf("s02 has slips that can be read, but gets %v", statuses["s02"])
			}
			if !slices.Contains(statuses["s03"], grader.Correct) || !slices.Contains(statuses["s03"], grader.Manual) {
				t.Errorf("the document of s03 has right answers and a proof, but gets %v", statuses["s03"])
			}
			if _, err := os.Stat(filepath.Join(report, "index.html")); err != nil {
				t.Error(err)
			}

			for _, format := range reports.StudentFormats() {
				out, _, _ := fsagrade(t, "check", filepath.Join(class, "s02"), "--spec", sheet, "--format", format.Name)
				if !strings.Contains(out, "proof") {
					t.Errorf("the format %s leaves out the last problem:\n%s", format.Name, out)
				}
			}

			expectExit(t, 0, "pack", sheet, "--for", "students", "--out", kit)
			checked := expectExit(t, 0, "check", filepath.Join(class, "s01"), "--spec", kit, "--format", "json")
			expectAllRight(t, statusesIn(t, checked)["s01"])
			expectExit(t, 1, "check", filepath.Join(class, "s02"), "--spec", kit)
		})
	}
}

func expectExit(t *testing.T, want int, args ...string) (stdout string) {
	t.Helper()
	stdout, stderr, status := fsagrade(t, args...)
	if status != want {
		t.Fatalf("%q: exit status %d, want %d\n%s%s", args, status, want, stdout, stderr)
	}
	return stdout
}

// statusesIn returns each student's statuses, in the order of the problems.
func statusesIn(t *testing.T, report string) map[string][]grader.Status {
	t.Helper()
	var decoded struct {
		Students []struct {
			ID      string
			Results []struct{ Status grader.Status }
		}
	}
	if err := json.Unmarshal([]byte(report), &decoded); err != nil {
		t.Fatal(err)
	}
	statuses := map[string][]grader.Status{}
	for _, student := range decoded.Students {
		for _, result := range student.Results {
			statuses[student.ID] = append(statuses[student.ID], result.Status)
		}
	}
	return statuses
}

// expectAllRight allows for the proof that ends each sheet.
func expectAllRight(t *testing.T, statuses []grader.Status) {
	t.Helper()
	if got := slices.Compact(slices.Clone(statuses)); !slices.Equal(got, []grader.Status{grader.Correct, grader.Manual}) {
		t.Errorf("s01 has everything right, but gets %v", statuses)
	}
}
