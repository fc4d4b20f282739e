package problems

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file reads a problem whose given machine is the student's own earlier answer.

var givenAnswerKey = &key[string]{name: "given_answer", read: value.text}

// chooseGiven leaves at most one of given and given_answer in the settings. A given
// from the top of the file is not for the types that state a language of their own.
func (d *draft) chooseGiven() {
	s := d.settings
	if s.owns(givenKey) && s.owns(givenAnswerKey) {
		d.fault(givenAnswerKey, "it stands in place of given; remove one of them")
	}
	if !s.owns(givenAnswerKey) && (d.exercise.open || s.has(givenKey)) || s.owns(givenKey) {
		delete(s, givenAnswerKey)
	}
	if !s.owns(givenKey) && (d.exercise.open || s.has(givenAnswerKey)) {
		delete(s, givenKey)
	}
}

// readGivenAnswer links the problem to the earlier one.
func (d *draft) readGivenAnswer() {
	earlier := d.findEarlier()
	if earlier == nil {
		return
	}
	p := d.problem
	p.GivenAnswer = &grader.GivenAnswer{Problem: earlier.problem.ID, Pose: d.pose}
	if m := earlier.rightAnswer(); m != nil {
		p.GivenAnswer.StandIn = m.Over(p.Alphabet)
		d.givenLanguage = p.GivenAnswer.StandIn.NFA()
	} else if earlier.automaton() != nil {
		d.fault(givenAnswerKey, "the DFA of that problem is too large; give it a reference that keeps to its rules")
	} else if !d.settings.has(sealedKey) {
		d.fault(givenAnswerKey, "that problem is sealed and this one is not; use the instructor's own spec")
	}
}

// findEarlier returns nil after a fault.
func (d *draft) findEarlier() *draft {
	if d.settings.refused(givenAnswerKey) {
		return nil
	}
	id := givenAnswerKey.in(d.settings)
	i := slices.IndexFunc(d.loader.drafts, func(other *draft) bool { return other.problem.ID == id })
	if i < 0 {
		d.fault(givenAnswerKey, "no earlier problem has the id %q; correct it, or move that problem up", id)
		return nil
	}
	earlier := d.loader.drafts[i]
	isForeign := func(symbol string) bool { return !slices.Contains(d.problem.Alphabet.Names(), symbol) }
	switch {
	case !earlier.exercise.uses(mistakeKey) && !earlier.exercise.alwaysMachine:
		d.fault(givenAnswerKey, "an answer to %q need not be a machine; name a problem that asks for a machine", id)
	case earlier.exercise.withoutStates && !d.exercise.open:
		d.fault(givenAnswerKey, "an answer to %q has no states to name; name a problem that asks for a machine", id)
	case earlier.problem.Language == nil: // a fault has said why
	case slices.ContainsFunc(earlier.problem.Alphabet.Names(), isForeign):
		d.fault(givenAnswerKey, "the alphabet of %q has a symbol that this problem lacks; make them the same", id)
	default:
		return earlier
	}
	return nil
}

// rightAnswer returns a machine of the spec that is right, or else the minimal DFA, or nil.
func (d *draft) rightAnswer() *automata.Machine {
	for _, src := range d.sources {
		if src.machine != nil && grader.Grade(d.problem, grader.Answer{Machine: src.machine}).Status == grader.Correct {
			return src.machine
		}
	}
	if d.automaton() == nil {
		return nil
	}
	minimal, err := d.automaton().Minimal(automata.FullLimit())
	if err != nil {
		return nil
	}
	return minimal.Machine(d.problem.Alphabet)
}

// descriptionKeys returns the keys whose text may name the given machine.
func descriptionKeys() []*key[string] { return []*key[string]{descriptionKey, atLeastKey, atMostKey} }

// dependsOnGiven reports whether the language changes with the given machine.
func (d *draft) dependsOnGiven() bool {
	if d.settings.has(sealedKey) {
		return !d.exercise.open || d.statesLanguage()
	}
	return !d.exercise.open || !d.statesLanguage() || d.namesGiven
}

// pose reads the problem once more, with m as its given machine. It changes
// nothing in d and opens no files, so that students can be graded at once.
func (d *draft) pose(m *automata.Machine) (*grader.Problem, error) {
	if !d.exercise.open {
		if err := checkNames(m); err != nil {
			return nil, errors.New("it has a state that an answer could not name unmistakably")
		}
	}
	p := *d.problem
	p.Given = m
	p.Runs = nil
	p.Accepts = nil // the examples need not fit a wrong answer
	p.Rejects = nil
	own := &draft{
		loader:        &loader{doc: &document{}},
		settings:      maps.Clone(d.settings),
		exercise:      d.exercise,
		problem:       &p,
		givenLanguage: m.NFA(),
		machines:      maps.Clone(d.machines),
	}
	own.readOwnKeys()
	if d.dependsOnGiven() {
		for _, k := range languageKeys() {
			if k != descriptionKey || !d.exercise.open {
				delete(own.settings, k) // it only confirms what follows from a right answer
			}
		}
		own.readLanguage()
	}
	if faults := own.loader.faults; len(faults) > 0 {
		return nil, errors.New("it is not a machine of the kind that this problem needs")
	}
	p.Accepts = d.problem.Accepts
	p.Rejects = d.problem.Rejects
	p.Mistakes = d.mistakesFor(own)
	return &p, nil
}

// mistakesFor builds anew the mistakes that name the given machine. It keeps the
// others only if own still asks for the language that they were foreseen for.
func (d *draft) mistakesFor(own *draft) []grader.Mistake {
	if len(d.problem.Mistakes) == 0 {
		return nil
	}
	unchanged := !d.dependsOnGiven() ||
		automata.Compare(own.givenLanguage, d.givenLanguage, 1, automata.FullLimit()).Equivalent()
	var mistakes []grader.Mistake
	for i, mistake := range d.problem.Mistakes {
		if text, found := d.givenMistakes[i]; found {
			src, err := own.descriptionSource(text)
			if err != nil {
				continue // too large for this student's machine, so the usual credit stands
			}
			mistake.Language = grader.NewLanguage(src.nfa)
		} else if !unchanged {
			continue
		}
		mistakes = append(mistakes, mistake)
	}
	return mistakes
}

// sealGivenAnswer writes what a kit needs to pose the problem. That includes the
// descriptions that depend on the student's answer, for no seal can be made in advance.
func (d *draft) sealGivenAnswer(out *specWriter) error {
	writeKey(out, givenAnswerKey, d.problem.GivenAnswer.Problem)
	switch {
	case !d.exercise.open || !d.dependsOnGiven():
		return nil
	case !d.statesLanguage():
		writeKey(out, descriptionKey, "given")
		return nil
	case d.namesFile:
		return errors.New("a kit must hold its description, which names a file; use matches(...) for that machine")
	}
	bounds := d.problem.Language.Bounds()
	for _, k := range descriptionKeys() {
		if (k == descriptionKey) == (bounds == nil) {
			writeUnlessZero(out, k, strings.TrimSpace(k.in(d.settings)))
		}
	}
	if bounds != nil && bounds.Size.Kind == grader.ExactSize {
		writePairs(out, map[string]int{sizeKey.name: bounds.Size.Words})
	} else if bounds != nil {
		writeChoice(out, sizeKey, sizeChoices, bounds.Size)
	}
	return nil
}
