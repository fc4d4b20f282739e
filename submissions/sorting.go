package submissions

import (
	"bytes"
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// A sorting is one student's files by problem. Each file is a candidate for
// some problem, or unmatched, or passed over.
type sorting struct {
	*work
	reader *reader

	problems  []problemFiles
	unmatched []file
	passed    []grader.PassedFile

	// unreadable is the first unmatched file that may hold the answers which
	// were not found, and whyUnread says why it gives none to a problem.
	unreadable file
	whyUnread  func(p *grader.Problem) error
}

// problemFiles holds the files that bear on one problem.
type problemFiles struct {
	candidates []file
	others     []file         // placed elsewhere, though they may be meant for this problem
	unsure     []otherProblem // candidates that may be meant for another
}

func (w *work) sort(r *reader, files []file) *sorting {
	s := &sorting{work: w, reader: r, problems: make([]problemFiles, len(w.assignment.Problems))}
	files = slices.DeleteFunc(files, s.passOverUnread)
	names := make([]match.File, len(files))
	for i, f := range files {
		if f.box == nil {
			names[i] = f.forMatching()
		}
	}
	for i, placement := range w.matcher.Place(names) {
		s.place(files[i], placement)
	}
	if len(s.problems) == 1 {
		s.takeAnyName()
	} else {
		s.takeMentions()
	}
	return s
}

func (s *sorting) passOver(f file, reason string) {
	s.passed = append(s.passed, grader.PassedFile{Path: f.path, Reason: reason})
}

// passOverUnread sets f aside if the spec ignores it or it is an empty text
// box, and reports whether it did.
func (s *sorting) passOverUnread(f file) bool {
	if f.box == nil {
		ignored := s.matcher.Ignores(f.forMatching())
		if ignored {
			s.passOver(f, reasonIgnored)
		}
		return ignored
	}
	text, err := s.reader.contents(f)
	empty := err == nil && len(bytes.TrimSpace(text)) == 0
	if empty {
		s.passOver(f, reasonEmptyBox)
	}
	return empty
}

func (s *sorting) place(f file, placement match.Placement) {
	problems := placement.Problems
	var whyUnread func(p *grader.Problem) error
	if len(problems) == 0 && len(s.unmatched) < maxInspected || mayHaveMarks(f) {
		var marked []int
		marked, whyUnread = s.inspect(f)
		if len(marked) > 0 {
			problems = marked
			placement = match.Placement{}
		}
	}
	if len(problems) == 0 && s.isStarter(f, s.assignment.Problems) {
		s.passOver(f, reasonStarter)
		return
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
			own.unsure = append(own.unsure, otherProblem{f.path, s.assignment.Problems[placement.Others[0]].ID})
		}
	}
	for _, problem := range placement.Others {
		s.problems[problem].others = append(s.problems[problem].others, f)
	}
}

func mayHaveMarks(f file) bool {
	ext := path.Ext(f.name)
	return strings.EqualFold(ext, ".tex") || strings.EqualFold(ext, ".md")
}

// inspect looks into a file whose name may not tell all. It returns the
// problems that the file's marks name. If the file may hold other answers that
// cannot be read from it, whyUnread says so for a given problem.
func (s *sorting) inspect(f file) (marked []int, whyUnread func(p *grader.Problem) error) {
	data, err := s.readForMarks(f)
	if err != nil {
		return nil, func(p *grader.Problem) error {
			return fmt.Errorf("no file is named for %s, but the answer may be in %w", p.ID, fileError(f.name, err))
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
		return marked, func(p *grader.Problem) error { return fileError(f.name, formats.AskForMark(p.ID)) }
	}
	return marked, nil
}

var errUnsortedBox = fmt.Errorf("the text box does not say which problem it answers: %w", formats.ErrByHand)

// readForMarks reads as much of f as could hold marks. It fails if only a
// person can tell what f holds.
func (s *sorting) readForMarks(f file) ([]byte, error) {
	if f.box != nil {
		text, err := s.reader.contents(f)
		if ids, _ := formats.Marks(text); err == nil && len(ids) == 0 && !isAllProse(string(text)) {
			err = errUnsortedBox
		}
		return text, err
	}
	head, err := s.reader.read(f, largeBytes)
	if trouble := cmp.Or(formats.CheckDocument(head), f.err); trouble != nil {
		return nil, trouble
	}
	if err != tooLarge(largeBytes) {
		return head, err
	}
	if bytes.Contains(head, []byte{'\\'}) { // a long TeX document
		return s.reader.read(f, formats.MaxAnswerBytes)
	}
	return head, nil
}

// isStarter reports whether f recurs through the class, and holds no answer to
// any of problems. A faulty answer that many share is still an answer.
func (s *sorting) isStarter(f file, problems []*grader.Problem) bool {
	if len(s.recurring) == 0 || f.box != nil {
		return false
	}
	head, _ := s.reader.read(f, largeBytes) // the start is enough
	if !s.recurring[fingerprintOf(head)] {
		return false
	}
	isSentences := hasProse(string(head))
	return !slices.ContainsFunc(problems, func(p *grader.Problem) bool {
		switch contentOf(s.reader.answer(p, f)) {
		case holdsAnswer:
			return true
		case holdsFaultyAnswer:
			return !isSentences && len(problems) == 1
		case holdsDocument:
			return s.uploaded && f.depth <= 1 // every member of a group may upload the same photo
		}
		return false
	})
}

// takeAnyName lets a file of any name answer an assignment's only problem, if
// no file that is named for it holds an answer.
func (s *sorting) takeAnyName() {
	p := s.assignment.Problems[0]
	own := &s.problems[0]
	isAttempt := func(f file) bool {
		return contentOf(s.reader.answer(p, f)) >= holdsFaultyAnswer && !s.isStarter(f, s.assignment.Problems)
	}
	if len(s.unmatched) == 0 || slices.ContainsFunc(own.candidates, isAttempt) {
		return
	}
	s.unmatched = slices.DeleteFunc(s.unmatched, func(f file) bool {
		if f.box == nil && s.matcher.IsSibling(f.name) && match.Stem(f.name) != s.id {
			return false
		}
		// A folder may hold anything, but each upload was meant for this assignment.
		if !s.uploaded && !s.looksLikeAnswer(p, f) {
			return false
		}
		own.candidates = append(own.candidates, f)
		return true
	})
}

// takeMentions lets a file such as q1_final.fa answer a problem that has no
// file of the student's, if no other file mentions that problem.
func (s *sorting) takeMentions() {
	for problem, p := range s.assignment.Problems {
		var mentions []file
		for _, f := range s.unmatched {
			if f.box == nil && s.matcher.Mentioned(f.name) == problem {
				mentions = append(mentions, f)
			}
		}
		own := &s.problems[problem]
		isStudents := func(f file) bool { return !s.isStarter(f, []*grader.Problem{p}) }
		if len(mentions) != 1 || slices.ContainsFunc(own.candidates, isStudents) {
			continue
		}
		taken := mentions[0]
		if contentOf(s.reader.answer(p, taken)) != holdsAnswer {
			continue
		}
		own.candidates = append(own.candidates, taken)
		s.unmatched = slices.DeleteFunc(s.unmatched, func(f file) bool { return f.path == taken.path })
		// The name may mislead, as hw2_final.fa does where the problems are 1 and 2.
		for other := range s.problems {
			if other != problem {
				s.problems[other].others = append(s.problems[other].others, taken)
			}
		}
	}
}

func (s *sorting) looksLikeAnswer(p *grader.Problem, f file) bool {
	if f.err != nil {
		return false
	}
	held := contentOf(s.reader.answer(p, f))
	return held == holdsAnswer || held == holdsFaultyAnswer && !slices.Contains(repositoryFiles, f.name)
}
