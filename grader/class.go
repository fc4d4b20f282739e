package grader

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// keptSize bounds the states and moves of a machine that a class's results
// keep, so that a class of huge answers does not fill memory.
const keptSize = 2000

// A Submission is one student's work, not yet read.
type Submission struct {
	Identity

	// Read calls grade with one answer for each problem, in order, and returns
	// the files that answer none. Only one answer need be in memory at a time.
	Read func(grade func(Answer)) (unmatched []string)

	// ReadPosed is Read for an assignment with a [GivenAnswer]. Once the answers before it
	// are graded, posed returns a problem as it stands for this student, with their own
	// given machine. If ReadPosed is nil, Read is used.
	ReadPosed func(posed func(problem int) *Problem, grade func(Answer)) (unmatched []string)

	// PassedOver returns the files that the last Read set aside. It may be nil.
	PassedOver func() []PassedFile
}

// An Identity says whose work a submission is.
type Identity struct {
	ID   string // unique in the class
	Name string // may be empty
	Late bool

	// Aliases are other names by which a gradebook may know the student.
	Aliases []string
	// Upload is the name of one of the student's entries in a platform's
	// download, by which the platform takes feedback back.
	Upload string
	// Layout names the layout that the student's own entries have, and so the
	// kind of ID. In a mixed download it differs from student to student. If it
	// is empty, the student has the layout of the class.
	Layout string
}

// A Student is a graded [Submission], with a result for each problem in order.
type Student struct {
	Identity
	Results    []Result
	Unmatched  []string
	PassedOver []PassedFile
}

// Score returns the student's total.
func (s Student) Score() float64 {
	total := 0.0
	for i := range s.Results {
		total += s.Results[i].Score
	}
	return roundScore(total)
}

// AllCorrect reports whether every answer is correct.
func (s Student) AllCorrect() bool {
	return !slices.ContainsFunc(s.Results, func(r Result) bool { return r.Status != Correct })
}

// ForStudent returns s without what the problems' feedback levels hide.
func (s Student) ForStudent() Student {
	s.Results = slices.Clone(s.Results)
	for i, r := range s.Results {
		s.Results[i] = r.ForStudent()
	}
	return s
}

// Grade grades one student.
func (a *Assignment) Grade(work Submission) Student { return a.grade(work, false) }

func (a *Assignment) grade(work Submission, dropLarge bool) Student {
	s := Student{Identity: work.Identity, Results: make([]Result, 0, len(a.Problems))}
	posings := make([]memo[posing], len(a.Problems))
	posed := func(problem int) posing {
		return posings[problem].get(func() posing { return pose(a.Problems[problem], s.Results) })
	}
	grade := func(answer Answer) {
		r := posed(len(s.Results)).grade(answer)
		if m := r.Machine; dropLarge && m != nil && isLarge(m) {
			r.Machine = nil
		}
		s.Results = append(s.Results, r)
	}
	if work.ReadPosed != nil && slices.ContainsFunc(a.Problems, (*Problem).lacksGiven) {
		s.Unmatched = work.ReadPosed(func(problem int) *Problem { return posed(problem).own }, grade)
	} else {
		s.Unmatched = work.Read(grade)
	}
	if work.PassedOver != nil {
		s.PassedOver = work.PassedOver()
	}
	return s
}

func isLarge(m *automata.Machine) bool {
	size := m.Size() + len(m.Moves)
	for q := range m.States {
		size += (len(m.States[q].Name) + len(m.States[q].Label)) / 64
	}
	return size > keptSize
}

// GradeClass grades every submission on jobs goroutines, each of which calls
// done, unless that is nil, after each student. The students are in the order
// of the class. To save memory, results leave out machines with over 2,000
// states and moves.
func (a *Assignment) GradeClass(class []Submission, jobs int, done func()) []Student {
	students := make([]Student, len(class))
	var taken atomic.Int64
	var workers sync.WaitGroup
	for range max(1, min(jobs, len(class))) {
		workers.Go(func() {
			for i := int(taken.Add(1)) - 1; i < len(class); i = int(taken.Add(1)) - 1 {
				students[i] = a.grade(class[i], true)
				if done != nil {
					done()
				}
			}
		})
	}
	workers.Wait()
	return students
}
