package problems

import "github.com/fsagrade/fsagrade/grader"

var subsetExercise = exercise{
	kind:      grader.Subset,
	takes:     []anyKey{givenKey, mistakeKey},
	givesAway: `"fsagrade convert --determinize" computes the answer from the given machine`,
}
