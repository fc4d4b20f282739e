package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"maps"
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

// A jsonResult holds every field of one problem's result, so that a new field is compared too.
type jsonResult map[string]any

// compareWithCheck opens a student's files, which the page turns into drawings and text. Its results must be those
// of the zip that it gives, and those of the first files except in what is said about the files themselves.
func (w workbench) compareWithCheck(t *testing.T, folder string) {
	tab := w.openEmpty(t)
	tab.choose(zipFolder(t, folder))
	tab.expect(count(".checking"), "0")
	ofOriginals := w.checkResults(t, folder)
	ofDownload := w.checkResults(t, tab.download(func() { tab.click("#download") }))
	for problem, original := range ofOriginals {
		tab.goTo(problem)
		shown := resultsByProblem(t, tab.value(element(".feedback")+".dataset.report"))[problem]
		expectSameResult(t, shown, ofDownload[problem], "file", "files")
		expectSameResult(t, shown, original, "file", "files", "notes", "review", "error")
	}
}

func expectSameResult(t *testing.T, shown, checked jsonResult, ignored ...string) {
	t.Helper()
	shown = maps.Clone(shown)
	checked = maps.Clone(checked)
	for _, field := range ignored {
		delete(shown, field)
		delete(checked, field)
	}
	if !reflect.DeepEqual(shown, checked) {
		t.Errorf("the page has\n%v\nbut check has\n%v", shown, checked)
	}
}

func (w workbench) checkResults(t *testing.T, path string) map[string]jsonResult {
	t.Helper()
	stdout, stderr, _ := fsagrade(t, "check", path, "--spec", w.spec, "--format", "json")
	if stdout == "" {
		t.Fatal(stderr)
	}
	return resultsByProblem(t, stdout)
}

func resultsByProblem(t *testing.T, text string) map[string]jsonResult {
	t.Helper()
	var report struct {
		Students []struct {
			Results []jsonResult `json:"results"`
		} `json:"students"`
	}
	err := json.Unmarshal([]byte(text), &report)
	if err != nil || len(report.Students) != 1 || len(report.Students[0].Results) == 0 {
		t.Fatalf("want the results of one student, got %q: %v", text, err)
	}
	results := map[string]jsonResult{}
	for _, result := range report.Students[0].Results {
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
