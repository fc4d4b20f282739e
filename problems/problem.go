package problems

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// A draft is one problem being built from its table of the spec.
type draft struct {
	loader   *loader
	at       place
	settings settings
	exercise *exercise
	problem  *grader.Problem
	sources  []source // the statements of its language

	givenLanguage *automata.NFA            // what a description means by "given", or nil
	machines      map[string]*automata.NFA // from the files that descriptions name

	// These are kept for posing the problem with a student's own earlier answer.
	namesGiven, namesFile bool           // a description of its language does
	givenMistakes         map[int]string // the descriptions that name the given machine, by mistake
}

func (d *draft) fault(k anyKey, format string, args ...any) {
	d.loader.fault(d.at, k.String(), format, args...)
}

func (d *draft) warn(k anyKey, format string, args ...any) {
	d.loader.warnings = append(d.loader.warnings, d.loader.describe(d.at, k.String(), format, args...))
}

func (d *draft) formatOptions() formats.Options {
	return formats.Options{Alphabet: d.problem.Alphabet, Problem: d.problem.ID}
}

// automaton returns an NFA for the language, or nil if that is sealed or could not be read.
func (d *draft) automaton() *automata.NFA {
	if d.problem.Language == nil {
		return nil
	}
	return d.problem.Language.NFA()
}

// buildProblem goes as far as the faults allow, so that one run finds them all.
func (l *loader) buildProblem(at place, s settings) *draft {
	e := exerciseOf(typeKey.in(s))
	d := &draft{loader: l, at: at, settings: s, exercise: e}
	d.keepOnlyKeys()
	p := newProblem(e, s)
	d.problem = p
	if !s.has(typeKey) {
		d.fault(typeKey, "it is missing; add one of %s", listChoices(typeChoices()))
	}
	if e.kind != "" {
		d.checkApplicable()
	}
	if e.withoutLanguage {
		d.readOwnKeys()
		return d
	}
	p.Alphabet = d.buildAlphabet()
	if p.Alphabet == nil {
		return d
	}
	p.Accepts = d.parseWords(acceptsKey, acceptsKey.in(s))
	p.Rejects = d.parseWords(rejectsKey, rejectsKey.in(s))
	if e.uses(givenKey) && !e.hasOperands {
		d.readGivenKeys()
	}
	d.readOwnKeys()
	if s.has(sealedKey) {
		d.readSeal()
		return d
	}
	d.readLanguage()
	if e.uses(mistakeKey) {
		d.readMistakes()
	}
	return d
}

// newProblem returns a problem with the settings that need no further reading.
func newProblem(e *exercise, s settings) *grader.Problem {
	p := &grader.Problem{
		ID:                  idKey.in(s),
		Prompt:              strings.TrimSpace(promptKey.in(s)),
		Type:                e.kind,
		Points:              1,
		Minimal:             minimalKey.in(s) && e.uses(minimalKey),
		AllowPartial:        allowPartialKey.in(s),
		ForbidEpsilon:       s.isFalse(allowEpsilonKey),
		AllowMultipleStarts: allowMultipleStartsKey.in(s),
		PartialCredit:       creditKey.in(s),
		Penalties:           penaltiesKey.in(s),
		Feedback:            feedbackKey.in(s),
		Files:               filesKey.in(s),
		StrictLabels:        labelsKey.in(s),
		Plus:                plusKey.in(s),
	}
	if e.uses(maxStatesKey) {
		p.MaxStates = maxStatesKey.in(s)
	}
	if s.has(pointsKey) {
		p.Points = pointsKey.in(s)
	}
	return p
}

func (d *draft) readOwnKeys() {
	if d.exercise.read != nil {
		d.exercise.read(d)
	}
}

// parseWords blames k for each text that is not a word, and leaves that text out.
func (d *draft) parseWords(k anyKey, texts []string) []automata.Word {
	var words []automata.Word
	for _, text := range texts {
		w, err := d.problem.Alphabet.Parse(text)
		if err != nil {
			d.fault(k, "in the word %q, %v; correct the word or the alphabet", text, err)
			continue
		}
		words = append(words, w)
	}
	return words
}

// checkExamples checks the examples against the language, which the key source stated.
func (d *draft) checkExamples(source anyKey) {
	p := d.problem
	for _, w := range p.Accepts {
		if in, known := p.Language.Contains(w); known && !in {
			d.fault(acceptsKey, "%s is listed, but %s rejects it; correct one of them", p.Alphabet.Show(w), source)
		}
	}
	for _, w := range p.Rejects {
		if in, _ := p.Language.Contains(w); in {
			d.fault(rejectsKey, "%s is listed, but %s accepts it; correct one of them", p.Alphabet.Show(w), source)
		}
	}
}
