package work

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// This file gathers what a person must see to grade a manual problem. Nothing is
// refused or chosen between: several files are the pages of one answer.

// forPerson returns the answer to a manual problem.
func (s *sorting) forPerson(problem int) grader.Answer {
	p := s.assignment.Problems[problem]
	own := s.problems[problem].candidates
	a := s.gather(p, own)
	if a.ForPerson {
		for _, f := range s.unmatched {
			if f.Box == nil && s.matcher.Mentions(f.Name, problem) {
				a.Files = append(a.Files, f.Path)
			}
		}
		return a
	}
	if elsewhere := s.gather(p, s.mayHold(problem)); elsewhere.ForPerson {
		elsewhere.Unnamed = true
		return elsewhere
	}
	if len(own) > 0 {
		a.File = own[0].Path
	}
	return a
}

// gather joins those of files that are not blank into one answer.
func (s *sorting) gather(p *grader.Problem, files []archive.File) grader.Answer {
	var all grader.Answer
	var texts []string
	for _, f := range files {
		if slices.Contains(all.Files, f.Path) {
			continue
		}
		if len(all.Files) >= maxAlternatives { // the rest are listed, and not read
			all.Files = append(all.Files, f.Path)
			continue
		}
		a := s.answerIn(p, f)
		if !a.ForPerson {
			continue
		}
		all.Files = append(all.Files, f.Path)
		if a.Text != "" {
			texts = append(texts, a.Text)
		}
	}
	if len(all.Files) > 0 {
		all.ForPerson = true
		all.File = all.Files[0]
		all.Text = strings.Join(texts, "\n\n")
	}
	return all
}

// mayHold returns the files that are not named for a manual problem, but may hold its answer.
func (s *sorting) mayHold(problem int) []archive.File {
	files := slices.Concat(s.problems[problem].others, s.unmatched, s.wholes)
	for other := range s.problems {
		files = append(files, s.looseScans(other)...)
	}
	return files
}

// looseScans returns the scans that were taken for a problem, but may be all of
// the homework, as hw1.pdf may though its name fits problem 1.
func (s *sorting) looseScans(problem int) []archive.File {
	var scans []archive.File
	for _, f := range s.problems[problem].candidates {
		if s.matcher.Named(match.Stem(f.Name)) == match.None && s.pageOf(f) == match.None && s.isScan(f) {
			scans = append(scans, f)
		}
	}
	return scans
}

// scanDoubts returns the doubt about a missing answer that may be in the scan of a manual problem.
func (s *sorting) scanDoubts() []grader.Doubt {
	for problem, p := range s.assignment.Problems {
		if !p.GradedByHand() {
			continue
		}
		if scans := s.looseScans(problem); len(scans) > 0 {
			return []grader.Doubt{doubt.InScan{Path: scans[0].Path}}
		}
	}
	return nil
}

func (s *sorting) isScan(f archive.File) bool {
	head, _ := s.reader.Read(f, archive.LargeBytes) // the start is enough
	return formats.CheckDocument(head) != nil
}

// pageOf returns the manual problem that a name such as proof_page2.jpg
// mentions, or [match.None]. A bare number may as well be that of the homework or the page.
func (s *sorting) pageOf(f archive.File) int {
	problem := s.matcher.Mentioned(f.Name)
	if f.Box != nil || problem == match.None {
		return match.None
	}
	p := s.assignment.Problems[problem]
	if !p.GradedByHand() || !strings.ContainsFunc(p.ID, unicode.IsLetter) {
		return match.None
	}
	return problem
}

// unread returns the answer to a problem without a file, when some file could not be read.
// If a manual problem accounts for that file, the answer is only in doubt.
func (s *sorting) unread(p *grader.Problem) grader.Answer {
	err := s.whyUnread(p)
	for problem, other := range s.assignment.Problems {
		isOpen := other.GradedByHand() && errors.Is(err, formats.ErrByHand)
		if isOpen && slices.Contains(s.forPerson(problem).Files, s.unreadable.Path) {
			return grader.Answer{Doubts: []grader.Doubt{doubt.InScan{Path: s.unreadable.Path}}}
		}
	}
	return grader.Answer{File: s.unreadable.Path, Err: err}
}

// unreadAnswer returns the answer to p in a file that could not be read. A person may yet open it.
func unreadAnswer(p *grader.Problem, err error) grader.Answer {
	a := grader.Answer{Err: err}
	if p.GradedByHand() && contentOf(a) != holdsNothing {
		return grader.Answer{ForPerson: true}
	}
	return a
}
