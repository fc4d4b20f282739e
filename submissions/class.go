package submissions

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// crowd is how many people's work in one folder always makes it look like a class.
const crowd = 4

// A Class is the work of many students, found but not yet read.
type Class struct {
	Layout     string
	Students   []grader.Submission // in order of id
	Unmatched  []string            // files that belong to no student
	PassedOver []grader.PassedFile // files of no student that need no look

	archive io.Closer
	works   []*work // beside Students
	doubts  []grader.Doubt
}

// Doubts returns the doubts about the download as a whole. Some are known only
// once the students have been read.
func (c *Class) Doubts() []grader.Doubt {
	doubts := slices.Clone(c.doubts)
	var onlyEarlier []string
	answering := 0
	for _, w := range c.works {
		if w.found.onlyEarlier {
			onlyEarlier = append(onlyEarlier, w.id)
		}
		if w.found.people > 0 {
			answering++
		}
	}
	for _, w := range c.works {
		// Two drafts in a class of thirty are no sign, but two beside one other student are.
		if people := w.found.people; !w.uploaded && people >= max(2, min(answering-1, crowd)) {
			doubts = append(doubts, levelTooHigh{student: w.id, people: people})
		}
	}
	if len(onlyEarlier) > 0 {
		doubts = append(doubts, earlierAnswers{onlyEarlier})
	}
	return doubts
}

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
		err = c.find(root, a, layout)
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
	folder.name = archiveStem(f.name)
	return folder, err
}

func (c *Class) find(root file, a *grader.Assignment, layout string) error {
	top, err := listing{assignment: a, matcher: match.New(a)}.open(root)
	if err != nil {
		return err
	}
	arranged, err := top.arrange(layout)
	if err != nil {
		return err
	}
	c.Layout = arranged.layout
	c.Unmatched = arranged.unmatched
	c.PassedOver = arranged.passed
	c.doubts = separatePeople(arranged.uploads)
	for _, uploads := range byStudent(arranged.uploads) {
		c.add(top, uploads)
	}
	if len(c.Students) == 0 {
		return fmt.Errorf("no students were found (layout: %s); name a platform's download or a folder "+
			"with a folder for each student, or use fsagrade check for one student", c.Layout)
	}
	recurring := recurringFiles(c.works)
	for _, w := range c.works {
		w.recurring = recurring
	}
	return nil
}

// add takes one student's uploads, the latest attempt first.
func (c *Class) add(top *listing, uploads []upload) {
	latest := uploads[0]
	who := latest.Identity
	w := &work{
		assignment: top.assignment,
		matcher:    top.matcher,
		id:         who.ID,
		uploaded:   !isPlain(who.Layout) || who.Layout == layoutFiles,
		repository: who.Layout == layoutRepos,
	}
	for _, u := range uploads {
		if u.attempt != latest.attempt && u.attempt != "" {
			w.earlier = append(w.earlier, u.file)
			continue
		}
		w.roots = append(w.roots, u.file)
		who.Late = who.Late || u.Late
		who.Upload = cmp.Or(who.Upload, u.Upload)
	}
	c.works = append(c.works, w)
	c.Students = append(c.Students, w.submission(who))
}
