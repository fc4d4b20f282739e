package grader

import (
	"github.com/fsagrade/fsagrade/grader/internal/repair"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var dfaExercise = exercise{
	grade:         gradeDFA,
	solve:         solveDFA,
	task:          dfaTask,
	form:          plainForm(MachineInput),
	takesMistakes: true,
	asksForDFA:    true,
	boundedHints:  []func(*grading) wording.Finding{repairHint},
	repairs:       func(p *Problem) repair.Rules { return repair.Rules{Complete: !p.AllowPartial} },
	hints: []func(*grading) wording.Finding{
		misreadingHint("machine"), repairHint, constantHint("machine"), confusionHint, patternHint("machine"),
	},
}

func dfaTask(p *Problem) wording.Task {
	return wording.DFATask{AllowPartial: p.AllowPartial, Minimal: p.Minimal, MaxStates: p.MaxStates}
}

func gradeDFA(g *grading) {
	g.compile()
	g.noteUnreachable()
	g.checkDFA()
	g.checkSize()
	g.compare()
}
