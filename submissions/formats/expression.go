package formats

import (
	"errors"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dot"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/editors"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/expression"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/typed"
)

// ExpressionFormat is the Format of a [Reading] that was made from a regular expression.
const ExpressionFormat = expression.Format

// readExpression reads the answer to a problem that asks for an expression.
func readExpression(source string, p *grader.Problem, a *grader.Answer) error {
	if isTypedOrDrawnMachine(source) {
		return expression.ErrMachine
	}
	return expression.Read(source, p, a)
}

func isTypedOrDrawnMachine(source string) bool {
	if text.IsXML(source) {
		return false
	}
	if editors.IsJSON(source) || dot.Detect(source) || strings.Contains(source, "{tikzpicture}") {
		return true
	}
	for l := range text.ContentLines(source) {
		if typed.HasDirective(l.Text) && !expression.DeclaresAlphabet(l.Text) {
			return true
		}
	}
	return false
}

// readMachineOrExpression tries an expression only if source cannot be read as a machine.
func readMachineOrExpression(source string, opts draft.Options, plus regex.Syntax) (draft.Reading, error) {
	reading, machineErr := readMachine(source, opts)
	if machineErr == nil || isTypedOrDrawnMachine(source) {
		return reading, machineErr
	}
	reading, err := expression.AsMachine(source, opts.Alphabet, plus)
	if errors.Is(err, ErrUnknown) {
		return reading, machineErr
	}
	return reading, err
}
