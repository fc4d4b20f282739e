package grader

import (
	"crypto/sha256"
	"errors"
	"slices"

	"github.com/fsagrade/fsagrade/grader/internal/phrase"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var shortExercise = exercise{
	grade: gradeShort,
	solve: solveShort,
	task:  func(*Problem) wording.Task { return wording.ShortTask{} },
	form:  plainForm(PhraseInput),
}

// SealAnswer returns the seal of one answer to a [Short] problem. Its hash is of
// the salt and then the answer in lower case, without blanks or a closing full stop.
func SealAnswer(answer string, salt []byte) Seal {
	return Seal{Salt: salt, Hash: sha256.Sum256(append(slices.Clip(salt), phrase.Key(answer)...))}
}

// gradeShort gives all or nothing, and says nothing of the accepted answers.
func gradeShort(g *grading) {
	p := g.Problem
	if slices.ContainsFunc(g.answer.Phrases, p.acceptsPhrase) {
		g.Status = Correct
		g.Score = p.Points
		return
	}
	g.Status = Wrong
	g.findings = append(g.findings, finding{kind: RemarkReason, rule: RuleConstruction, fact: wording.WrongPhrase{}})
	if len(p.SealedAnswers) > 0 {
		g.find(RemarkNote, wording.SealedPhrase{})
	}
	if slices.ContainsFunc(g.answer.Phrases, p.mayAcceptPhrase) {
		g.Doubts = append(g.Doubts, wording.PhraseDoubt{})
	}
}

func (p *Problem) acceptsPhrase(written string) bool {
	key := phrase.Key(written)
	isSame := func(accepted string) bool { return phrase.Key(accepted) == key }
	opens := func(seal Seal) bool { return SealAnswer(written, seal.Salt).Hash == seal.Hash }
	return slices.ContainsFunc(p.Answers, isSame) || slices.ContainsFunc(p.SealedAnswers, opens)
}

func (p *Problem) mayAcceptPhrase(written string) bool {
	return slices.ContainsFunc(p.Answers, func(accepted string) bool { return phrase.MayMean(written, accepted) })
}

func solveShort(p *Problem) (*Solution, error) {
	if len(p.Answers) == 0 {
		return nil, errors.New("the problem lists no answers")
	}
	return &Solution{Text: p.Answers[0]}, nil
}
