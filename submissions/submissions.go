// Package submissions finds students' answers in folders and archives, reads
// them, and watches them for changes.
//
// It never picks silently: when two files could be an answer, the answer is an
// error that names both. One student's files can neither stop the class nor
// reach outside their own folder.
package submissions

import (
	"path/filepath"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
)

// OpenStudent returns one student's work from the files and folders named.
// The files in own belong to the assignment, and are passed over when they are
// met in a folder. own[0] is the spec, and a folder without it holds only answers.
func OpenStudent(paths []string, a *grader.Assignment, own []string) (grader.Submission, error) {
	w := work{matcher: newMatcher(a), anyName: true}
	for _, path := range paths {
		f, err := namedFile(path)
		if err != nil {
			return grader.Submission{}, err
		}
		if slices.ContainsFunc(w.roots, func(other file) bool { return other.disk == f.disk }) {
			continue
		}
		w.roots, w.anyName = append(w.roots, f), w.anyName && !f.isFolder() && !f.isArchive()
		if f.isFolder() && len(own) > 0 && isInside(realPath(own[0]), f.disk) {
			for _, path := range own {
				w.skip = append(w.skip, realPath(path))
			}
		}
	}
	id := filepath.Base(w.roots[0].disk)
	if w.roots[0].isArchive() {
		id = stem(id)
	} else if !w.roots[0].isFolder() {
		id = filepath.Base(filepath.Dir(w.roots[0].disk))
	}
	return grader.Submission{Identity: grader.Identity{ID: id}, Read: w.read}, nil
}
