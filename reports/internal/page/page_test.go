package page

import (
	"io"
	"net/http"
	"slices"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

func TestClassPageSpeaksAboutStudents(t *testing.T) {
	r := sample.Class(sample.Cycle(2, 2), sample.Cycle(3, 3), sample.Cycle(3, 3))
	r.Students[0].Name = "<script>"
	r.Students[2].Results[0].SetScore(4, "seen")
	r.Doubts = []grader.Doubt{sample.Doubt("The folder looks too high.")}
	got := sample.Written(t, NewClass(r).Write)
	sample.Contains(t, got, "The DFA rejects aa,", "<h4>2 answers</h4>", "[[problem.mistake]]", "&lt;script&gt;",
		"4 in place of 0: seen", `<td class="wrong">4*</td>`, "whole class", `href="students/s02.html"`)
}

func TestStudentPageCanStepThroughACounterexample(t *testing.T) {
	got := sample.Written(t, func(w io.Writer) error { return WriteStudent(w, sample.Class(sample.Cycle(3, 3))) })
	sample.Contains(t, got, "Your DFA rejects aa,", "After aa: {q2}. Rejected: q2 is not accepting.", "all or nothing")
	run := machine.NewRun(sample.Cycle(3, 3), automata.Word{0, 0})
	if got := edgesTaken(run, 2); !slices.Equal(got, []string{"1-2"}) {
		t.Errorf("the second symbol lights up %q", got)
	}
}

func TestHistogramKeepsFullMarksApart(t *testing.T) {
	h := newHistogram([]float64{0, 0.3, 2.99, 3, 3}, 3)
	if h[0].Count != 1 || h[1].Count != 1 || h[9].Height != 50 || h[10].Count != 2 {
		t.Errorf("got %v", h)
	}
}

func TestLiveServesTheLatestPage(t *testing.T) {
	live, err := Serve(sample.Class(nil))
	if err != nil {
		t.Fatal(err)
	}
	defer live.Close()
	fetch := func(w io.Writer) error {
		response, err := http.Get(live.URL)
		if err != nil {
			return err
		}
		defer response.Body.Close()
		_, err = io.Copy(w, response.Body)
		return err
	}
	sample.Contains(t, sample.Written(t, fetch), `data-live="1"`, "No answer was found.")
	live.ShowTrouble("the spec is gone")
	sample.Contains(t, sample.Written(t, fetch), `data-live="2"`, "the spec is gone")
}
