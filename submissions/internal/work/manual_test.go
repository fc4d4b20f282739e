package work

import (
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func TestAScanForAManualProblemMayHoldTheRest(t *testing.T) {
	for name, doubts := range map[string]int{"hw2.pdf": 1, "scan.pdf": 1, "2.pdf": 0} {
		w := workOf("1 2", testfiles.Files{name: "%PDF-1.4"})
		*w.assignment.Problems[1] = grader.Problem{ID: "2", Type: grader.ByHand}
		results := w.assignment.Grade(w.Submission(grader.Identity{})).Results
		if r := results[0]; r.Status != grader.Missing || len(r.Doubts) != doubts {
			t.Errorf("with %s, problem 1 is %s with the doubts %v", name, r.Status, r.Doubts)
		}
		if r := results[1]; !r.Pending() || len(r.Files) != 1 {
			t.Errorf("with %s, problem 2 is %s in %q", name, r.Status, r.Files)
		}
	}
}
