package problems

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// A loader is a spec being read.
type loader struct {
	Spec
	path     string
	inMemory map[string][]byte // by path with slashes, or nil to read the disk
	doc      *document
	faults   []string
	warnings []string
}

func load(path string) (*loader, error) {
	if inside := filepath.Join(path, specName); isFile(inside) {
		path = inside
	}
	data, err := submissions.ReadFile(path, formats.MaxAnswerBytes)
	if err != nil {
		return nil, err
	}
	return loadFrom(path, data, nil), nil
}

func loadFrom(path string, data []byte, inMemory map[string][]byte) *loader {
	l := &loader{path: path, inMemory: inMemory, Spec: Spec{Assignment: &grader.Assignment{}, Files: []string{path}}}
	var err error
	l.doc, err = parseDocument(data)
	if err != nil {
		l.faults = append(l.faults, fmt.Sprintf("%s: %v", path, err))
		return l
	}
	l.readAssignment()
	return l
}

func (l *loader) result() (*Spec, error) {
	if len(l.faults) > 0 {
		return nil, &SpecError{Faults: l.faults, Files: l.Files}
	}
	return &l.Spec, nil
}

// A place is a table of the spec.
type place struct {
	name    string // such as `problem "q1"`, or "" at the top
	section section
}

func (at place) mistake(i int) place {
	return place{
		name:    fmt.Sprintf("%s: mistake %d", at.name, i+1),
		section: section{problem: at.section.problem, mistake: i + 1},
	}
}

// describe starts a message with the file, line, table and key that it is about.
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
	top := place{}
	defaults := l.readKeys(top, l.doc.top, nil, topKeys())
	l.Title = titleKey.in(defaults)
	l.Ignore = ignoreKey.in(defaults)
	tables := problemKey.in(defaults)
	if len(tables) == 0 && len(l.faults) == 0 {
		l.fault(top, wholeTable, "there are no problems; add a [[problem]] table")
	}
	earlierIDs := map[string]string{}
	for i, t := range tables {
		at := place{name: fmt.Sprintf("problem %d", i+1), section: section{problem: i + 1}}
		if id := l.doc.stringAt(t, idKey.name); id != "" {
			at.name = fmt.Sprintf("problem %q", id)
		}
		s := l.readKeys(at, t, defaults, problemKeys())
		l.checkID(at, s, earlierIDs)
		d := l.buildProblem(at, s)
		l.drafts = append(l.drafts, d)
		l.Problems = append(l.Problems, d.problem)
	}
}

// checkID checks a problem's id, and adds it to earlier under its [formats.IDKey].
func (l *loader) checkID(at place, s settings, earlier map[string]string) {
	id := idKey.in(s)
	plainID := formats.IDKey(id)
	other, taken := earlier[plainID]
	earlier[plainID] = id
	switch {
	case s.refused(idKey):
	case plainID == "":
		l.fault(at, idKey.name,
			`each problem needs an id with a letter or digit in it; add one, such as id = "q%d"`, at.section.problem)
	case taken:
		l.fault(at, idKey.name, "file names cannot tell it from the earlier id %q, "+
			"since case and punctuation are ignored; rename one", other)
	}
}
