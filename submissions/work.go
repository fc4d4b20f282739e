package submissions

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// A work is the files and folders that one student handed in.
type work struct {
	*matcher
	student string // the id
	roots   []file
	earlier []file   // from attempts that no longer count
	skip    []string // paths on disk that are not the student's
	quiet   []string // names of files that need not be listed as unmatched
	anyName bool     // with one problem, a file of any name answers it, unless that is another problem's
	clashes bool     // the platform renames a second file of one name
}

// An assignation is a student's files sorted by problem.
type assignation struct {
	candidates [][]file
	rest       []file

	// One of the rest that may hold the answers which were not found, and why
	// it could not be read for a given problem.
	obstacle file
	reason   func(p *grader.Problem) error
}

// read is a [grader.Submission]'s Read.
func (w *work) read(grade func(grader.Answer)) (unmatched []string) {
	r := newReader()
	defer r.release()
	files, err := (&walk{reader: r, skip: w.skip}).collect(w.roots)
	if err != nil {
		for range w.problems {
			grade(grader.Answer{Err: err})
		}
		return nil
	}
	a := w.assign(r, files)
	earlier := sync.OnceValue(func() []file {
		files, _ := (&walk{reader: r}).collect(w.earlier) // too many files earn no note
		return files
	})
	for i, p := range w.problems {
		switch answer := r.choose(p, a.candidates[i]); {
		case len(a.candidates[i]) > 0 && !errors.Is(answer.Err, formats.ErrStub):
			grade(answer)
		case a.reason != nil:
			grade(grader.Answer{File: a.obstacle.path, Err: a.reason(p)})
		default:
			grade(grader.Answer{File: answer.File, Notes: w.inEarlierAttempt(earlier(), i)})
		}
	}
	for _, f := range a.rest {
		if !slices.Contains(w.quiet, f.name) {
			unmatched = append(unmatched, f.path)
		}
	}
	return unmatched
}

func (w *work) assign(r *reader, files []file) assignation {
	a := assignation{candidates: make([][]file, len(w.problems))}
	var found []int
	for i, f := range files {
		found = w.match(f, w.clashes, found[:0])
		if ext := path.Ext(f.name); len(found) == 0 && len(a.rest) < maxInspected || strings.EqualFold(ext, ".tex") || strings.EqualFold(ext, ".md") {
			found = w.inspect(r, f, found, &a)
		}
		if len(found) == 0 {
			a.rest = append(a.rest, f)
		}
		for _, p := range found {
			if a.candidates[p] == nil {
				a.candidates[p] = files[i : i+1 : i+1]
			} else {
				a.candidates[p] = append(a.candidates[p], f)
			}
		}
	}
	if w.anyName && len(w.problems) == 1 && len(a.candidates[0]) == 0 {
		rest := a.rest
		a.rest = nil
		for _, f := range rest {
			if w.isSibling(f) && stem(f.name) != w.student {
				a.rest = append(a.rest, f)
			} else {
				a.candidates[0] = append(a.candidates[0], f)
			}
		}
	}
	return a
}

// inspect looks into a file whose name may not tell all. It returns the
// problems that the file's marks name, or failing that byName.
func (w *work) inspect(r *reader, f file, byName []int, a *assignation) []int {
	block := func(reason func(p *grader.Problem) error) {
		if a.reason == nil && len(byName) == 0 {
			a.obstacle, a.reason = f, reason
		}
	}
	head, err := r.read(f, largeBytes)
	if trouble := cmp.Or(formats.CheckDocument(head), f.err); trouble != nil || err != nil && err != tooLarge(largeBytes) {
		block(func(p *grader.Problem) error {
			return fmt.Errorf("no file is named for %s, but the answer may be in %w", p.ID, fileError(f.name, cmp.Or(trouble, err)))
		})
		return byName
	}
	data := head
	if err != nil && bytes.Contains(head, []byte{'\\'}) { // a long TeX document
		if data, err = r.read(f, formats.MaxAnswerBytes); err != nil {
			block(func(*grader.Problem) error { return fileError(f.name, err) })
			return byName
		}
	}
	ids, unmarked := formats.Marks(data)
	var marked []int
	for _, id := range ids {
		if i := w.named(id); i < 0 {
			unmarked++
		} else if !slices.Contains(marked, i) {
			marked = append(marked, i)
		}
	}
	if unmarked > 0 {
		block(func(p *grader.Problem) error { return fileError(f.name, formats.AskForMark(p.ID)) })
	}
	if len(marked) == 0 {
		return byName
	}
	return marked
}

// inEarlierAttempt returns a note if only an earlier attempt answers a problem.
func (w *work) inEarlierAttempt(earlier []file, problem int) []string {
	for _, f := range earlier {
		if slices.Contains(w.match(f, w.clashes, nil), problem) {
			return []string{fmt.Sprintf("An earlier attempt has %s, but only the latest attempt counts.", f.path)}
		}
	}
	return nil
}
