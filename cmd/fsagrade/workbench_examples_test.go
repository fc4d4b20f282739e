package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"testing"
)

func TestWorkbenchAgreesWithCheck(t *testing.T) {
	chromium := startChromium(t)
	examples := projectFile(t, "examples")
	classes, topErr := filepath.Glob(filepath.Join(examples, "*", "class"))
	sheets, courseErr := filepath.Glob(filepath.Join(examples, "course", "*", "class"))
	if err := errors.Join(topErr, courseErr); err != nil || len(classes) == 0 || len(sheets) == 0 {
		t.Fatalf("the examples are missing: %v", err)
	}
	for _, class := range append(classes, sheets...) {
		w := packWorkbench(t, chromium, filepath.Dir(class), "--unsealed")
		students, err := os.ReadDir(class)
		if err != nil {
			t.Fatal(err)
		}
		for _, student := range students {
			t.Run(filepath.Base(w.spec)+"/"+student.Name(), func(t *testing.T) {
				w.compareWithCheck(t, filepath.Join(class, student.Name()))
			})
		}
	}
}

func (w workbench) compareWithCheck(t *testing.T, folder string) {
	stdout, stderr, _ := fsagrade(t, "check", folder, "--spec", w.spec, "--format", "json")
	wanted := resultsByProblem(t, stdout)
	if len(wanted) == 0 {
		t.Fatalf("check has no results: %s", stderr)
	}
	tab := w.open(t, forgetWork)
	tab.choose(zipFolder(t, folder))
	tab.expect(count(".checking"), "0")
	for problem, want := range wanted {
		tab.goTo(problem)
		got := resultsByProblem(t, tab.value(element(".feedback")+".dataset.report"))[problem]
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%s: the page has\n%v\nbut check has\n%v", problem, got, want)
		}
	}
}

// resultsByProblem reads every field of a report's results but the name of the file, which the page chooses anew.
func resultsByProblem(t *testing.T, text string) map[string]map[string]any {
	t.Helper()
	var report struct {
		Students []struct {
			Results []map[string]any `json:"results"`
		} `json:"students"`
	}
	if err := json.Unmarshal([]byte(text), &report); err != nil || len(report.Students) != 1 {
		t.Fatalf("want a report of one student, got %q: %v", text, err)
	}
	results := map[string]map[string]any{}
	for _, result := range report.Students[0].Results {
		delete(result, "file")
		results[result["problem"].(string)] = result
	}
	return results
}

func zipFolder(t *testing.T, folder string) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	addErr := archive.AddFS(os.DirFS(folder))
	if err := errors.Join(addErr, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return fileToOpen(t, "work.zip", data.String())
}
