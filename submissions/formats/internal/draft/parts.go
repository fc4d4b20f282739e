package draft

import "github.com/fsagrade/fsagrade/submissions/internal/doubt"

// CheckOneMachine raises a doubt if a drawing falls into parts that each have a
// start. That may be an NFA with several starts, or working beside the answer.
func (d *Draft) CheckOneMachine() {
	leader := make([]int32, len(d.States))
	for q := range leader {
		leader[q] = int32(q)
	}
	find := func(q int32) int32 {
		for leader[q] != q {
			leader[q] = leader[leader[q]]
			q = leader[q]
		}
		return q
	}
	for _, e := range d.Edges {
		leader[find(e.From)] = find(e.To)
	}
	started := map[int32]bool{}
	for q, state := range d.States {
		if state.Start {
			started[find(int32(q))] = true
		}
	}
	if len(started) > 1 {
		d.Note("The drawing has %d separate parts with a start state, and they were read as one machine. "+
			"If only one is the answer, remove the others.", len(started))
		d.Doubt(doubt.SeveralMachines{Parts: len(started)})
	}
}
