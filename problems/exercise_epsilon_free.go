package problems

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

var epsilonFreeExercise = exercise{
	alwaysMachine: true,
	kind:          grader.EpsilonFree,
	takes:         []anyKey{givenKey},
	validate:      warnOfNoEmptyMove,
	givesAway:     `"fsagrade run" computes the sets from the given machine`,
}

func warnOfNoEmptyMove(d *draft) {
	given := d.problem.Given
	isEmpty := func(move automata.Move) bool { return len(move.Read) == 0 }
	if given != nil && !slices.ContainsFunc(given.Moves, isEmpty) {
		d.warn(givenKey, "the machine has no empty move, so it is its own answer; add one")
	}
}
