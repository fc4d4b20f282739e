package submissions

import (
	"errors"
	"path"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// maxAlternatives is how many unmatched files are tried as the answer to a problem.
const maxAlternatives = 8

// repositoryFiles come with a repository, and need not be listed as unmatched.
var repositoryFiles = []string{"README.md", "LICENSE", "result.json"}

// A work is the files and folders that one student handed in.
type work struct {
	assignment *grader.Assignment
	matcher    *match.Matcher
	recurring  map[fingerprint]bool // through the class

	id         string
	roots      []file
	earlier    []file   // from attempts that no longer count
	skip       []string // paths on disk that are not the student's
	uploaded   bool     // each file was handed in by itself, and not in a folder that happened to hold it
	repository bool

	found findings // by the last read
}

// findings is what reading one student's work showed, besides the answers.
type findings struct {
	passed      []grader.PassedFile
	onlyEarlier bool // an earlier attempt has an answer that the latest lacks
	people      int  // how many people's work it seems to be; 0 if there is no answer
}

func (w *work) submission(who grader.Identity) grader.Submission {
	return grader.Submission{
		Identity:   who,
		Read:       w.read,
		PassedOver: func() []grader.PassedFile { return w.found.passed },
	}
}

// read is a [grader.Submission]'s Read.
func (w *work) read(grade func(grader.Answer)) (unmatched []string) {
	r := newReader()
	defer r.release()
	w.found = findings{}
	earlier := w.sortEarlier(r)
	walk := &walk{reader: r, skip: w.skip}
	files, err := walk.collect(w.roots)
	if err != nil {
		for range w.assignment.Problems {
			grade(grader.Answer{Err: err})
		}
		return pathsOf(w.roots)
	}
	s := w.sort(r, files)
	allAnswered := true
	graded := map[string]bool{}
	for i := range s.problems {
		answer := s.answer(i)
		if answer.Err == nil && !isAnswered(answer) && len(earlier[i].candidates) > 0 {
			answer.Doubts = append(answer.Doubts, earlierAnswer{earlier[i].candidates[0].path})
			w.found.onlyEarlier = true
		}
		allAnswered = allAnswered && isAnswered(answer)
		graded[answer.File] = true
		grade(answer)
	}
	unmatched = s.account(graded, allAnswered)
	w.found.passed = slices.Concat(w.found.passed, walk.passed, s.passed)
	return unmatched
}

func isAnswered(a grader.Answer) bool {
	return a.Machine != nil || a.Text != ""
}

// sortEarlier passes over the files of earlier attempts, and returns them by problem.
func (w *work) sortEarlier(r *reader) []problemFiles {
	if len(w.earlier) == 0 {
		return make([]problemFiles, len(w.assignment.Problems))
	}
	files, err := (&walk{reader: r}).collect(w.earlier)
	if err != nil {
		files = slices.Clone(w.earlier)
	}
	for _, f := range files {
		w.found.passed = append(w.found.passed, grader.PassedFile{Path: f.path, Reason: reasonEarlier})
	}
	s := w.sort(r, files)
	problems := s.problems
	for _, f := range s.unmatched[:min(len(s.unmatched), maxAlternatives)] {
		for i, p := range w.assignment.Problems {
			if len(problems[i].candidates) == 0 && contentOf(r.answer(p, f)) == holdsAnswer {
				problems[i].candidates = []file{f}
			}
		}
	}
	r.total = 0 // they must not use up what the latest attempt may read
	return problems
}

// answer reads the answer to one problem, with every other way to find it.
func (s *sorting) answer(problem int) grader.Answer {
	p := s.assignment.Problems[problem]
	own := &s.problems[problem]
	a := s.reader.choose(p, own.candidates)
	if (a.Err != nil || len(own.candidates) > 1) && s.dropStarters(p, own) {
		a = s.reader.choose(p, own.candidates)
	}
	s.found.people = max(s.found.people, s.peopleBehind(own.candidates))
	if len(own.candidates) == 0 || errors.Is(a.Err, formats.ErrStub) {
		a = grader.Answer{File: a.File}
		if s.whyUnread != nil {
			a = grader.Answer{File: s.unreadable.path, Err: s.whyUnread(p)}
		}
	}
	for _, doubt := range own.unsure {
		a.Alternatives = append(a.Alternatives, grader.Alternative{Doubt: doubt}) // which leaves it missing
	}
	for _, f := range s.otherFiles(problem, isAnswered(a)) {
		if other := s.reader.answer(p, f); other.Err == nil {
			alternative := grader.Alternative{Answer: other, Doubt: otherFile{f.path}, OnlyIfHigher: true}
			a.Alternatives = append(a.Alternatives, alternative)
		}
	}
	return a
}

// dropStarters passes over the candidates that are starter files, and reports whether there were any.
func (s *sorting) dropStarters(p *grader.Problem, own *problemFiles) bool {
	before := len(own.candidates)
	own.candidates = slices.DeleteFunc(own.candidates, func(f file) bool {
		// A stub stays, so that the student is told which file to fill in.
		starter := s.isStarter(f, []*grader.Problem{p}) && !errors.Is(s.reader.answer(p, f).Err, formats.ErrStub)
		if starter {
			s.passOver(f, reasonStarter)
		}
		return starter
	})
	return len(own.candidates) < before
}

// otherFiles returns the files that were not taken for a problem, but may be meant for it.
func (s *sorting) otherFiles(problem int, answered bool) []file {
	files := s.problems[problem].others
	for _, f := range s.unmatched {
		if !answered || len(s.problems) == 1 || s.matcher.Mentions(f.name, problem) {
			files = append(files, f)
		}
	}
	return files[:min(len(files), maxAlternatives)]
}

// peopleBehind counts the people who seem to have made the files for one
// problem: each has a folder at the same depth, or their own start of the name.
func (s *sorting) peopleBehind(files []file) int {
	if len(files) < 2 {
		return len(files)
	}
	type place struct{ folder, owner string }
	byDepth := map[int]map[place]bool{}
	most := 0
	for _, f := range files {
		if byDepth[f.depth] == nil {
			byDepth[f.depth] = map[place]bool{}
		}
		byDepth[f.depth][place{path.Dir(f.path), s.matcher.Owner(f.name).Name}] = true
		most = max(most, len(byDepth[f.depth]))
	}
	return most
}

// account passes over what needs no look among the files that were not graded,
// and returns the rest.
func (s *sorting) account(graded map[string]bool, allAnswered bool) (unmatched []string) {
	for _, own := range s.problems {
		for _, f := range own.candidates {
			if !graded[f.path] {
				s.passOver(f, reasonBeside)
				graded[f.path] = true
			}
		}
	}
	for _, f := range s.unmatched {
		switch {
		case s.repository && slices.Contains(repositoryFiles, f.name):
			s.passOver(f, reasonHandout)
		case f.box != nil && allAnswered:
			s.passOver(f, reasonRemark)
		default:
			unmatched = append(unmatched, f.path)
		}
	}
	return unmatched
}
