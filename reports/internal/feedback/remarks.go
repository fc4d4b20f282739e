// Package feedback lays out what the grader says about one student's answers,
// as text and as Markdown. It adds the labels, and the run of each
// counterexample through the student's machine.
package feedback

import (
	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/machine"
)

// A Remark is one thing said about a result.
type Remark struct {
	Label string // "" for a reason
	Text  string
	Run   *machine.Run // of a counterexample, if the answer is a machine
	More  string       // a sentence about further counterexamples, or ""

	States  []string // that a hint or a broken rule names
	Excerpt *Excerpt // of the expression, if a hint names a part of it
}

// Explain returns what a student is told about r.
func Explain(r *grader.Result) []Remark {
	var remarks []Remark
	for _, said := range r.Explain(grader.ToStudent) {
		remark := Remark{Label: Label(said.Kind), Text: said.Text, More: said.More, States: said.States}
		remark.Excerpt = newExcerpt(r.Text, said.Start, said.End)
		if said.Kind == grader.RemarkCounterexample && r.Machine != nil {
			remark.Run = machine.NewRun(r.Machine, said.Word)
		}
		remarks = append(remarks, remark)
	}
	return remarks
}

// Label returns the word that stands before a kind of remark, or "" if none does.
func Label(kind grader.RemarkKind) string {
	switch kind {
	case grader.RemarkScore:
		return "Score"
	case grader.RemarkDoubt:
		return "Doubt"
	case grader.RemarkHint:
		return "Hint"
	case grader.RemarkNote:
		return "Note"
	}
	return ""
}

// String returns the text after its label.
func (r Remark) String() string {
	if r.Label == "" {
		return r.Text
	}
	return r.Label + ": " + r.Text
}

// Details returns the lines that belong under the remark, for a font of fixed width.
func (r Remark) Details() []string { return r.details("      ") }

// details puts separator between the path of the run and its outcome.
func (r Remark) details(separator string) []string {
	var lines []string
	if r.Run != nil {
		lines = append(lines, r.Run.Path()+separator+r.Run.Outcome())
	}
	if r.More != "" {
		lines = append(lines, r.More)
	}
	return lines
}
