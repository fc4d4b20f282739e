package problems

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// A Validation is what a close look at a spec found.
type Validation struct {
	*grader.Assignment // without the problems whose language could not be read

	Languages []automata.Summary // beside Problems
	Faults    []string           // each as in [SpecError]
	Warnings  []string
}

// Validate reads the spec at path as [Load] does, and also looks for what
// would not stop grading but is surely not meant. It fails only if the file
// cannot be opened.
func Validate(path string) (*Validation, error) {
	l, err := load(path)
	if err != nil {
		return nil, err
	}
	v := &Validation{Assignment: &grader.Assignment{Title: l.Title, Ignore: l.Ignore}}
	if warning := EncodingWarning(l.path); warning != "" {
		v.Warnings = append(v.Warnings, warning)
	}
	v.Warnings = append(v.Warnings, l.idWarnings()...)
	v.Warnings = append(v.Warnings, l.Warnings...)
	for _, d := range l.drafts {
		if d.exercise.validate != nil {
			d.exercise.validate(d)
		}
		if d.problem.Language == nil && !d.exercise.withoutLanguage {
			continue
		}
		var summary automata.Summary
		if language := d.automaton(); language != nil {
			summary = language.Summarize(automata.FullLimit())
			d.validateMistakes()
			d.validateBounds()
		}
		v.Problems = append(v.Problems, d.problem)
		v.Languages = append(v.Languages, summary)
	}
	v.Warnings = append(v.Warnings, l.warnings...)
	v.Faults = l.faults
	return v, nil
}

// checkMaxStates returns the states of the smallest DFA, or 0 if that is not
// known. isMet is false if there is a limit to check, and neither that DFA nor
// a machine in the spec keeps to it.
func (d *draft) checkMaxStates(mayLackMoves bool) (fewest int, isMet bool) {
	p := d.problem
	language := d.automaton()
	if p.MaxStates == 0 || language == nil {
		return 0, true
	}
	if minimal, err := language.Minimal(automata.FullLimit()); err == nil {
		fewest = minimal.Len()
		if fewest > 1 && mayLackMoves && slices.Contains(minimal.NFA().Live(), false) {
			fewest-- // the dead state may be left out
		}
	}
	if 0 < fewest && fewest <= p.MaxStates {
		return fewest, true
	}
	if p.Language.Bounds() != nil {
		return 0, false // another language within the bounds may need fewer
	}
	isCorrect := func(src source) bool {
		return src.machine != nil && grader.Grade(p, grader.Answer{Machine: src.machine}).Status == grader.Correct
	}
	return fewest, slices.ContainsFunc(d.sources, isCorrect)
}

func (d *draft) warnOfMaxStates() {
	if d.problem.Language.Bounds() != nil {
		d.warn(maxStatesKey, "nothing here shows that %d states are enough; check an answer of your own",
			d.problem.MaxStates)
		return
	}
	d.warn(maxStatesKey, "nothing here shows that %d states are enough; "+
		"add a reference or an automaton that keeps to the rules", d.problem.MaxStates)
}
