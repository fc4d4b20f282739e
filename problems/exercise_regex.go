package problems

import "github.com/fsagrade/fsagrade/grader"

var regexExercise = exercise{
	kind:          grader.Regex,
	takes:         []anyKey{mistakeKey},
	open:          true,
	withoutStates: true,
	validate:      validateRegex,
}

func validateRegex(d *draft) {
	if !d.settings.has(plusKey) && !d.settings.has(sealedKey) {
		d.fault(plusKey, `students will write +, so say what it means: plus = "union" or plus = "repeat"`)
	}
}
