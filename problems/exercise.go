package problems

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
)

// An exercise is all that this package knows about one type of problem. Each is
// declared in a file of its own, with its keys, and has a row in [exercises].
// Only kind must be set.
type exercise struct {
	kind grader.Type

	// takes lists those of the shared keys in [restrictedKeys] that apply to the type.
	takes []anyKey
	// ownKeys are the keys that the type's file declares. Other types refuse them.
	ownKeys []anyKey
	// open is set if an answer is judged by its language, and need not follow from a given
	// machine. Such a type may have a given machine, and bounds in place of one language.
	open bool
	// alwaysMachine is set if an answer is a machine, although the type takes no foreseen mistakes.
	alwaysMachine bool
	// withoutStates is set if an answer has a language, but is not a machine.
	withoutStates bool
	// withoutLanguage is set if the problem has no alphabet, examples or language.
	withoutLanguage bool
	// hasOperands is set if "given" lists several machines, which read takes care of.
	hasOperands bool
	// onlyKeys, unless it is nil, lists every key that applies to the type, besides "type".
	onlyKeys []anyKey

	// read stores the own keys in the problem. The alphabet and the given machine
	// have been read by then, and the language has not.
	read func(d *draft)
	// validate makes the further checks of [Validate]. The problem may have faults.
	validate func(d *draft)

	// seal writes the own keys into a students' kit.
	seal func(p *grader.Problem, out *specWriter)
	// needsSealedWords is set if grading asks the seal which short words are in the language.
	needsSealedWords bool
	// givesAway says how a kit lets a student answer without solving the problem.
	givesAway string
}

// exercises has every type, in the order in which messages list them.
var exercises = []*exercise{
	&dfaExercise,
	&nfaExercise,
	&regexExercise,
	&grammarExercise,
	&subsetExercise,
	&productExercise,
	&minimizeExercise,
	&epsilonFreeExercise,
	&tableExercise,
	&traceExercise,
	&wordsExercise,
	&shortExercise,
	&manualExercise,
}

// exerciseOf returns the row of a type, or an empty one if the type is unknown.
func exerciseOf(kind grader.Type) *exercise {
	for _, e := range exercises {
		if e.kind == kind {
			return e
		}
	}
	return &exercise{}
}

func typeChoices() []choice[grader.Type] {
	var choices []choice[grader.Type]
	for _, e := range exercises {
		choices = append(choices, choice[grader.Type]{word: string(e.kind), value: e.kind})
	}
	return choices
}

// exerciseKeys returns the own keys of every type, each once.
func exerciseKeys() []anyKey {
	var keys []anyKey
	for _, e := range exercises {
		for _, k := range e.ownKeys {
			if !slices.Contains(keys, k) {
				keys = append(keys, k)
			}
		}
	}
	return keys
}

// restrictedKeys returns the keys that apply to some types only.
func restrictedKeys() []anyKey {
	return slices.Concat(
		[]anyKey{maxStatesKey, givenKey, givenAnswerKey, mistakeKey},
		boundKeys(),
		exerciseKeys(),
		[]anyKey{minimalKey, allowEpsilonKey, allowMultipleStartsKey},
	)
}

// uses reports whether one of the restricted keys applies to the type.
func (e *exercise) uses(k anyKey) bool {
	if e.open && (k == givenKey || slices.Contains(boundKeys(), k)) {
		return true
	}
	if k == givenAnswerKey {
		return e.uses(givenKey) && !e.hasOperands
	}
	return slices.Contains(e.takes, k) || slices.Contains(e.ownKeys, k)
}

// checkApplicable refuses a key that the problem's type would ignore. It lets
// pass a default from the top of the file, and a key that is set to false.
func (d *draft) checkApplicable() {
	for _, k := range restrictedKeys() {
		if !d.settings.owns(k) || d.settings.isFalse(k) || d.exercise.uses(k) {
			continue
		}
		user := slices.IndexFunc(exercises, func(e *exercise) bool { return e.uses(k) })
		d.fault(k, "it does not apply to the type %q; remove it, or use the type %q",
			d.exercise.kind, exercises[user].kind)
	}
}

// keepOnlyKeys drops the settings that a type with onlyKeys does not take. It
// refuses the problem's own, and lets pass the defaults from the top of the file.
func (d *draft) keepOnlyKeys() {
	if d.exercise.onlyKeys == nil {
		return
	}
	for _, k := range problemKeys() {
		if k == typeKey || slices.Contains(d.exercise.onlyKeys, k) {
			continue
		}
		if d.settings.owns(k) {
			d.fault(k, "it does not apply to the type %q; remove it", d.exercise.kind)
		}
		delete(d.settings, k)
	}
}
