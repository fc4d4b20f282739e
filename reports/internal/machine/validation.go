package machine

import (
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// A Validation is what each problem of a spec asks for, and what is wrong with it.
type Validation struct {
	*grader.Assignment
	Languages        []automata.Summary // beside Problems
	Faults, Warnings []string
}

// WriteText writes the validation for a person.
func (v Validation) WriteText(w io.Writer, terminal display.Terminal) error {
	p := display.NewPrinter(w)
	for i, problem := range v.Problems {
		id := terminal.Paint(display.Bold, display.Plain(problem.ID))
		p.Line("Problem %s (%s, %s)", id, problem.Type, display.Points(problem.Points))
		if len(problem.Answers) > 0 {
			p.Line("  It accepts: %s", display.Plain(strings.Join(problem.Answers, "; ")))
		} else if problem.Language == nil {
			p.Line("  %s", problem.Statement())
		} else if problem.Language.NFA() == nil {
			p.Line("  Its language is sealed.")
		} else {
			if earlier := problem.GivenAnswer; earlier != nil {
				p.Line("  It builds on each student's answer to %s. After a right one:", display.Plain(earlier.Problem))
			}
			if problem.Language.Bounds() != nil {
				p.Line("  Any language within the bounds is right. This is one:")
			}
			p.Columns("  ", summaryRows(problem.Alphabet, v.Languages[i]))
		}
		p.Line("")
	}
	if len(v.Faults) > 0 {
		p.Line("%s The spec has %s.", terminal.Paint(display.Red, "✗"), display.Plural(len(v.Faults), "fault"))
	} else {
		p.Line("%s The spec is sound: %s, %s.", terminal.Paint(display.Green, "✓"),
			display.Plural(len(v.Problems), "problem"), display.Points(v.Points()))
	}
	return p.Flush()
}

// WriteJSON writes the validation for a program.
func (v Validation) WriteJSON(w io.Writer) error {
	type jsonProblem struct {
		ID   string      `json:"id"`
		Type grader.Type `json:"type"`
		jsonSummary
	}
	problems := []jsonProblem{}
	for i, p := range v.Problems {
		summary := newJSONSummary(p.Alphabet, v.Languages[i])
		problems = append(problems, jsonProblem{ID: p.ID, Type: p.Type, jsonSummary: summary})
	}
	return display.WriteJSON(w, struct {
		Sound    bool          `json:"sound"`
		Faults   []string      `json:"faults"`
		Warnings []string      `json:"warnings"`
		Problems []jsonProblem `json:"problems"`
	}{
		Sound:    len(v.Faults) == 0,
		Faults:   display.OrEmpty(v.Faults),
		Warnings: display.OrEmpty(v.Warnings),
		Problems: problems,
	})
}
