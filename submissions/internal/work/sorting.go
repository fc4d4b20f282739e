package work

import (
	"bytes"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// maxInspected is how many files that match no problem are looked into.
const maxInspected = 100

// A sorting is one student's files by problem. Each file is a candidate for
// some problem, or unmatched, or passed over.
type sorting struct {
	*Work
	reader *archive.Reader

	problems  []problemFiles
	unmatched []archive.File
	wholes    []archive.File // those that were read by their headings or marks
	passed    []grader.PassedFile
	sections  map[sectionKey]grader.Answer // of the files that were cut
	tried     map[sectionKey]grader.Answer // small answers that were read while sorting

	// unreadable is the first unmatched file that may hold the answers which
	// were not found, and whyUnread says why it gives none to a problem.
	unreadable archive.File
	whyUnread  func(p *grader.Problem) error
}

// problemFiles holds the files that bear on one problem.
type problemFiles struct {
	candidates []archive.File
	others     []archive.File       // placed elsewhere, though they may be meant for this problem
	unsure     []doubt.OtherProblem // candidates that may be meant for another
	unclear    []doubt.UnclearNumbering
}

func (w *Work) sort(r *archive.Reader, files []archive.File) *sorting {
	s := &sorting{Work: w, reader: r, problems: make([]problemFiles, len(w.assignment.Problems))}
	s.sections = map[sectionKey]grader.Answer{}
	s.tried = map[sectionKey]grader.Answer{}
	kept := make([]int, 0, len(files))
	names := make([]match.File, 0, len(files))
	for i, f := range files {
		if s.passOverUnread(f) {
			continue
		}
		var name match.File // a text box has none
		if f.Box == nil {
			name = ForMatching(f)
		}
		kept = append(kept, i)
		names = append(names, name)
	}
	for i, placement := range w.matcher.Place(names) {
		s.place(files[kept[i]], placement)
	}
	if len(s.problems) == 1 {
		s.takeAnyName()
	} else {
		s.cutUnreadable()
		s.takeMentions()
	}
	return s
}

func (s *sorting) passOver(f archive.File, why doubt.Reason) {
	s.passed = append(s.passed, doubt.PassOver(f.Path, why))
}

// passOverUnread sets f aside if the spec ignores it, or it is the workbench
// or an empty text box, and reports whether it did.
func (s *sorting) passOverUnread(f archive.File) bool {
	if f.Box == nil && IsWorkbench(f) {
		s.passOver(f, doubt.Page)
		return true
	}
	if f.Box == nil {
		ignored := s.matcher.Ignores(ForMatching(f))
		if ignored {
			s.passOver(f, doubt.Ignored)
		}
		return ignored
	}
	text, err := s.reader.Contents(f)
	empty := err == nil && len(bytes.TrimSpace(text)) == 0
	if empty {
		s.passOver(f, doubt.EmptyBox)
	}
	return empty
}

func (s *sorting) place(f archive.File, placement match.Placement) {
	problems := placement.Problems
	var whyUnread func(p *grader.Problem) error
	var marked []int
	isOpen := len(problems) == 0 && len(s.unmatched) < maxInspected
	if isOpen || MayHaveMarks(f) {
		marked, whyUnread = s.inspect(f)
		if len(marked) > 0 {
			problems = marked
			placement = match.Placement{}
			s.takeUnmarked(f, marked)
			s.wholes = append(s.wholes, f)
		}
	}
	if len(marked) == 0 && (isOpen || len(problems) > 0 && IsDocument(f)) && s.takeSections(f, placement) {
		return
	}
	if len(problems) == 0 && s.isStarter(f, s.assignment.Problems) {
		s.passOver(f, doubt.Starter)
		return
	}
	if len(problems) == 0 && s.pageOf(f) != match.None {
		problems = []int{s.pageOf(f)}
		whyUnread = nil
	}
	if whyUnread != nil && s.whyUnread == nil && len(placement.Problems) == 0 {
		s.unreadable = f
		s.whyUnread = whyUnread
	}
	if len(problems) == 0 {
		s.unmatched = append(s.unmatched, f)
	}
	for _, problem := range problems {
		own := &s.problems[problem]
		own.candidates = append(own.candidates, f)
		if placement.Unsure {
			rival := s.assignment.Problems[placement.Others[0]]
			own.unsure = append(own.unsure, doubt.OtherProblem{Path: f.Path, Problem: rival.ID})
		}
	}
	for _, problem := range placement.Others {
		s.problems[problem].others = append(s.problems[problem].others, f)
	}
}

// isStarter reports whether f recurs through the class, and holds no answer to
// any of problems. A faulty answer that many share is still an answer.
func (s *sorting) isStarter(f archive.File, problems []*grader.Problem) bool {
	if len(s.recurring) == 0 || f.Box != nil {
		return false
	}
	head, _ := s.reader.Read(f, archive.LargeBytes) // the start is enough
	if !s.recurring[fingerprintOf(head)] {
		return false
	}
	isSentences := hasProse(string(head))
	return !slices.ContainsFunc(problems, func(p *grader.Problem) bool {
		switch contentOf(s.answerIn(p, f)) {
		case holdsAnswer:
			return true
		case holdsFaultyAnswer:
			return !isSentences && len(problems) == 1
		case holdsDocument:
			return s.handIn.Uploaded && f.Depth <= 1 // every member of a group may upload the same photo
		}
		return false
	})
}

// takeAnyName lets a file of any name answer an assignment's only problem, if
// no file that is named for it holds an answer.
func (s *sorting) takeAnyName() {
	p := s.assignment.Problems[0]
	own := &s.problems[0]
	isAttempt := func(f archive.File) bool {
		return contentOf(s.answerIn(p, f)) >= holdsFaultyAnswer && !s.isStarter(f, s.assignment.Problems)
	}
	if len(s.unmatched) == 0 || slices.ContainsFunc(own.candidates, isAttempt) {
		return
	}
	s.unmatched = slices.DeleteFunc(s.unmatched, func(f archive.File) bool {
		if f.Box == nil && s.matcher.IsSibling(f.Name) && match.Stem(f.Name) != s.handIn.ID {
			return false
		}
		// A folder may hold anything, but each upload was meant for this assignment.
		if !s.handIn.Uploaded && !s.looksLikeAnswer(p, f) {
			return false
		}
		own.candidates = append(own.candidates, f)
		return true
	})
}

// takeMentions lets a file such as q1_final.fa or problem1.fa answer a problem that has no
// file of the student's, if no other file mentions that problem.
func (s *sorting) takeMentions() {
	for problem, p := range s.assignment.Problems {
		var mentions []archive.File
		for _, f := range s.unmatched {
			if f.Box == nil && (s.matcher.Mentioned(f.Name) == problem || s.matcher.Numbered(f.Name) == problem) {
				mentions = append(mentions, f)
			}
		}
		own := &s.problems[problem]
		isStudents := func(f archive.File) bool { return !s.isStarter(f, []*grader.Problem{p}) }
		if len(mentions) != 1 || slices.ContainsFunc(own.candidates, isStudents) {
			continue
		}
		taken := mentions[0]
		if contentOf(s.answerIn(p, taken)) != holdsAnswer {
			continue
		}
		own.candidates = append(own.candidates, taken)
		s.unmatched = slices.DeleteFunc(s.unmatched, func(f archive.File) bool { return f.Path == taken.Path })
		// The name may mislead, as hw2_final.fa does where the problems are 1 and 2.
		for other := range s.problems {
			if other != problem {
				s.problems[other].others = append(s.problems[other].others, taken)
			}
		}
	}
}

func (s *sorting) looksLikeAnswer(p *grader.Problem, f archive.File) bool {
	if f.Err != nil {
		return false
	}
	held := contentOf(s.answerIn(p, f))
	return held == holdsAnswer || held == holdsFaultyAnswer && !slices.Contains(repositoryFiles, f.Name)
}

// ForMatching returns what package match needs to know about f.
func ForMatching(f archive.File) match.File {
	return match.File{Path: f.Path, Name: f.Name, Depth: f.Depth, Renamed: f.Renamed}
}
