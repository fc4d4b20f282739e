package problems

import "github.com/fsagrade/fsagrade/grader"

var grammarExercise = exercise{
	kind:  grader.Grammar,
	takes: regexExercise.takes,
}
