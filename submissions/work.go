package submissions

import (
	"errors"
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
)

// A work is the files and folders that one student handed in.
type work struct {
	*matcher
	roots   []file
	skip    []string // paths on disk that are not the student's
	anyName bool     // with one problem, a file of any name answers it
	clashes bool     // the platform renames a second file of one name
}

// read is a [grader.Submission]'s Read.
func (w *work) read(grade func(grader.Answer)) (unmatched []string) {
	r := newReader()
	defer r.release()
	files, err := w.files()
	if err != nil {
		for range w.problems {
			grade(grader.Answer{Err: err})
		}
		return nil
	}
	candidates, rest := w.assign(files)
	for i, p := range w.problems {
		grade(r.choose(p, candidates[i]))
	}
	for _, f := range rest {
		unmatched = append(unmatched, f.path)
	}
	return unmatched
}

// files returns every file under the roots.
func (w *work) files() ([]file, error) {
	var files []file
	met := 0
	var walk func(f file, home string, depth int) error
	walk = func(f file, home string, depth int) error {
		switch met++; {
		case met > maxFiles:
			return fmt.Errorf("the work holds more than %d files and folders; hand in only the answers", maxFiles)
		case depth > maxFolderDepth:
			return fmt.Errorf("%s: folders are nested more than %d deep; move the answers up", f.path, maxFolderDepth)
		case slices.Contains(w.skip, f.disk):
			return nil
		}
		if f = f.vetted(home); !f.isFolder() {
			files = append(files, f)
			return nil
		}
		children, err := f.list()
		if errors.Is(err, errReports) {
			return nil
		} else if err != nil {
			return fileError(f.path, err)
		}
		files = slices.Grow(files, len(children))
		for _, child := range children {
			if err := walk(child, home, depth+1); err != nil {
				return err
			}
		}
		return nil
	}
	for _, root := range w.roots {
		home := ""
		if root.isFolder() {
			home = root.disk
		}
		if err := walk(root, home, 0); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// assign returns the files that could answer each problem, and the rest.
func (w *work) assign(files []file) (candidates [][]file, rest []file) {
	candidates = make([][]file, len(w.problems))
	var found []int
	for i, f := range files {
		if found = w.match(f, w.clashes, found[:0]); len(found) == 0 {
			rest = append(rest, f)
		}
		for _, p := range found {
			if candidates[p] == nil {
				candidates[p] = files[i : i+1 : i+1]
			} else {
				candidates[p] = append(candidates[p], f)
			}
		}
	}
	if w.anyName && len(w.problems) == 1 && len(candidates[0]) == 0 {
		return [][]file{rest}, nil
	}
	return candidates, rest
}
