package submissions

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// A Class is the work of many students, found but not yet read.
type Class struct {
	Layout     string
	Students   []grader.Submission // in order of id
	Unmatched  []string            // files that belong to no student
	PassedOver []grader.PassedFile // files of no student that need no look

	archive io.Closer
	doubts  []grader.Doubt
}

// Doubts returns the doubts about the download as a whole. Some are known only
// once the students have been read.
func (c *Class) Doubts() []grader.Doubt { return c.doubts }

// Close releases the archive, after which no student can be read.
func (c *Class) Close() error {
	if c.archive == nil {
		return nil
	}
	return c.archive.Close()
}

// OpenClass finds the students in a folder or a zip. layout is one of
// [Layouts], or "" to detect it.
func OpenClass(path string, a *grader.Assignment, layout string) (*Class, error) {
	root, err := namedFile(path)
	if err != nil {
		return nil, err
	}
	c := &Class{}
	root.path, root.name = "", filepath.Base(root.disk)
	if !root.isFolder() {
		root, err = c.openArchive(root)
	}
	if err == nil {
		err = c.find(root, newMatcher(a), layout)
	}
	if err != nil {
		return nil, errors.Join(fileError(path, err), c.Close())
	}
	return c, nil
}

func (c *Class) openArchive(f file) (file, error) {
	source, err := os.Open(f.disk)
	if err != nil {
		return f, err
	}
	c.archive = source
	folder, err := openZip(f, source, f.size())
	if err == errDamagedZip && !f.isNamedZip() {
		err = errors.New("this is neither a folder nor a zip; unpack any other archive, and use fsagrade check for one student's file")
	}
	folder.name = stem(f.name)
	return folder, err
}

func (c *Class) find(root file, m *matcher, layoutName string) error {
	top, err := openListing(root, m)
	if err != nil {
		return err
	}
	l, uploads, err := top.detect(layoutName)
	if err != nil {
		return err
	}
	c.Layout = l.name
	claimed := map[string]bool{}
	for _, u := range uploads {
		claimed[u.file.path] = true
	}
	for _, f := range top.entries {
		if !claimed[f.path] && !slices.Contains(l.own, f.name) {
			c.Unmatched = append(c.Unmatched, f.path)
		}
	}
	// The latest attempt comes first.
	slices.SortStableFunc(uploads, func(a, b upload) int {
		return cmp.Or(strings.Compare(a.ID, b.ID), strings.Compare(b.attempt, a.attempt))
	})
	for len(uploads) > 0 {
		latest := uploads[0]
		w := &work{matcher: m, student: latest.ID, anyName: l.isPlatform || !latest.file.isFolder(), clashes: l.name == "canvas", quiet: l.quiet}
		for ; len(uploads) > 0 && uploads[0].ID == latest.ID; uploads = uploads[1:] {
			switch u := uploads[0]; {
			case u.receipt:
			case u.attempt == latest.attempt || u.attempt == "":
				w.roots, latest.Late = append(w.roots, u.file), latest.Late || u.Late
				latest.Upload = cmp.Or(latest.Upload, u.Upload)
			default:
				w.earlier = append(w.earlier, u.file)
			}
		}
		c.Students = append(c.Students, grader.Submission{Identity: latest.Identity, Read: w.read})
	}
	if len(c.Students) == 0 {
		return fmt.Errorf("no students were found (layout: %s); name a platform's download or a folder with a folder for each student, or use fsagrade check for one student", l.name)
	}
	return nil
}
