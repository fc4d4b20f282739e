package grader

import (
	"github.com/fsagrade/fsagrade/grader/internal/pattern"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// constantHint returns the hint for an answer, called subject, that accepts nothing or everything.
func constantHint(subject string) func(*grading) wording.Finding {
	return func(g *grading) wording.Finding {
		d := g.minimalDFA()
		if d == nil || d.Len() > 1 || g.misreading() != nil {
			return nil
		}
		return wording.Constant{Subject: subject, Accepts: d.Accepting(0)}
	}
}

// patternHint returns the hint for an answer, called subject, that treats all
// the words of some simple kind alike, although the language does not do the same.
func patternHint(subject string) func(*grading) wording.Finding {
	return func(g *grading) wording.Finding {
		d, reference := g.minimalDFA(), g.Problem.Language.dfa
		if d == nil || d.Len() == 1 || reference == nil || g.misreading() != nil {
			return nil
		}
		found, ok := pattern.Find(d, reference, g.Problem.Alphabet.Len(), g.comparison)
		if !ok {
			return nil
		}
		return wording.Pattern{Subject: subject, Alphabet: g.Problem.Alphabet, Pattern: found}
	}
}
