package problems

import "github.com/fsagrade/fsagrade/grader"

var nfaExercise = exercise{
	kind:     grader.NFA,
	takes:    []anyKey{maxStatesKey, allowEpsilonKey, allowMultipleStartsKey, mistakeKey},
	open:     true,
	validate: validateNFA,
}

// validateNFA can only warn about max_states, as the smallest NFA is too hard to find.
func validateNFA(d *draft) {
	const mayLackMoves = true
	if _, isMet := d.checkMaxStates(mayLackMoves); !isMet {
		d.warnOfMaxStates()
	}
}
