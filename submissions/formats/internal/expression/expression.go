// Package expression finds the one regular expression in a typed answer or a
// JFLAP file, and the other ways in which it may have been meant.
//
// It takes linear time: each line is parsed a bounded number of times.
package expression

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/regex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

const (
	// maxLines bounds the lines around an expression, and the links of a chain such as R = x = y.
	maxLines = 40
	// maxAlternatives bounds the other readings, each of which is graded.
	maxAlternatives = 8
)

// ErrMachine refuses a machine where an expression is wanted.
var ErrMachine = text.ErrorAt(0, "this is a machine, but the problem asks for a regular expression; "+
	"hand in the expression as one line of text")

// A reader finds an expression.
type reader struct {
	alphabet     *automata.Alphabet // nil for the symbols that are used
	syntax       regex.Syntax
	refusesProse bool // as nothing says that the file is an expression

	notes        []string
	alternatives []grader.Alternative
	unsure       bool // something that may matter was not understood
}

// A reading is a text that is an expression.
type reading struct {
	text        string
	syntax      regex.Syntax
	machine     *automata.Machine
	ambiguities []regex.Ambiguity
	hasLetterE  bool // an e was read as ε
}

// Read reads the answer to p.
func Read(source string, p *grader.Problem, a *grader.Answer) error {
	r := &reader{alphabet: p.Alphabet, syntax: p.Plus}
	found, err := r.read(source)
	if err != nil {
		return err
	}
	*a = found.answer()
	a.Notes = r.notes
	a.Alternatives = r.alternatives
	return nil
}

func (r *reader) read(source string) (reading, error) {
	find := r.inText
	if text.IsXML(source) && !r.isSymbol("<") {
		find = r.inJFLAP
	}
	found, err := find(source)
	if err == nil {
		r.offerOtherSigns(found)
	}
	if found.hasLetterE {
		r.notes = append(r.notes, doubt.LetterENote)
	}
	return found, err
}

func (r *reader) isSymbol(sign string) bool {
	return r.alphabet != nil && r.alphabet.Lookup(sign) != nil
}

func (r *reader) compile(expression string, syntax regex.Syntax) (reading, error) {
	if r.refusesProse && !looksLikeExpression(expression) {
		return reading{}, text.ErrUnknown
	}
	expression = strings.Clone(expression) // so that the file can be let go
	m, ambiguities, err := regex.Read(expression, r.alphabet, syntax)
	return reading{text: expression, syntax: syntax, machine: m, ambiguities: ambiguities}, err
}

func (g reading) answer() grader.Answer {
	return grader.Answer{Expression: g.machine.NFA(), Text: g.text, Syntax: g.syntax}
}

func (r *reader) offer(other grader.Alternative) {
	if len(r.alternatives) < maxAlternatives {
		r.alternatives = append(r.alternatives, other)
	}
}

// skip passes over words that were not understood. They may change the answer unless it is right as it is.
func (r *reader) skip(line int, words string) {
	if !r.unsure {
		r.alternatives = append(r.alternatives, draft.Unsure(doubt.BesideExpression{Line: line, Text: text.Clip(words)}))
	}
	r.unsure = true
	r.noteSkipped(line, words)
}

func (r *reader) noteSkipped(line int, words string) {
	r.notes = append(r.notes, doubt.NotExpressionNote(line, text.Clip(words)))
}

// offerOtherSigns offers the other meaning of each sign that has two.
func (r *reader) offerOtherSigns(found reading) {
	for _, ambiguity := range found.ambiguities {
		other, err := r.compile(found.text, ambiguity.Other)
		if err != nil {
			continue
		}
		alternative := grader.Alternative{Answer: other.answer(), OnlyIfHigher: true}
		switch ambiguity.Other ^ found.syntax {
		case regex.CountBraces:
			alternative.Doubt = doubt.BracesMayCount{Braces: text.Clip(ambiguity.Sign)}
		case regex.JoiningDot:
			alternative.Doubt = doubt.DotMayJoin{}
		default:
			alternative.Doubt = doubt.OtherPlus{ReadAsUnion: ambiguity.Other == regex.PlusRepeat}
			alternative.OnlyIfRight = true
		}
		r.offer(alternative)
	}
}
