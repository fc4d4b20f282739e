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
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// specName is the name under which a spec is found without being named.
const specName = "assignment.toml"

// A Spec is an assignment and where it came from.
type Spec struct {
	*grader.Assignment
	Files []string // the spec, then each file that it names

	absolute []string // the names among them that are absolute paths
}

// CheckMovable returns an error if the spec would not find its files on another computer.
func (s *Spec) CheckMovable() error {
	if len(s.absolute) > 0 {
		return fmt.Errorf("%s: it names %s by an absolute path; name it relative to the spec", s.Files[0], s.absolute[0])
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

// Find returns the assignment.toml in or above the first of folders that has one.
func Find(folders ...string) (string, error) {
	for _, folder := range folders {
		if info, err := os.Stat(folder); err == nil && !info.IsDir() {
			folder = filepath.Dir(folder)
		}
		for last := ""; ; folder = filepath.Join(folder, "..") {
			absolute, err := filepath.Abs(folder)
			if err != nil || absolute == last {
				break
			}
			last = absolute
			if path := filepath.Join(folder, specName); isFile(path) {
				return path, nil
			}
		}
	}
	return "", errors.New("there is no " + specName + " in or above this folder; name the assignment with --spec")
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// A loader is a spec being read.
type loader struct {
	Spec
	path   string
	doc    *document
	faults []string
	built  []built // beside Problems
}

func load(path string) (*loader, error) {
	if inside := filepath.Join(path, specName); isFile(inside) {
		path = inside
	}
	data, err := submissions.ReadFile(path, formats.MaxAnswerBytes)
	if err != nil {
		return nil, err
	}
	l := &loader{path: path, Spec: Spec{Assignment: &grader.Assignment{}, Files: []string{path}}}
	if l.doc, err = parseDocument(data); err != nil {
		l.faults = append(l.faults, fmt.Sprintf("%s: %v", path, err))
		return l, nil
	}
	l.readAssignment()
	return l, nil
}

func (l *loader) result() (*Spec, error) {
	if len(l.faults) > 0 {
		return nil, &SpecError{Faults: l.faults, Files: l.Files}
	}
	return &l.Spec, nil
}

// built is what went into one problem.
type built struct {
	settings
	at      place
	sources []source
}

// A place is a table of the spec.
type place struct {
	name    string // such as `problem "q1"`, or "" at the top
	section section
}

func (at place) mistake(i int) place {
	return place{fmt.Sprintf("%s: mistake %d", at.name, i+1), section{at.section.problem, i + 1}}
}

func (l *loader) describe(at place, key, format string, args ...any) string {
	parts := []string{l.path}
	if line := l.doc.line(at.section, key); line > 0 {
		parts = append(parts, fmt.Sprintf("line %d", line))
	}
	parts = append(parts, at.name, key, fmt.Sprintf(format, args...))
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ": ")
}

func (l *loader) fault(at place, key, format string, args ...any) {
	l.faults = append(l.faults, l.describe(at, key, format, args...))
}

func (l *loader) readAssignment() {
	var defaults settings
	l.readKeys(place{}, l.doc.top, &defaults, topKeys)
	l.Title = defaults.title
	l.Ignore = defaults.ignore
	if len(defaults.problems) == 0 && len(l.faults) == 0 {
		l.fault(place{}, "", "there are no problems; add a [[problem]] table")
	}
	ids := map[string]string{}
	for i, t := range defaults.problems {
		s := defaults.inherit()
		at := place{name: fmt.Sprintf("problem %d", i+1), section: section{problem: i + 1}}
		if id := l.doc.stringAt(t, "id"); id != "" {
			at.name = fmt.Sprintf("problem %q", id)
		}
		l.readKeys(at, t, &s, problemKeys)
		key := formats.IDKey(s.id)
		switch other, taken := ids[key]; {
		case s.failed["id"]:
		case key == "":
			l.fault(at, "id", `each problem needs an id with a letter or digit in it; add one, such as id = "q%d"`, i+1)
		case taken:
			l.fault(at, "id", "file names cannot tell it from the earlier id %q, since case and punctuation are ignored; rename one", other)
		}
		ids[key] = s.id
		b := built{at: at, settings: s}
		l.Problems = append(l.Problems, l.buildProblem(&b))
		l.built = append(l.built, b)
	}
}
