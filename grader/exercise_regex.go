package grader

import "github.com/fsagrade/fsagrade/grader/internal/wording"

var regexExercise = exercise{
	grade:         gradeRegex,
	task:          func(p *Problem) wording.Task { return wording.RegexTask{Plus: p.Plus} },
	takesMistakes: true,
	hints:         []func(*grading) wording.Finding{misreadingHint("expression")},
}

func gradeRegex(g *grading) {
	g.nfa = g.answer.Expression
	if g.nfa.Len() <= keptSize {
		g.expression = g.nfa
	}
	g.compare()
}
