package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/internal/repair"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// repairHint says where a machine must change. To blame both a move and the
// accepting states would confuse, so it chooses the simpler account.
func repairHint(g *grading) wording.Finding {
	edits := g.edits()
	changesMoves := slices.ContainsFunc(edits, func(e repair.Edit) bool { return e.Kind != repair.Flip })
	simple := len(edits) == 1 || len(edits) > 1 && !changesMoves
	if !simple && g.onlyAcceptanceWrong() {
		return wording.OnlyAcceptance{}
	}
	if len(edits) == 0 {
		return nil
	}
	var hint wording.Repair
	states := g.Machine.Expand().States
	for _, e := range edits {
		hint.Edits = append(hint.Edits, wording.Edit{Kind: e.Kind, State: states[e.State].Name})
	}
	return hint
}
