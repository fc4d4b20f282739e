package submissions

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func TestANamedSpecIsNoAnswer(t *testing.T) {
	dir := t.TempDir()
	spec := filepath.Join(dir, "assignment.toml")
	answer := filepath.Join(dir, "t.txt")
	for path, text := range map[string]string{spec: "[[problem]]\nid = 't'\n", answer: "start: p\naccept: p\n"} {
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for want, paths := range map[string][]string{"t.txt": {spec, answer}, ".": {spec}} {
		work, err := OpenStudent(paths, testfiles.Assignment("t"), []string{spec})
		if err != nil {
			t.Fatal(err)
		}
		var got grader.Answer
		unmatched := work.Read(func(a grader.Answer) { got = a })
		if filepath.Base(got.File) != want || got.Err != nil || len(got.Notes)+len(got.Doubts)+len(unmatched) > 0 {
			t.Errorf("%v gives %+v, and leaves %v", paths, got, unmatched)
		}
	}
}
