package formats

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// answerReaders holds the types of problem whose answer is not a machine.
var answerReaders = map[grader.Type]func(text string, p *grader.Problem, a *grader.Answer) error{
	grader.Regex: readExpression,
	grader.Trace: readTraces,
	grader.Words: readWordLists,
}

// ReadAnswer reads an answer of the kind that p asks for.
func ReadAnswer(data []byte, p *grader.Problem) (grader.Answer, error) {
	read, found := answerReaders[p.Type]
	if !found {
		reading, err := Read(data, Options{Alphabet: p.Alphabet, Strict: p.StrictLabels, Problem: p.ID})
		return grader.Answer{Machine: reading.Machine, Notes: reading.Notes}, err
	}
	var a grader.Answer
	notes, err := withText(data, func(text string) error {
		if err := checkDensity(text, ",; \n", "words and states", bytesPerCell); err != nil && !isXML(text) {
			return err
		}
		a.Text = excerpt(text)
		return read(strings.Clone(text), p, &a)
	})
	a.Notes = notes
	return a, err
}

// excerpt returns as much of a typed answer as a report shows.
func excerpt(text string) string {
	const most = 4000
	if text = strings.TrimSpace(text); len(text) > most {
		return strings.ToValidUTF8(text[:most], "") + "…"
	}
	return strings.Clone(text)
}
