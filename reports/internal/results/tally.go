package results

import (
	"math"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
)

// This file sums a class up for the instructor.

// A Tally counts the results for one problem.
type Tally struct {
	Correct, Wrong, Invalid, Missing, Undecided int
	Manual, Ungraded                            int // manual answers, and those of them that have no score yet
	Mean                                        float64
}

// Tally counts the results for the problem with the given index.
func (r *Report) Tally(problem int) Tally {
	var t Tally
	for _, s := range r.Students {
		result := &s.Results[problem]
		t.Mean += result.Score
		switch result.Status {
		case grader.Correct:
			t.Correct++
		case grader.Wrong:
			t.Wrong++
		case grader.Invalid:
			t.Invalid++
		case grader.Missing:
			t.Missing++
		case grader.Undecided:
			t.Undecided++
		case grader.Manual:
			t.Manual++
			if result.Pending() {
				t.Ungraded++
			}
		}
	}
	t.Mean = r.perStudent(t.Mean)
	return t
}

// A Task is something that the instructor must look at.
type Task struct {
	Student int // an index into the students, or Nobody
	Problem string
	Kind    TaskKind
	Text    string
}

// HasStudent reports whether t is about one student.
func (t Task) HasStudent() bool { return t.Student != Nobody }

// AboutClass reports whether t is a doubt about the whole class.
func (t Task) AboutClass() bool { return t.Kind == DoubtTask && !t.HasStudent() }

// Nobody is the student of a task about the whole class, or about a stray file.
const Nobody = -1

// A TaskKind is also the word and the style of a task on the instructor's page.
type TaskKind string

// The kinds of task.
const (
	DoubtTask     TaskKind = "doubt"
	UndecidedTask TaskKind = "undecided"
	InvalidTask   TaskKind = "invalid"
	UnmatchedTask TaskKind = "unmatched"
	OverrideTask  TaskKind = "override"
)

// Tasks lists what needs a person, the most pressing first.
func (r *Report) Tasks() []Task {
	var doubts, undecided, invalid, unmatched []Task
	for _, doubt := range r.Doubts {
		doubts = append(doubts, Task{Student: Nobody, Kind: DoubtTask, Text: doubt.String()})
	}
	for _, path := range r.Unmatched {
		unmatched = append(unmatched, Task{Student: Nobody, Kind: UnmatchedTask, Text: path})
	}
	for i, s := range r.Students {
		for j := range s.Results {
			result := &s.Results[j]
			about := func(kind TaskKind, text string) Task {
				return Task{Student: i, Problem: result.Problem.ID, Kind: kind, Text: text}
			}
			for _, doubt := range result.OpenDoubts() {
				doubts = append(doubts, about(DoubtTask, doubt.String()))
			}
			if result.Override != nil {
				continue
			}
			switch result.Status {
			case grader.Undecided:
				undecided = append(undecided, about(UndecidedTask, result.Error))
			case grader.Invalid:
				invalid = append(invalid, about(InvalidTask, result.Error))
			}
		}
		for _, path := range s.Unmatched {
			unmatched = append(unmatched, Task{Student: i, Kind: UnmatchedTask, Text: path})
		}
	}
	return slices.Concat(doubts, undecided, invalid, unmatched)
}

// Mean returns the mean total.
func (r *Report) Mean() float64 {
	sum := 0.0
	for _, s := range r.Students {
		sum += s.Score()
	}
	return r.perStudent(sum)
}

// perStudent divides a sum of scores among the class, to a hundredth.
func (r *Report) perStudent(sum float64) float64 {
	return math.Round(100*sum/float64(max(len(r.Students), 1))) / 100
}
