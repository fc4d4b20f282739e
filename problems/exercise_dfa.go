package problems

import "github.com/fsagrade/fsagrade/grader"

var dfaExercise = exercise{
	kind:     grader.DFA,
	takes:    []anyKey{maxStatesKey, minimalKey, mistakeKey},
	open:     true,
	validate: validateDFA,
}

// validateDFA checks that max_states can be met.
func validateDFA(d *draft) {
	fewest, isMet := d.checkMaxStates(d.problem.AllowPartial)
	switch {
	case isMet:
	case fewest > 0:
		d.fault(maxStatesKey, "no DFA for this language has fewer than %d states; raise the limit", fewest)
	default:
		d.warnOfMaxStates()
	}
}
