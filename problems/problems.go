// Package problems turns an instructor's TOML spec into problems to grade.
//
// A spec is checked against itself as it is loaded: one whose references or
// examples disagree is refused before anyone is graded. All of its faults are
// reported at once.
package problems

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// specName is the name under which a spec is found without being named.
const specName = "assignment.toml"

// A Spec is an assignment and where it came from.
type Spec struct {
	*grader.Assignment
	Files []string // the spec, then each file that it names
	// Warnings name the expressions that may not be read as they were meant.
	Warnings []string

	absolute []string // the names among them that are absolute paths
	drafts   []*draft // one for each problem that was read
}

// CheckMovable returns an error if the spec would not find its files on another computer.
func (s *Spec) CheckMovable() error {
	if len(s.absolute) > 0 {
		return fmt.Errorf("%s: it names %s by an absolute path; name it relative to the spec",
			s.Files[0], s.absolute[0])
	}
	return nil
}

// A SpecError lists what is wrong with a spec that could be opened.
type SpecError struct {
	Faults []string // each names the file, and where known the line, problem and key
	Files  []string // as in Spec, as far as they are known
}

func (e *SpecError) Error() string { return strings.Join(e.Faults, "\n") }

// Load reads the spec at path, or the assignment.toml in it if it is a folder.
// If the file is there but at fault, the error is a [*SpecError].
func Load(path string) (*Spec, error) {
	l, err := load(path)
	if err != nil {
		return nil, err
	}
	return l.result()
}

// LoadFiles is [Load] for a spec that is held in memory with the files that it
// names. The keys of files are clean paths with slashes, and name is the spec's.
func LoadFiles(name string, files map[string][]byte) (*Spec, error) {
	data, found := files[name]
	if !found {
		return nil, notAmongFiles(name)
	}
	return loadFrom(filepath.FromSlash(name), data, files).result()
}

func notAmongFiles(path string) error {
	return fmt.Errorf("%s: there is no such file; check the name", path)
}

// Find returns the assignment.toml in or above the first of folders that has one.
func Find(folders ...string) (string, error) {
	for _, folder := range folders {
		if info, err := os.Stat(folder); err == nil && !info.IsDir() {
			folder = filepath.Dir(folder)
		}
		if path := findAbove(folder); path != "" {
			return path, nil
		}
	}
	return "", errors.New("there is no " + specName + " in or above this folder; name the assignment with --spec")
}

// findAbove returns the nearest spec in or above folder, or "".
func findAbove(folder string) string {
	previous := ""
	for {
		absolute, err := filepath.Abs(folder)
		if err != nil || absolute == previous { // the root is its own parent
			return ""
		}
		if path := filepath.Join(folder, specName); isFile(path) {
			return path
		}
		previous = absolute
		folder = filepath.Join(folder, "..")
	}
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}
