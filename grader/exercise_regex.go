package grader

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var regexExercise = exercise{
	grade:         gradeRegex,
	task:          func(p *Problem) wording.Task { return wording.RegexTask{Plus: p.Plus} },
	takesMistakes: true,
	hints:         []func(*grading) wording.Finding{misreadingHint("expression")},
}

// shownBytes is as much of an expression as a result keeps.
const shownBytes = 4000

func gradeRegex(g *grading) {
	if len(g.Text) > shownBytes {
		g.Text = strings.ToValidUTF8(g.Text[:shownBytes], "") + "…"
	}
	g.nfa = g.answer.Expression
	if g.nfa.Len() <= keptSize {
		g.expression = g.nfa
	}
	g.compare()
}
