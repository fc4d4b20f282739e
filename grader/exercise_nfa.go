package grader

import (
	"github.com/fsagrade/fsagrade/grader/internal/repair"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var nfaExercise = exercise{
	grade:         gradeNFA,
	solve:         solveNFA,
	task:          nfaTask,
	form:          func(p *Problem) Form { return Form{Input: MachineInput, EmptyMoves: !p.ForbidEpsilon} },
	takesMistakes: true,
	boundedHints:  []func(*grading) wording.Finding{repairHint},
	repairs:       nfaRepairs,
	hints: []func(*grading) wording.Finding{
		misreadingHint("machine"), repairHint, constantHint("machine"), patternHint("machine"), confusionHint,
	},
}

func nfaTask(p *Problem) wording.Task {
	return wording.NFATask{
		ForbidEpsilon:       p.ForbidEpsilon,
		AllowMultipleStarts: p.AllowMultipleStarts,
		MaxStates:           p.MaxStates,
	}
}

func nfaRepairs(p *Problem) repair.Rules {
	return repair.Rules{Choices: true, EmptyMoves: !p.ForbidEpsilon}
}

func gradeNFA(g *grading) {
	g.compile()
	g.noteUnreachable()
	if !g.Problem.AllowMultipleStarts {
		g.checkSingleStart()
	}
	if g.Problem.ForbidEpsilon {
		g.checkNoEmptyMoves()
	}
	g.checkSize()
	g.compare()
}
