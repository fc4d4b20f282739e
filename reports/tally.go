package reports

import (
	"math"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
)

// This file sums a class up for the instructor.

// A tally counts the results for one problem.
type tally struct {
	Correct, Wrong, Invalid, Missing, Undecided int
	Mean                                        float64
}

func (r *Report) tally(problem int) tally {
	var t tally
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
		}
	}
	t.Mean = r.perStudent(t.Mean)
	return t
}

// A task is something that the instructor must look at.
type task struct {
	Student int // or nobody
	Problem string
	Kind    taskKind
	Text    string
}

// nobody is the student of a task about the whole class, or about a stray file.
const nobody = -1

// A taskKind is also the word and the style of a task on the instructor's page.
type taskKind string

const (
	doubtTask     taskKind = "doubt"
	undecidedTask taskKind = "undecided"
	invalidTask   taskKind = "invalid"
	unmatchedTask taskKind = "unmatched"
	overrideTask  taskKind = "override"
)

// tasks lists what needs a person, the most pressing first.
func (r *Report) tasks() []task {
	var doubts, undecided, invalid, unmatched []task
	for _, doubt := range r.Doubts {
		doubts = append(doubts, task{Student: nobody, Kind: doubtTask, Text: doubt.String()})
	}
	for _, path := range r.Unmatched {
		unmatched = append(unmatched, task{Student: nobody, Kind: unmatchedTask, Text: path})
	}
	for i, s := range r.Students {
		for j := range s.Results {
			result := &s.Results[j]
			about := func(kind taskKind, text string) task {
				return task{Student: i, Problem: result.Problem.ID, Kind: kind, Text: text}
			}
			for _, doubt := range result.OpenDoubts() {
				doubts = append(doubts, about(doubtTask, doubt.String()))
			}
			switch {
			case result.Override != nil:
			case result.Status == grader.Undecided:
				undecided = append(undecided, about(undecidedTask, result.Error))
			case result.Status == grader.Invalid:
				invalid = append(invalid, about(invalidTask, result.Error))
			}
		}
		for _, path := range s.Unmatched {
			unmatched = append(unmatched, task{Student: i, Kind: unmatchedTask, Text: path})
		}
	}
	return slices.Concat(doubts, undecided, invalid, unmatched)
}

// mean returns the mean total.
func (r *Report) mean() float64 {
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
