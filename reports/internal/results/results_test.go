package results_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/results"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

// mixedClass has a right, a wrong, a missing, an undecided and an overridden answer.
func mixedClass() *results.Report {
	wrong := sample.Cycle(3, 3)
	r := sample.Class(sample.Cycle(2, 2), wrong, nil, nil, wrong)
	r.Students[0].Name = "=1+1"
	r.Students[1].Results[0].Doubts = []grader.Doubt{sample.Doubt("Two files answer it.")}
	r.Students[2].Unmatched = []string{"s03/mine.fa"}
	r.Students[3].Results[0].Status = grader.Undecided
	r.Students[3].Results[0].Error = "too large"
	r.Students[4].Results[0].SetScore(2.5, "seen")
	r.PassedOver = []grader.PassedFile{{Path: "index.html", Reason: "the platform wrote it"}}
	r.Students[4].PassedOver = r.PassedOver
	return r
}

func TestTally(t *testing.T) {
	want := results.Tally{Correct: 1, Wrong: 2, Missing: 1, Undecided: 1, Mean: 2.5}
	if got := mixedClass().Tally(0); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestTable(t *testing.T) {
	got := sample.Written(t, func(w io.Writer) error { return results.WriteTable(w, mixedClass(), display.Terminal{}) })
	sample.Contains(t, got, "✗†", "2.5*", "0+?", "5 students", "2.5/10", "Passed over: 1 file,",
		"by hand:\n  - s04  q1  too large\n", "no problem:\n  - s03/mine.fa\n", "- s02  q1  Two files answer it.")
}

func TestCSV(t *testing.T) {
	const want = `student,name,late,q1,total,max_score,to_review,overrides
s01,'=1+1,false,10,10,10,,
s02,,false,0,0,10,q1 in doubt,
s03,,false,0,0,10,q1 missing; unmatched: s03/mine.fa,
s04,,false,,,10,q1 undecided,
s05,,false,2.5,2.5,10,,q1: seen
`
	if got := sample.Written(t, func(w io.Writer) error { return results.WriteCSV(w, mixedClass()) }); got != want {
		t.Errorf("got:\n%s", got)
	}
}

func TestJSONKeepsStudentsApart(t *testing.T) {
	text := sample.Written(t, func(w io.Writer) error { return results.WriteJSON(w, mixedClass()) })
	var got struct {
		Students []struct {
			Name    string
			Results []struct{ Status string }
		}
	}
	if err := json.Unmarshal([]byte(text), &got); err != nil {
		t.Fatal(err)
	}
	const want = "[{=1+1 [{correct}]} { [{wrong}]} { [{missing}]} { [{undecided}]} { [{wrong}]}]"
	if fmt.Sprint(got.Students) != want {
		t.Errorf("got %v", got.Students)
	}
	sample.Contains(t, text, `"wrongly_rejected":["aa",`, `"override":{"points":2.5,"reason":"seen","computed":0}`)
}

func TestFileNamesDifferEverywhere(t *testing.T) {
	var r results.Report
	for _, id := range []string{"s01", "S01", "../x", "con", "", "a b", "a_b"} {
		r.Students = append(r.Students, grader.Student{Identity: grader.Identity{ID: id}})
	}
	if got := fmt.Sprint(r.FileNames()); got != "[s01 S01~2 _._x _con _ a_b a_b~2]" {
		t.Errorf("got %s", got)
	}
}

func TestJSONKeepsALargeClassInOrder(t *testing.T) {
	report := sample.Class(make([]*automata.Machine, 99)...)
	var out bytes.Buffer
	var decoded struct{ Students []struct{ ID string } }
	if err := errors.Join(results.WriteJSON(&out, report), json.Unmarshal(out.Bytes(), &decoded)); err != nil {
		t.Fatal(err)
	}
	if len(decoded.Students) != len(report.Students) {
		t.Fatalf("got %d students, want %d", len(decoded.Students), len(report.Students))
	}
	for i, s := range decoded.Students {
		if s.ID != report.Students[i].ID {
			t.Errorf("student %d is %s, want %s", i, s.ID, report.Students[i].ID)
		}
	}
}
