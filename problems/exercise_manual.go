package problems

import "github.com/fsagrade/fsagrade/grader"

var manualExercise = exercise{
	kind:            grader.ByHand,
	withoutLanguage: true,
	onlyKeys:        []anyKey{idKey, promptKey, pointsKey, filesKey},
}
