package grader

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/internal/slip"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var regexExercise = exercise{
	grade:         gradeRegex,
	solve:         solveRegex,
	task:          func(p *Problem) wording.Task { return wording.RegexTask{Plus: p.Plus} },
	form:          plainForm(ExpressionInput),
	takesMistakes: true,
	boundedHints:  []func(*grading) wording.Finding{slipHint, matchHint, stuckHint},
	hints:         expressionHints(),
}

// expressionHints puts an edit after a misreading, and the fate of a single word last.
func expressionHints() []func(*grading) wording.Finding {
	return append(slices.Insert(languageHints("expression"), 1, slipHint), matchHint, stuckHint)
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

// writtenExpression returns nil if the answer came without its text, or is too large to study.
func (g *grading) writtenExpression() *slip.Expression {
	return g.written.get(func() *slip.Expression {
		if len(g.answer.Text) > shownBytes {
			return nil
		}
		return slip.Read(g.answer.Text, g.Problem.Alphabet, syntax.Mode(g.answer.Syntax), g.nfa)
	})
}

// expressionEdit returns the likeliest edit that makes a wrong expression right, or nil.
func (g *grading) expressionEdit() *slip.Edit {
	return g.slip.get(func() *slip.Edit {
		target := g.target()
		if g.writtenExpression() == nil || target == nil {
			return nil
		}
		return g.writtenExpression().FindEdit(target, g.comparison)
	})
}

func (g *grading) excerpt(span syntax.Span) wording.Excerpt {
	return wording.Excerpt{Text: g.answer.Text, Span: span}
}

func slipHint(g *grading) wording.Finding {
	edit := g.expressionEdit()
	if edit == nil {
		return nil
	}
	return wording.Slip{Kind: edit.Kind, Excerpt: g.excerpt(edit.Span)}
}

// matchHint shows how the first wrongly accepted word is matched.
func matchHint(g *grading) wording.Finding {
	if len(g.WronglyAccepted) == 0 || g.writtenExpression() == nil {
		return nil
	}
	word := g.WronglyAccepted[0]
	alternative, pieces := g.writtenExpression().Match(word)
	if len(pieces) == 0 {
		return nil
	}
	return wording.Matched{Alphabet: g.Problem.Alphabet, Word: word, Excerpt: g.excerpt(alternative), Pieces: pieces}
}

// stuckHint shows how far the expression gets in the first wrongly rejected word that has a symbol.
func stuckHint(g *grading) wording.Finding {
	for _, word := range g.WronglyRejected {
		if len(word) == 0 || g.writtenExpression() == nil {
			continue
		}
		if furthest, ok := g.writtenExpression().Furthest(word); ok {
			last := g.excerpt(furthest.Part)
			return wording.Stuck{Alphabet: g.Problem.Alphabet, Word: word, Read: len(furthest.Word), Excerpt: last}
		}
	}
	return nil
}
