package bench

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/feedback"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

type verdict struct {
	Status    grader.Status `json:"status"`
	Score     string        `json:"score"`
	Remarks   []remark      `json:"remarks"`
	GivenHTML string        `json:"givenHTML"`
	JSON      string        `json:"json"`
}

type remark struct {
	Label   string   `json:"label"`
	Text    string   `json:"text"`
	Details []string `json:"details"`
	States  []int    `json:"states"`
	Part    *part    `json:"part,omitempty"`
	Run     *run     `json:"run,omitempty"`
}

type part struct {
	Before string `json:"before"`
	Marked string `json:"marked"`
	After  string `json:"after"`
}

// Verdict returns what a student is told about r, as the page's JSON. d is the answer if it was drawn.
// If it could not be read, refusal says why without naming a file, which the student never saw.
func Verdict(title string, r grader.Result, d *Drawing, refusal string) ([]byte, error) {
	r = r.ForStudent()
	var report strings.Builder
	err := results.WriteJSON(&report, &results.Report{
		Assignment: &grader.Assignment{Title: title, Problems: []*grader.Problem{r.Problem}},
		Students:   []grader.Student{{Results: []grader.Result{r}}},
	})
	if err != nil {
		return nil, err
	}
	v := verdict{Status: r.Status, Score: results.ScoreText(&r), JSON: report.String()}
	switch {
	case r.Status == grader.Missing:
		v.Remarks = []remark{newRemark("", "There is no answer yet.")}
	case r.Status == grader.Invalid && refusal != "":
		v.Remarks = []remark{explainRefusal(r.Problem.Alphabet, d, refusal)}
	default:
		v.Remarks = explain(&r)
	}
	if d != nil {
		v.Remarks = append(v.Remarks, d.unlabelledEdges()...)
	}
	if r.Problem.GivenAnswer != nil {
		v.GivenHTML = machine.GivenHTML(r.Problem)
	}
	return json.Marshal(v)
}

func newRemark(label, text string, states ...int) remark {
	return remark{Label: label, Text: visible(text), Details: []string{}, States: append([]int{}, states...)}
}

func explain(r *grader.Result) []remark {
	remarks := []remark{}
	for _, said := range feedback.Explain(r) {
		out := newRemark(said.Label, said.Text, statesNamed(r.Machine, said.States)...)
		for _, detail := range said.Details() {
			out.Details = append(out.Details, visible(detail))
		}
		if e := said.Excerpt; e != nil {
			out.Part = &part{Before: visible(e.Before), Marked: visible(e.Part), After: visible(e.After)}
		}
		if said.Run != nil {
			out.Run = newRun(said.Run, len(r.Machine.States))
		}
		remarks = append(remarks, out)
	}
	return remarks
}

// statesNamed returns positions in m, which are also those in the drawing that it was read from.
func statesNamed(m *automata.Machine, names []string) []int {
	if m == nil {
		return nil
	}
	var found []int
	for q, s := range m.States {
		if slices.Contains(names, s.Name) {
			found = append(found, q)
		}
	}
	return found
}

// explainRefusal words the faults of a drawing itself, since a reader would say how to mend them in JFLAP.
func explainRefusal(alphabet *automata.Alphabet, d *Drawing, refusal string) remark {
	if d == nil || alphabet == nil {
		return newRemark("", refusal)
	}
	if !slices.ContainsFunc(d.States, func(s state) bool { return s.Start }) {
		return newRemark("", "The machine has no start state. Choose a state, and mark it as the start.")
	}
	for _, e := range d.Edges {
		for _, symbol := range e.Symbols {
			if _, err := alphabet.Parse(symbol); err != nil {
				text := fmt.Sprintf("%s has %q, which is not in the alphabet %s. Put a comma between symbols, "+
					"and write ε for an empty move.", d.arrowName(e), symbol, alphabet)
				return newRemark("", text, e.From)
			}
		}
	}
	return newRemark("", refusal)
}

// unlabelledEdges tells of the edges that no file can hold.
func (d *Drawing) unlabelledEdges() []remark {
	var remarks []remark
	for _, e := range d.Edges {
		if len(e.Symbols) == 0 {
			text := d.arrowName(e) + " has no symbol, so it does not count. Give it one, or ε for an empty move."
			remarks = append(remarks, newRemark(feedback.Label(grader.RemarkNote), text, e.From))
		}
	}
	return remarks
}

func (d *Drawing) arrowName(e edge) string {
	return "The arrow from " + d.States[e.From].Name + " to " + d.States[e.To].Name
}
