package submissions

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// A Class is the work of many students, found but not yet read.
type Class struct {
	Layout    string
	Students  []grader.Submission // in order of id
	Unmatched []string            // files that belong to no student
}

// OpenClass finds the students in a folder.
func OpenClass(name string, a *grader.Assignment) (*Class, error) {
	root, err := namedFile(name)
	if err != nil {
		return nil, err
	}
	if !root.isFolder() {
		return nil, fmt.Errorf("%s: this is not a folder; to grade one student's file, use fsagrade check", name)
	}
	root.path = ""
	entries, err := root.list()
	if err != nil {
		return nil, fileError(name, err)
	}
	m := newMatcher(a)
	c := &Class{Layout: "folders"}
	folders := 0
	for _, f := range entries {
		if f.isFolder() {
			folders++
		}
	}
	for _, f := range entries {
		w := &work{matcher: m, roots: []file{f}, anyName: !f.isFolder()}
		switch _, err := os.Lstat(filepath.Join(f.disk, reportsMark)); {
		case err == nil:
		case f.isFolder():
			c.Students = append(c.Students, grader.Submission{Identity: grader.Identity{ID: f.name}, Read: w.read})
		case len(a.Problems) == 1 && (folders == 0 || isAnswerExtension(path.Ext(f.name))):
			c.Students = append(c.Students, grader.Submission{Identity: grader.Identity{ID: stem(f.name)}, Read: w.read})
		default:
			c.Unmatched = append(c.Unmatched, f.path)
		}
	}
	if len(c.Students) == 0 {
		return nil, fileError(name, errors.New("no students were found; give each a folder of their own"))
	}
	slices.SortFunc(c.Students, func(a, b grader.Submission) int { return cmp.Or(strings.Compare(a.ID, b.ID)) })
	return c, nil
}
