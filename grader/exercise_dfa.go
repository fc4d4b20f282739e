package grader

import (
	"github.com/fsagrade/fsagrade/grader/internal/repair"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var dfaExercise = exercise{
	grade:         gradeDFA,
	task:          dfaTask,
	takesMistakes: true,
	repairs:       func(*Problem) repair.Rules { return repair.Rules{} },
	hints:         []func(*grading) wording.Finding{misreadingHint("machine"), repairHint, sizeHint},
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
