package work

import (
	"bytes"
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// This file looks into a file for the marks that name its problems.

// MayHaveMarks reports whether f is a document in which lines can mark the answers to several problems.
func MayHaveMarks(f archive.File) bool {
	ext := path.Ext(f.Name)
	return strings.EqualFold(ext, ".tex") || strings.EqualFold(ext, ".md")
}

// inspect looks into a file whose name may not tell all. It returns the
// problems that the file's marks name. If the file may hold other answers that
// cannot be read from it, whyUnread says so for a given problem.
func (s *sorting) inspect(f archive.File) (marked []int, whyUnread func(p *grader.Problem) error) {
	data, err := s.readForMarks(f)
	if err != nil {
		return nil, func(p *grader.Problem) error {
			return fmt.Errorf("no file is named for %s, but the answer may be in %w",
				p.ID, archive.FileError(f.Name, err))
		}
	}
	ids, unmarked := formats.Marks(data)
	for _, id := range ids {
		problem := s.matcher.Named(id)
		if problem == match.None {
			unmarked++
		} else if !slices.Contains(marked, problem) {
			marked = append(marked, problem)
		}
	}
	if unmarked > 0 {
		return marked, func(p *grader.Problem) error { return archive.FileError(f.Name, formats.AskForMark(p.ID)) }
	}
	return marked, nil
}

var errUnsortedBox = fmt.Errorf("the text box does not say which problem it answers: %w", formats.ErrByHand)

// readForMarks reads as much of f as could hold marks. It fails if only a
// person can tell what f holds.
func (s *sorting) readForMarks(f archive.File) ([]byte, error) {
	if f.Box != nil {
		text, err := s.reader.Contents(f)
		ids, _ := formats.Marks(text)
		if err == nil && len(ids) == 0 && !isAllProse(string(text)) {
			err = errUnsortedBox
		}
		return text, err
	}
	head, err := s.reader.Read(f, archive.LargeBytes)
	if trouble := cmp.Or(formats.CheckDocument(head), f.Err); trouble != nil {
		return nil, trouble
	}
	if err != archive.TooLarge(archive.LargeBytes) {
		return head, err
	}
	if bytes.Contains(head, []byte{'\\'}) { // a long TeX document
		return s.reader.Read(f, formats.MaxAnswerBytes)
	}
	return head, nil
}
