package reports

import (
	"io"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Validation is what each problem of a spec asks for, and what is wrong with it.
type Validation struct {
	*grader.Assignment
	Languages        []automata.Summary // beside Problems
	Faults, Warnings []string
}

// ValidationFormats returns the ways to write a Validation. The first is the
// default, and leaves the faults and warnings to standard error.
func ValidationFormats() []Format[Validation] {
	return []Format[Validation]{{"text", writeValidation}, {"json", writeValidationJSON}}
}

func writeValidation(w io.Writer, v Validation, opts Options) error {
	p := newPrinter(w)
	for i, problem := range v.Problems {
		p.line("Problem %s (%s, %s)", opts.paint(bold, Plain(problem.ID)), problem.Type, pointsText(problem.Points))
		if problem.Language.NFA() == nil {
			p.line("  Its language is sealed.")
		} else {
			printColumns(p, "  ", summaryRows(problem.Alphabet, v.Languages[i]))
		}
		p.line("")
	}
	if len(v.Faults) > 0 {
		p.line("%s The spec has %s.", opts.paint(red, "✗"), plural(len(v.Faults), "fault"))
	} else {
		p.line("%s The spec is sound: %s, %s.", opts.paint(green, "✓"), plural(len(v.Problems), "problem"), pointsText(v.Points()))
	}
	return p.Flush()
}

func pointsText(points float64) string {
	if points == 1 {
		return "1 point"
	}
	return number(points) + " points"
}

func writeValidationJSON(w io.Writer, v Validation, _ Options) error {
	type jsonProblem struct {
		ID   string      `json:"id"`
		Type grader.Type `json:"type"`
		jsonSummary
	}
	problems := []jsonProblem{}
	for i, p := range v.Problems {
		problems = append(problems, jsonProblem{p.ID, p.Type, newJSONSummary(p.Alphabet, v.Languages[i])})
	}
	return encodeJSON(w, struct {
		Sound    bool          `json:"sound"`
		Faults   []string      `json:"faults"`
		Warnings []string      `json:"warnings"`
		Problems []jsonProblem `json:"problems"`
	}{len(v.Faults) == 0, orEmpty(v.Faults), orEmpty(v.Warnings), problems})
}
