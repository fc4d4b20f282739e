package grader_test

import (
	"fmt"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
)

// counters returns a machine of cycles of prime length that accepts every word:
// one cycle of length 2 takes the even lengths and another the odd ones. No
// subset repeats for over 10¹² steps, and none contains another.
func counters() *automata.Machine {
	text := ";"
	for i, length := range []int{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 2} {
		for at := range length {
			mark := ""
			if at == 0 {
				mark = ">"
			}
			if length != 2 && at == 1 || length == 2 && (at == 0) == (i == 0) {
				mark += "*"
			}
			text = fmt.Sprintf("%sc%d.%d %s c%d.%d-a,b-c%d.%d", mark, i, at, text, i, at, i, (at+1)%length)
		}
	}
	return naive.Parse(ab, text)
}

func TestPastTheWorkLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes seconds")
	}
	if testing.Short() {
		t.Skip("works up to the limit")
	}
	t.Parallel()
	for language, want := range map[string]grader.Status{"Σ*": grader.Undecided, "ΣΣ*": grader.Wrong} {
		r := grader.Grade(
			problem(t, ab, language, grader.Problem{Type: grader.NFA, AllowMultipleStarts: true}),
			grader.Answer{Machine: counters()},
		)
		if r.Status != want || r.Score != 0 || (len(r.WronglyAccepted) == 1) != (want == grader.Wrong) {
			t.Errorf("against %s: got %s with %v, want %s", language, r.Status, r.WronglyAccepted, want)
		}
	}
}
