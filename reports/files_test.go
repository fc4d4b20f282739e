package reports

import (
	"archive/zip"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

// contents returns the text of a file, or of all the entries of a zip.
func contents(t *testing.T, f File) string {
	t.Helper()
	text := sample.Written(t, f.Write)
	if filepath.Ext(f.Name) != ".zip" {
		return text
	}
	archive, err := zip.NewReader(strings.NewReader(text), int64(len(text)))
	if err != nil {
		t.Fatal(err)
	}
	var entries []byte
	for _, entry := range archive.File {
		data, err := fs.ReadFile(archive, entry.Name)
		if err != nil {
			t.Fatal(err)
		}
		entries = append(entries, data...)
	}
	return string(entries)
}

func TestStudentsFilesHideWhatTheFeedbackLevelHides(t *testing.T) {
	const counterexample = "rejects aa,"
	for level, shown := range map[grader.Feedback]bool{grader.ShowCounterexample: true, grader.ShowVerdict: false} {
		r := (*Report)(sample.Class(sample.Cycle(3, 3), sample.Cycle(3, 3)))
		r.Assignment.Problems[0].Feedback = level
		r.Students[0].Identity = grader.Identity{ID: "41", Layout: "canvas", Upload: "s01_41_9_q1.fa"}
		r.Students[1].Identity = grader.Identity{ID: "52", Layout: "moodle", Name: "s02"}
		texts := map[string]string{}
		for _, f := range ClassFiles(r) {
			texts[f.Name] = contents(t, f)
		}
		sample.Contains(t, texts["index.html"], counterexample) // the instructor always sees it
		studentsFiles := []string{"students/41.txt", "students/41.html", "canvas-feedback.zip", "moodle-feedback.zip"}
		for _, name := range studentsFiles {
			sample.Contains(t, texts[name], "0/10")
			if strings.Contains(texts[name], counterexample) != shown {
				t.Errorf("%s: want the counterexample shown: %v; got:\n%s", name, shown, texts[name])
			}
		}
	}
}
