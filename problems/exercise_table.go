package problems

import "github.com/fsagrade/fsagrade/grader"

var tableExercise = exercise{
	alwaysMachine: true,
	kind:          grader.Table,
	takes:         []anyKey{givenKey},
	givesAway:     "the given machine can be pasted from it as the answer",
}
