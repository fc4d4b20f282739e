package work

import (
	"errors"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file reads the answer to each problem out of a student's sorted files, with its rivals.

// answer reads the answer to one problem, with every other way to find it.
func (s *sorting) answer(problem int) grader.Answer {
	p := s.assignment.Problems[problem]
	if p.GradedByHand() {
		return s.forPerson(problem)
	}
	own := &s.problems[problem]
	a := s.choose(p, own.candidates)
	if (a.Err != nil || len(own.candidates) > 1) && s.dropStarters(p, own) {
		a = s.choose(p, own.candidates)
	}
	s.found.people = max(s.found.people, s.peopleBehind(own.candidates))
	if len(own.candidates) == 0 || errors.Is(a.Err, formats.ErrStub) {
		a = grader.Answer{File: a.File, Doubts: s.scanDoubts()}
		if s.whyUnread != nil {
			a = s.unread(p)
		} else if path, found := s.faultyText(p); found {
			a.Doubts = append(a.Doubts, doubt.InUnreadText{Path: path})
		}
	}
	for _, unsure := range own.unsure {
		// If the file is meant for the other problem, this one has no answer.
		a.Alternatives = append(a.Alternatives, grader.Alternative{Doubt: unsure})
	}
	for _, unclear := range own.unclear {
		a.Alternatives = append(a.Alternatives, unlessFullMarks(unclear))
	}
	for _, f := range s.otherFiles(problem, isAnswered(a)) {
		if other := s.answerIn(p, f); other.Err == nil {
			alternative := grader.Alternative{Answer: other, Doubt: doubt.OtherFile{Path: f.Path}, OnlyIfHigher: true}
			a.Alternatives = append(a.Alternatives, alternative)
		}
	}
	if isAnswered(a) {
		a.Alternatives = append(a.Alternatives, s.misnamed(problem)...)
	}
	return a
}

// misnamed returns the readings of small unmatched files whose names say nothing of a problem that has
// its own file. Such a file may be scratch work, so it matters only if it is right.
func (s *sorting) misnamed(problem int) []grader.Alternative {
	var alternatives []grader.Alternative
	for _, f := range s.unmatched[:min(len(s.unmatched), maxAlternatives)] {
		if len(s.problems) == 1 || s.matcher.Mentions(f.Name, problem) || !f.IsSmall() {
			continue
		}
		if other := s.answerIn(s.assignment.Problems[problem], f); contentOf(other) == holdsAnswer {
			alternatives = append(alternatives, grader.Alternative{
				Answer: other, Doubt: doubt.OtherFile{Path: f.Path}, OnlyIfHigher: true, OnlyIfRight: true,
			})
		}
	}
	return alternatives
}

// dropStarters passes over the candidates that are starter files, and reports whether there were any.
func (s *sorting) dropStarters(p *grader.Problem, own *problemFiles) bool {
	before := len(own.candidates)
	own.candidates = slices.DeleteFunc(own.candidates, func(f archive.File) bool {
		// A stub stays, so that the student is told which file to fill in.
		starter := s.isStarter(f, []*grader.Problem{p}) && !errors.Is(s.answerIn(p, f).Err, formats.ErrStub)
		if starter {
			s.passOver(f, doubt.Starter)
		}
		return starter
	})
	return len(own.candidates) < before
}

// otherFiles returns the files that were not taken for a problem, but may be meant for it.
func (s *sorting) otherFiles(problem int, answered bool) []archive.File {
	files := s.problems[problem].others
	for _, f := range s.unmatched {
		if !answered || len(s.problems) == 1 || s.matcher.Mentions(f.Name, problem) {
			files = append(files, f)
		}
	}
	return files[:min(len(files), maxAlternatives)]
}
