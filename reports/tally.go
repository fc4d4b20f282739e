package reports

import (
	"math"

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
	Student int // -1 for a file that belongs to nobody
	Problem string
	Kind    string // "undecided", "invalid" or "unmatched"
	Text    string
}

// tasks lists what needs a person, the most pressing first.
func (r *Report) tasks() []task {
	var undecided, invalid, unmatched []task
	for _, path := range r.Unmatched {
		unmatched = append(unmatched, task{-1, "", "unmatched", path})
	}
	for i, s := range r.Students {
		for j := range s.Results {
			switch result := &s.Results[j]; {
			case result.Override != nil:
			case result.Status == grader.Undecided:
				undecided = append(undecided, task{i, result.Problem.ID, "undecided", result.Error})
			case result.Status == grader.Invalid:
				invalid = append(invalid, task{i, result.Problem.ID, "invalid", result.Error})
			}
		}
		for _, path := range s.Unmatched {
			unmatched = append(unmatched, task{i, "", "unmatched", path})
		}
	}
	return append(append(undecided, invalid...), unmatched...)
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
