// Package submissions finds students' answers in folders and archives, reads
// them, and watches them for changes.
//
// Every file ends up as an answer, as passed over for a reason, or as unmatched.
// It never picks silently: another plausible reading travels with the answer,
// for the grader to weigh. One student's files can neither stop the class nor
// reach outside their own folder.
package submissions

import (
	"path/filepath"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// OpenStudent returns one student's work from the files and folders named.
// The files in own belong to the assignment, and are passed over when they are
// met in a folder. own[0] is the spec, and a folder without it holds only answers.
func OpenStudent(paths []string, a *grader.Assignment, own []string) (grader.Submission, error) {
	w := &work{assignment: a, matcher: match.New(a), uploaded: true}
	for _, path := range paths {
		f, err := namedFile(path)
		if err != nil {
			return grader.Submission{}, err
		}
		if slices.ContainsFunc(w.roots, func(other file) bool { return other.disk == f.disk }) {
			continue
		}
		w.roots = append(w.roots, f)
		w.uploaded = w.uploaded && !f.isFolder() && !f.isArchive()
		if f.isFolder() && len(own) > 0 && isInside(realPath(own[0]), f.disk) {
			for _, path := range own {
				w.skip = append(w.skip, realPath(path))
			}
		}
	}
	id := filepath.Base(w.roots[0].disk)
	if w.roots[0].isArchive() {
		id = archiveStem(id)
	} else if !w.roots[0].isFolder() {
		id = filepath.Base(filepath.Dir(w.roots[0].disk))
	}
	return w.submission(grader.Identity{ID: id}), nil
}
