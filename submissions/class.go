package submissions

import (
	"errors"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/layout"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
	"github.com/fsagrade/fsagrade/submissions/internal/work"
)

// A Class is the work of many students, found but not yet read.
type Class struct {
	Layout     string
	Students   []grader.Submission // in order of id
	Unmatched  []string            // files that belong to no student
	PassedOver []grader.PassedFile // files of no student that need no look

	release func() error   // closes the download
	works   []*work.Work   // beside Students
	doubts  []grader.Doubt // known before any student is read
}

// Layouts returns the names of the arrangements that [OpenClass] knows.
func Layouts() []string { return layout.Names() }

// OpenClass finds the students in a folder or a zip. layout is one of
// [Layouts], or "" to detect it.
func OpenClass(path string, a *grader.Assignment, layout string) (*Class, error) {
	root, release, err := archive.OpenDownload(path)
	if err != nil {
		return nil, err
	}
	c := &Class{release: release}
	if err := c.find(root, a, layout); err != nil {
		return nil, errors.Join(archive.FileError(path, err), c.Close())
	}
	return c, nil
}

func (c *Class) find(root archive.File, a *grader.Assignment, name string) error {
	matcher := match.New(a)
	found, err := layout.Find(root, a, matcher, layout.Name(name))
	if err != nil {
		return err
	}
	c.Layout = string(found.Layout)
	c.Unmatched = found.Unmatched
	c.PassedOver = found.PassedOver
	c.doubts = found.Doubts
	for _, s := range found.Students {
		w := work.New(a, matcher, s.HandIn)
		c.works = append(c.works, w)
		c.Students = append(c.Students, w.Submission(s.Identity))
	}
	work.FindStarters(c.works)
	return nil
}

// Doubts returns the doubts about the download as a whole. Some are known only
// once the students have been read.
func (c *Class) Doubts() []grader.Doubt {
	return slices.Concat(c.doubts, work.ClassDoubts(c.works))
}

// Sources returns the files that bear on a student's answer to a problem, the
// answer's own first. Both are given by position. The files are known once the
// student has been read, and can be read until c is closed.
func (c *Class) Sources(student, problem int) []grader.Source {
	return c.works[student].Sources(problem)
}

// Close releases the archive, after which no student can be read.
func (c *Class) Close() error {
	if c.release == nil {
		return nil
	}
	return c.release()
}
