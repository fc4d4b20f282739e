package feedback

import (
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
)

func TestFeedbackOnASmallTerminal(t *testing.T) {
	r := ids("", "s01")
	first := r.Students[0].Results[0]
	first.Hints = []string{"This one is far too long for one line."}
	second := first
	second.Problem = &grader.Problem{ID: "q2", Points: 10, Alphabet: first.Problem.Alphabet}
	r.Students[0].Results = []grader.Result{first, second}
	var got strings.Builder
	want := `HW 2

✗ q1   8.5/10
✗ q2   8.5/10

✗ q1   8.5/10
  Hint: This one is far too
    long for one line.

`
	if err := writeFeedback(&got, r, Options{Width: 30, Focus: "q1"}); err != nil || !strings.HasPrefix(got.String(), want+"Total:") {
		t.Errorf("got (%v):\n%s", err, &got)
	}
}
