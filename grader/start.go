package grader

import (
	"cmp"
	"slices"

	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// This file gives partial credit to a machine that has no start mark.

// mostStarts is the most states that are each tried as the start.
const mostStarts = 32

// lacksOnlyStart reports whether a was refused for nothing but a missing start mark.
func (a Answer) lacksOnlyStart() bool {
	return a.Err != nil && a.Machine != nil && len(a.Machine.States) > 0 && len(a.Machine.Starts()) == 0
}

// gradeWithoutStart returns the best result that any start gives. If not all can
// be graded, the answer stays refused.
func gradeWithoutStart(p *Problem, a Answer) Result {
	if len(a.Machine.States) > mostStarts {
		return gradeReading(p, a)
	}
	var results []Result
	for q := range a.Machine.States {
		m := *a.Machine
		m.States = slices.Clone(m.States)
		m.States[q].Start = true
		started := Answer{File: a.File, Notes: a.Notes, Machine: &m}
		g := &grading{exercise: exercises[p.Type], answer: started, startAssumed: true}
		r := g.run(p)
		if r.Status != Wrong {
			return gradeReading(p, a)
		}
		results = append(results, r)
	}
	best := slices.MinFunc(results, compareStarts)
	best.Doubts = append(best.Doubts, wording.StartDoubt{Refusal: a.Err.Error()})
	return best
}

// compareStarts puts the better result first, and settles ties without regard to the order of states.
func compareStarts(a, b Result) int {
	return cmp.Or(
		cmp.Compare(b.Score, a.Score),
		cmp.Compare(a.Verdict, b.Verdict),
		cmp.Compare(a.Credit, b.Credit),
		slices.CompareFunc(a.WronglyAccepted, b.WronglyAccepted, slices.Compare),
		slices.CompareFunc(a.WronglyRejected, b.WronglyRejected, slices.Compare),
	)
}

// chargeAssumedStart makes the answer wrong if its start is not its own. That
// costs an entry or an edit, and so no penalty besides.
func (g *grading) chargeAssumedStart() {
	if !g.startAssumed {
		return
	}
	fact := wording.NoStart{Assumed: g.name(g.Machine.Starts()[0])}
	g.findings = slices.Insert(g.findings, 0, finding{kind: RemarkReason, rule: RuleSingleStart, fact: fact})
	if g.entries == nil {
		return
	}
	switch g.entries.first.(type) {
	case wording.WrongStart, wording.WrongStartSet: // the entry is lost already
	default:
		g.entries.right = max(g.entries.right-1, 0)
	}
}
