// Package testfiles makes the folders, zips and assignments that the tests of
// submissions share. Only tests import it.
package testfiles

import (
	"archive/zip"
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// Files maps paths to contents.
type Files map[string]string

// Assignment returns problems over {a} whose language does not matter.
func Assignment(ids ...string) *grader.Assignment {
	alphabet, _ := automata.NewAlphabet("a")
	a := &grader.Assignment{}
	for _, id := range ids {
		a.Problems = append(a.Problems, &grader.Problem{ID: id, Type: grader.NFA, Alphabet: alphabet})
	}
	return a
}

// Zipped returns the bytes of a zip of the files.
func (f Files) Zipped() string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, name := range slices.Sorted(maps.Keys(f)) {
		entry, err := w.Create(name)
		if err != nil { // a fuzzer can make a name that no zip can hold
			continue
		}
		_, _ = entry.Write([]byte(f[name])) // a folder's entry takes no content
	}
	_ = w.Close() // writing to a buffer cannot fail
	return b.String()
}

// Write puts the files into dir, and returns dir.
func (f Files) Write(t testing.TB, dir string) string {
	t.Helper()
	for name, text := range f {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// Matches reports whether got is want, in which … stands for any text.
func Matches(got, want string) bool {
	return regexp.MustCompile("^" + strings.ReplaceAll(regexp.QuoteMeta(want), "…", ".*") + "$").MatchString(got)
}
