// Package work turns the files that one student handed in into an answer for
// each problem. Every file ends up as an answer, as passed over for a reason, or
// as unmatched, and any other plausible choice travels with the answer.
//
// It reads only through package archive, so the files need not be on a disk.
package work

import (
	"path"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// maxAlternatives is how many unmatched files are tried as the answer to a problem.
const maxAlternatives = 8

// repositoryFiles come with a repository, and need not be listed as unmatched.
var repositoryFiles = []string{"README.md", "LICENSE", "result.json"}

// A HandIn is the files and folders that one student handed in.
type HandIn struct {
	ID         string
	Roots      []archive.File
	Earlier    []archive.File // from attempts that no longer count
	Skip       []string       // paths on disk that are not the student's
	Uploaded   bool           // each file was handed in by itself, and not in a folder that happened to hold it
	Repository bool           // the roots are clones, which hold more than answers
}

// A Work is a [HandIn] to be read for an assignment.
type Work struct {
	handIn     HandIn
	assignment *grader.Assignment
	matcher    *match.Matcher
	recurring  map[fingerprint]bool // through the class
	found      findings             // by the last read
}

// New returns the work in h. m must be the matcher for a.
func New(a *grader.Assignment, m *match.Matcher, h HandIn) *Work {
	return &Work{handIn: h, assignment: a, matcher: m}
}

// findings is what reading one student's work showed, besides the answers.
type findings struct {
	passed      []grader.PassedFile
	paths       [][]string // by problem: the files that bear on its answer
	onlyEarlier bool       // an earlier attempt has an answer that the latest lacks
	people      int        // how many people's work it seems to be; 0 if there is no answer
}

// Submission returns w as the grader takes it. The files are read when it asks for them.
func (w *Work) Submission(who grader.Identity) grader.Submission {
	return grader.Submission{
		Identity:   who,
		Read:       w.read,
		ReadPosed:  w.readPosed,
		PassedOver: func() []grader.PassedFile { return w.found.passed },
	}
}

// read is a [grader.Submission]'s Read.
func (w *Work) read(grade func(grader.Answer)) (unmatched []string) {
	return w.readPosed(func(problem int) *grader.Problem { return w.assignment.Problems[problem] }, grade)
}

// readPosed is a [grader.Submission]'s ReadPosed.
func (w *Work) readPosed(posed func(problem int) *grader.Problem, grade func(grader.Answer)) (unmatched []string) {
	r := archive.NewReader()
	defer r.Release()
	w.found = findings{paths: make([][]string, len(w.assignment.Problems))}
	earlier := w.sortEarlier(r)
	files, passed, err := r.Collect(w.handIn.Roots, w.handIn.Skip)
	if err != nil {
		for _, p := range w.assignment.Problems {
			grade(unreadAnswer(p, err))
		}
		return archive.PathsOf(w.handIn.Roots)
	}
	s := w.sort(r, files)
	allAnswered := true
	graded := make(map[string]bool, len(s.problems))
	for i := range s.problems {
		answer := s.answer(i)
		if own := posed(i); own != w.assignment.Problems[i] {
			r.ResetTotal() // reading the same files again must not use up what the student may hand in
			answer = w.withProblem(i, own).sort(r, files).answer(i)
		}
		if answer.Err == nil && !isAnswered(answer) && len(earlier[i]) > 0 {
			answer.Doubts = append(answer.Doubts, doubt.EarlierAnswer{Path: earlier[i][0].Path})
			w.found.onlyEarlier = true
		}
		allAnswered = allAnswered && isAnswered(answer) && !answer.Unnamed
		graded[answer.File] = true
		for _, file := range answer.Files {
			graded[file] = true
		}
		w.found.paths[i] = s.pathsBehind(i, answer, earlier[i])
		grade(answer)
	}
	unmatched = s.account(graded, allAnswered)
	w.found.passed = slices.Concat(w.found.passed, passed, s.passed)
	return unmatched
}

// withProblem returns the same work for an assignment in which one problem is replaced.
// Sorting already reads the sections of documents, so a new problem needs a new sorting.
func (w *Work) withProblem(i int, p *grader.Problem) *Work {
	assignment := *w.assignment
	assignment.Problems = slices.Clone(assignment.Problems)
	assignment.Problems[i] = p
	other := *w
	other.assignment = &assignment
	return &other
}

func isAnswered(a grader.Answer) bool {
	return a.Err == nil && (a.Machine != nil || a.Text != "" || a.ForPerson)
}

// sortEarlier passes over the files of earlier attempts, and returns them by problem.
func (w *Work) sortEarlier(r *archive.Reader) map[int][]archive.File {
	if len(w.handIn.Earlier) == 0 {
		return nil
	}
	files, _, err := r.Collect(w.handIn.Earlier, nil)
	if err != nil {
		files = slices.Clone(w.handIn.Earlier)
	}
	for _, f := range files {
		w.found.passed = append(w.found.passed, doubt.PassOver(f.Path, doubt.Earlier))
	}
	s := w.sort(r, files)
	byProblem := map[int][]archive.File{}
	for i, own := range s.problems {
		byProblem[i] = own.candidates
	}
	for _, f := range s.unmatched[:min(len(s.unmatched), maxAlternatives)] {
		for i, p := range w.assignment.Problems {
			if len(byProblem[i]) == 0 && mayAnswer(answerIn(r, p, f)) {
				byProblem[i] = []archive.File{f}
			}
		}
	}
	r.ResetTotal() // earlier attempts must not use up what the latest attempt may read
	return byProblem
}

// peopleBehind counts the people who seem to have made the files for one
// problem: each has a folder at the same depth, or their own start of the name.
func (s *sorting) peopleBehind(files []archive.File) int {
	if len(files) < 2 {
		return len(files)
	}
	type place struct{ folder, owner string }
	byDepth := map[int]map[place]bool{}
	most := 0
	for _, f := range files {
		if byDepth[f.Depth] == nil {
			byDepth[f.Depth] = map[place]bool{}
		}
		byDepth[f.Depth][place{folder: path.Dir(f.Path), owner: s.matcher.Owner(f.Name).Name}] = true
		most = max(most, len(byDepth[f.Depth]))
	}
	return most
}

// account passes over what needs no look among the files that were not graded,
// and returns the rest.
func (s *sorting) account(graded map[string]bool, allAnswered bool) (unmatched []string) {
	for _, own := range s.problems {
		for _, f := range own.candidates {
			if !graded[f.Path] {
				s.passOver(f, doubt.Beside)
				graded[f.Path] = true
			}
		}
	}
	for _, f := range s.unmatched {
		switch {
		case s.handIn.Repository && slices.Contains(repositoryFiles, f.Name):
			s.passOver(f, doubt.Handout)
		case f.Box != nil && allAnswered:
			s.passOver(f, doubt.Remark)
		default:
			unmatched = append(unmatched, f.Path)
		}
	}
	return unmatched
}
