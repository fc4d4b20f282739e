package problems

import "github.com/fsagrade/fsagrade/grader"

var minimizeExercise = exercise{
	kind:      grader.Minimize,
	takes:     []anyKey{givenKey},
	read:      func(d *draft) { d.requireDFA(d.problem.Given, "the machine") },
	givesAway: `"fsagrade convert --minimize" computes the minimal DFA from the given machine`,
}
