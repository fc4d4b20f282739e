package bench

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

// wrongResult is for a ring of three states, where even lengths were asked for.
func wrongResult() grader.Result { return sample.Class(sample.Cycle(3, 3)).Students[0].Results[0] }

func TestRunFollowsAWord(t *testing.T) {
	result := wrongResult()
	data, err := Run(&result, "aa")
	var got run
	if err != nil || json.Unmarshal(data, &got) != nil || len(got.Steps) != 3 {
		t.Fatalf("got %s, %v", data, err)
	}
	last := got.Steps[2]
	if got.Accepted || !reflect.DeepEqual(last.States, []int{2}) || !reflect.DeepEqual(last.Edges, [][2]int{{1, 2}}) {
		t.Errorf("got %s", data)
	}
	if _, err := Run(&result, "b"); err == nil || !strings.Contains(err.Error(), "in that word") {
		t.Errorf("a word outside the alphabet gave %v", err)
	}
}

func TestVerdictShowsACounterexampleOnlyIfTheProblemDoes(t *testing.T) {
	for feedback, wantRun := range map[grader.Feedback]bool{grader.ShowHint: true, grader.ShowVerdict: false} {
		result := wrongResult()
		result.Problem.Feedback = feedback
		data, err := Verdict("HW 2", result, nil, "")
		var got verdict
		if err != nil || json.Unmarshal(data, &got) != nil || got.Status != grader.Wrong || len(got.Remarks) == 0 {
			t.Fatalf("got %s, %v", data, err)
		}
		if hasRun := got.Remarks[0].Run != nil; hasRun != wantRun {
			t.Errorf("with the feedback %v, got %s", feedback, data)
		}
	}
}
