package formats

import "github.com/fsagrade/fsagrade/grader"

// ReadAnswer reads an answer of the kind that p asks for.
func ReadAnswer(data []byte, p *grader.Problem) (grader.Answer, error) {
	reading, err := Read(data, Options{Alphabet: p.Alphabet, Strict: p.StrictLabels, Problem: p.ID})
	return grader.Answer{Machine: reading.Machine, Notes: reading.Notes}, err
}
