// Package submissions finds students' answers in folders and archives, reads
// them, and watches them for changes.
//
// Every file ends up as an answer, as passed over for a reason, or as unmatched.
// It never picks silently: another plausible reading travels with the answer,
// for the grader to weigh. One student's files can neither stop the class nor
// reach outside their own folder.
package submissions

import (
	"maps"
	"path/filepath"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
	"github.com/fsagrade/fsagrade/submissions/internal/work"
)

// OpenStudent returns one student's work from the files and folders named.
// The files in own belong to the assignment, and are passed over when they are
// met in a folder. own[0] is the spec, and a folder without it holds only answers.
// The spec is passed over even if it is named.
func OpenStudent(paths []string, a *grader.Assignment, own []string) (grader.Submission, error) {
	handed := work.HandIn{Uploaded: true}
	for _, path := range paths {
		f, err := archive.Named(path)
		if err != nil {
			return grader.Submission{}, err
		}
		if slices.ContainsFunc(handed.Roots, func(other archive.File) bool { return other.Disk == f.Disk }) {
			continue
		}
		handed.Roots = append(handed.Roots, f)
		handed.Uploaded = handed.Uploaded && !f.IsFolder() && !f.IsArchive()
		if f.IsFolder() && len(own) > 0 && archive.IsInside(archive.RealPath(own[0]), f.Disk) {
			for _, path := range own {
				handed.Skip = append(handed.Skip, archive.RealPath(path))
			}
		}
	}
	first := handed.Roots[0]
	handed.Roots = slices.DeleteFunc(handed.Roots, func(f archive.File) bool {
		return len(own) > 0 && archive.RealPath(f.Disk) == archive.RealPath(own[0])
	})
	if len(handed.Roots) > 0 {
		first = handed.Roots[0]
	}
	id := filepath.Base(first.Disk)
	if first.IsArchive() {
		id = archive.Stem(id)
	} else if !first.IsFolder() {
		id = filepath.Base(filepath.Dir(first.Disk))
	}
	return work.New(a, match.New(a), handed).Submission(grader.Identity{ID: id}), nil
}

// OpenFiles returns one student's work from files and archives in memory, by name.
// Once the work has been read, sources gives the files that bore on a problem.
func OpenFiles(files map[string][]byte, a *grader.Assignment) (
	submission grader.Submission, sources func(problem int) []grader.Source,
) {
	handed := work.HandIn{Uploaded: true}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		f := archive.FromBytes(name, files[name])
		handed.Roots = append(handed.Roots, f)
		handed.Uploaded = handed.Uploaded && !f.IsArchive()
	}
	w := work.New(a, match.New(a), handed)
	return w.Submission(grader.Identity{}), w.Sources
}
