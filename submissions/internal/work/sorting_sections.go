package work

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// This file gives the sections of a document to their problems.

// takeSections makes f a candidate for each problem that it has a section for.
// It reports whether f is read by sections.
func (s *sorting) takeSections(f archive.File, placement match.Placement) bool {
	named := s.matcher.Mentioned(f.Name)
	switch {
	case len(placement.Problems) > 0:
		named = placement.Problems[0]
	case len(s.problems) == 1:
		named = 0
	case f.Box != nil:
		named = match.None
	}
	divided := divide(s.reader, s.assignment.Problems, f, named)
	if len(divided.answers) == 0 || divided.read == 0 && s.mayBeHandout(f) {
		return false
	}
	s.wholes = append(s.wholes, f)
	if divided.hasPicture && s.whyUnread == nil {
		s.unreadable = f
		s.whyUnread = func(*grader.Problem) error { return archive.FileError(f.Name, errPictureInDocument) }
	}
	for problem, p := range s.assignment.Problems {
		own := &s.problems[problem]
		a, found := divided.answers[p]
		if divided.unclear {
			own.unclear = append(own.unclear, doubt.UnclearNumbering{Path: f.Path})
		}
		if found {
			own.candidates = append(own.candidates, f)
			s.sections[sectionKey{path: f.Path, problem: p}] = a
		}
	}
	return true
}

// mayBeHandout reports whether f, in which no answer could be read, may hold no attempt at one.
func (s *sorting) mayBeHandout(f archive.File) bool {
	return !IsDocument(f) || slices.Contains(repositoryFiles, f.Name) || s.isStarter(f, nil)
}

// cutUnreadable looks for headings in the files that are named for a problem and
// do not read as its answer, if some other problem has no file.
func (s *sorting) cutUnreadable() {
	if !slices.ContainsFunc(s.problems, func(own problemFiles) bool { return len(own.candidates) == 0 }) {
		return
	}
	for problem, p := range s.assignment.Problems {
		own := &s.problems[problem]
		if len(own.candidates) != 1 || IsDocument(own.candidates[0]) || s.isReadable(p, own.candidates[0]) {
			continue
		}
		f := own.candidates[0]
		_, isCut := s.sections[sectionKey{path: f.Path, problem: p}]
		if !isCut && s.takeSections(f, match.Placement{Problems: []int{problem}}) {
			own.candidates = own.candidates[1:]
		}
	}
}

// takeUnmarked takes the sections of a document with "% problem:" marks that no mark speaks of.
func (s *sorting) takeUnmarked(f archive.File, marked []int) {
	if len(marked) == len(s.problems) {
		return
	}
	divided := divide(s.reader, s.assignment.Problems, f, match.None)
	for problem, p := range s.assignment.Problems {
		a := divided.answers[p]
		ids, _ := formats.Marks([]byte(a.Text))
		if isAnswered(a) && len(ids) == 0 && !divided.unclear && !slices.Contains(marked, problem) {
			s.problems[problem].candidates = append(s.problems[problem].candidates, f)
			s.sections[sectionKey{path: f.Path, problem: p}] = a
		}
	}
}

// faultyText finds a file in which the missing answer to p may stand under a heading that was not
// recognised. It has a section that could not be read, or is unmatched and looks like a faulty answer.
func (s *sorting) faultyText(p *grader.Problem) (path string, found bool) {
	for _, f := range s.wholes {
		hasFaultySection := func(other *grader.Problem) bool {
			section, isCut := s.sections[sectionKey{path: f.Path, problem: other}]
			return isCut && contentOf(section) == holdsFaultyAnswer
		}
		_, hasOwnSection := s.sections[sectionKey{path: f.Path, problem: p}]
		if !hasOwnSection && slices.ContainsFunc(s.assignment.Problems, hasFaultySection) {
			return f.Path, true
		}
	}
	for _, f := range s.unmatched[:min(len(s.unmatched), maxAlternatives)] {
		isText := f.Box == nil && (IsDocument(f) || match.HasAnswerExtension(f.Name))
		if isText && !slices.Contains(repositoryFiles, f.Name) && contentOf(s.answerIn(p, f)) == holdsFaultyAnswer {
			return f.Path, true
		}
	}
	return "", false
}

// A sectionKey names what one file holds for one problem.
type sectionKey struct {
	path    string
	problem *grader.Problem
}

// answerIn reads the section of f that answers p, or all of f if it was not cut.
func (s *sorting) answerIn(p *grader.Problem, f archive.File) grader.Answer {
	if a, found := s.sections[sectionKey{path: f.Path, problem: p}]; found {
		return a
	}
	if a, found := s.tried[sectionKey{path: f.Path, problem: p}]; found {
		return a
	}
	return answerIn(s.reader, p, f)
}

// isReadable reports whether f holds an answer to p. It keeps a small machine, which is about to be needed.
func (s *sorting) isReadable(p *grader.Problem, f archive.File) bool {
	const small = 200 // states and moves
	a := s.answerIn(p, f)
	if a.Err == nil && a.Machine != nil && len(a.Machine.States)+len(a.Machine.Moves) <= small {
		s.tried[sectionKey{path: f.Path, problem: p}] = a
	}
	return a.Err == nil
}
