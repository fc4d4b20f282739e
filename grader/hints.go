package grader

import "github.com/fsagrade/fsagrade/grader/internal/wording"

// This file chooses among hints. Each kind has a file of its own, and proves
// what it says. One that could point away from a more specific hint keeps quiet.

// maxHints counts an instructor's message too.
const maxHints = 2

func (g *grading) hint(mistake *Mistake) {
	room := maxHints
	if mistake != nil && mistake.Message != "" {
		g.find(RemarkHint, wording.Quoted(mistake.Message))
		room--
	}
	if g.Problem.Feedback != ShowHint || !g.openlyWrong() {
		return
	}
	hints := g.exercise.hints
	if g.Problem.Language.bounds != nil {
		if !g.comparison.Different() {
			return // only the size is wrong, and the violation says so
		}
		hints = g.exercise.boundedHints
	}
	for _, try := range hints {
		if room == 0 {
			return
		}
		if hint := try(g); hint != nil {
			g.find(RemarkHint, hint)
			room--
		}
	}
}

// openlyWrong reports whether the language is wrong, and the right one is not sealed.
func (g *grading) openlyWrong() bool { return g.Verdict == Different && g.Problem.Language.seal == nil }

// languageHints returns the hints that need only the language of an answer that
// is called subject. At most one of them applies to an answer.
func languageHints(subject string) []func(*grading) wording.Finding {
	return []func(*grading) wording.Finding{misreadingHint(subject), constantHint(subject), patternHint(subject)}
}
