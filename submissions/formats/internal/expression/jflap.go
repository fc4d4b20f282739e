package expression

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/jflap"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// inJFLAP reads an expression file, or a machine with the expression on its one move.
func (r *reader) inJFLAP(source string) (reading, error) {
	expression, found, err := jflap.ReadExpression(source)
	if err == nil && !found {
		expression, err = r.onOneMove(source)
	}
	if err != nil {
		return reading{}, err
	}
	return r.compile(trim(expression), regex.JFLAP)
}

// onOneMove returns the label that leads from the start to the accepting state.
// JFLAP's conversion leaves other moves beside it, all of them on ø.
func (r *reader) onOneMove(source string) (string, error) {
	d, err := jflap.Read(source, draft.Options{})
	if err != nil {
		return "", ErrMachine
	}
	if len(d.States) == 0 {
		return "", text.ErrorAt(0, "the JFLAP file is empty; save the expression in it, or type it as one line of text")
	}
	var labels []string
	for _, e := range d.Edges {
		label := strings.TrimSpace(d.LabelOf(e))
		if spelling.Is(spelling.EmptySet, label) && !r.isSymbol(label) {
			continue
		}
		from := d.States[e.From]
		to := d.States[e.To]
		if !from.Start || from.Accept || !to.Accept || to.Start {
			return "", ErrMachine
		}
		labels = append(labels, label)
	}
	switch {
	case len(labels) != 1:
		return "", ErrMachine
	case labels[0] == "":
		return "ε", nil
	}
	r.notes = append(r.notes, "The expression was read from the one move of the machine.")
	return labels[0], nil
}
