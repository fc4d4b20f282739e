package problems

import "github.com/fsagrade/fsagrade/grader"

var grammarExercise = exercise{
	open:          true,
	withoutStates: true,
	kind:          grader.Grammar,
	takes:         regexExercise.takes,
}
