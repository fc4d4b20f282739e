package jflap

import (
	"math"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// An idTable finds a state by its JFLAP id. Ids are nearly always small.
type idTable struct {
	dense  []int32 // 1 + the position of the state, or 0 for an id that is unused
	sparse map[int32]int32
}

func (t *idTable) get(id int32) (int32, bool) {
	if uint32(id) < uint32(len(t.dense)) {
		return t.dense[id] - 1, t.dense[id] != 0
	}
	q, ok := t.sparse[id]
	return q, ok
}

func (t *idTable) set(id, q int32) {
	if uint32(id) < uint32(len(t.dense)) {
		t.dense[id] = q + 1
		return
	}
	if t.sparse == nil {
		t.sparse = map[int32]int32{}
	}
	t.sparse[id] = q
}

// resolve replaces ids by positions, now that every state is known.
func (f *file) resolve() error {
	f.dense = append(f.dense[:0], make([]int32, 2*len(f.ids)+8)...)
	table := idTable{dense: f.dense}
	for q, id := range f.ids {
		if other, twice := table.get(id); twice {
			return text.ErrorAt(0, "the states %s and %s have the same id; save the file again from JFLAP",
				text.Quote(f.States[other].Name), text.Quote(f.States[q].Name))
		}
		table.set(id, int32(q))
	}
	for i := range f.Edges {
		e := &f.Edges[i]
		from, knownFrom := table.get(e.From)
		to, knownTo := table.get(e.To)
		if !knownFrom || !knownTo {
			f.fail(int(f.offsets[i]), "a transition joins a state that is not in the file")
			return f.err
		}
		e.From = from
		e.To = to
	}
	f.Placed = !f.unplaced
	if f.version8 {
		f.applyMarks(&table)
	}
	for q := range f.States {
		state := &f.States[q]
		if math.IsNaN(state.X + state.Y) {
			state.X = 0
			state.Y = 0
			f.Placed = false
		}
	}
	return f.err
}

// applyMarks adds what JFLAP 8 keeps apart from the states themselves.
func (f *file) applyMarks(table *idTable) {
	placed := make([]bool, len(f.States))
	for _, mark := range f.marks {
		q, known := table.get(mark.id)
		known = known && mark.saw(inID8)
		switch {
		case mark.part == inStateLabel:
		case mark.part == inStatePoint:
			if known {
				f.States[q].X = mark.X
				f.States[q].Y = mark.Y
				placed[q] = true
			}
		case mark.part == inStartState8 && !mark.saw(inID8): // how JFLAP 8 writes that there is none
		case !known:
			f.fail(mark.offset, "a start or accepting state is not among the states")
		case mark.part == inStartState8:
			f.States[q].Start = true
		default:
			f.States[q].Accept = true
		}
	}
	f.Placed = !slices.Contains(placed, false)
	if !f.Placed || len(f.States) > text.MaxDrawnStates {
		return
	}
	// A label has no id: it belongs to the state that it is drawn under.
	for _, mark := range f.marks {
		if mark.part == inStateLabel && len(f.States) > 0 {
			distance := func(s automata.State) float64 { return math.Abs(s.X-mark.X) + math.Abs(s.Y-mark.Y) }
			nearest := 0
			for q, state := range f.States {
				if distance(state) < distance(f.States[nearest]) {
					nearest = q
				}
			}
			f.States[nearest].Label = mark.Label
		}
	}
}
