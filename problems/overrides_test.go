package problems

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
)

var (
	twoProblems = &grader.Assignment{Problems: []*grader.Problem{{ID: "q1", Points: 5}, {ID: "q2", Points: 5}}}
	twoStudents = []grader.Submission{{Identity: grader.Identity{ID: "s01"}}, {Identity: grader.Identity{ID: "s02"}}}

	overrideFiles = map[string]string{
		"s02, Q-2, 4.5, \"Close, really\"\n,,,\n# later\ns01,q1,0,Copied": "[{1 1 4.5 Close, really} {0 0 0 Copied}]",
		"Reason;Points;Problem;Student;By\nFair;2,5;q1;s01;me":            "[{0 0 2.5 Fair}]",
		"s01\tq1\t1\tFair":           "[{0 0 1 Fair}]",
		"s01,q1,2,5,Fair":            "line 1: the row has too many cells",
		"s01,q1,1,a\ns01,q1,2,b":     "line 2: line 1 is for the same answer",
		"s01,q3,1,a":                 `no problem has the id "q3"`,
		"s01,q1,NaN,a":               "must be a number from 0 to 5",
		"s01,q1,-1,a":                "must be a number from 0 to 5",
		"s01,q1,1":                   "the reason is missing",
		"s01,q1,1,a \"quoted\" word": "double each quote",
	}
)

func TestOverrides(t *testing.T) {
	for text, want := range overrideFiles {
		overrides, faults := parseOverrides(text, twoProblems, twoStudents)
		if got := fmt.Sprint(overrides, faults); !strings.Contains(got, want) || (want[0] == '[') != (faults == nil) {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func FuzzOverrides(f *testing.F) {
	for text := range overrideFiles {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		overrides, _ := parseOverrides(text, twoProblems, twoStudents)
		for _, o := range overrides {
			if o.Student < 0 || o.Problem < 0 || !(0 <= o.Points && o.Points <= 5) || o.Reason == "" {
				t.Errorf("got %+v", o)
			}
		}
	})
}
