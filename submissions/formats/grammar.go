package formats

import (
	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/grammar"
)

// readGrammar reads the answer to a problem that asks for a grammar.
func readGrammar(source string, p *grader.Problem, a *grader.Answer) error {
	err := grammar.Read(source, p, a)
	if err == nil {
		return nil
	}
	reading, machineErr := readMachine(source, draft.Options{Alphabet: p.Alphabet, Problem: p.ID})
	if machineErr == nil && len(reading.Machine.Moves) > 0 {
		return grammar.ErrMachine
	}
	return err
}
