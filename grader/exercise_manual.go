package grader

import "github.com/fsagrade/fsagrade/grader/internal/wording"

var manualExercise = exercise{
	grade: leaveToPerson,
	solve: solveByHand,
	task:  func(*Problem) wording.Task { return wording.ManualTask{} },
	form:  plainForm(ProofInput),
}

func leaveToPerson(g *grading) {
	g.Status = Manual
	if g.answer.Unnamed {
		g.find(RemarkNote, wording.MayBeIn{Problem: g.Problem.ID, File: g.File})
	}
}

func solveByHand(*Problem) (*Solution, error) {
	s := &Solution{}
	s.explain(wording.SolvedByHand{})
	return s, nil
}

// GradedByHand reports whether a person gives every score for p.
func (p *Problem) GradedByHand() bool { return p.Type == ByHand }
