package formats

import (
	"math"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// An idTable finds a state by its JFLAP id. Ids are nearly always small.
type idTable struct {
	dense  []int32 // counting from 1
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
func (f *jflapFile) resolve() error {
	table := idTable{dense: make([]int32, 2*len(f.ids)+8)}
	for q, id := range f.ids {
		if other, twice := table.get(id); twice {
			return errorAt(0, "the states %s and %s have the same id; save the file again from JFLAP",
				quote(f.states[other].Name), quote(f.states[q].Name))
		}
		table.set(id, int32(q))
	}
	for i := range f.edges {
		e := &f.edges[i]
		from, knownFrom := table.get(e.from)
		to, knownTo := table.get(e.to)
		if !knownFrom || !knownTo {
			f.fail(int(f.offsets[i]), "a transition joins a state that is not in the file")
			return f.err
		}
		e.from, e.to = from, to
	}
	f.placed = !f.adrift
	if f.version8 {
		f.applyMarks(&table)
	}
	for q := range f.states {
		if state := &f.states[q]; math.IsNaN(state.X + state.Y) {
			state.X, state.Y, f.placed = 0, 0, false
		}
	}
	return f.err
}

// applyMarks adds what JFLAP 8 keeps apart from the states themselves.
func (f *jflapFile) applyMarks(table *idTable) {
	placed := make([]bool, len(f.states))
	for _, mark := range f.marks {
		q, known := table.get(mark.id)
		known = known && mark.saw(inID8)
		switch {
		case mark.part == inStateLabel:
		case mark.part == inStatePoint:
			if known {
				f.states[q].X, f.states[q].Y, placed[q] = mark.X, mark.Y, true
			}
		case mark.part == inStartState8 && !mark.saw(inID8): // how JFLAP 8 writes that there is none
		case !known:
			f.fail(mark.offset, "a start or accepting state is not among the states")
		case mark.part == inStartState8:
			f.states[q].Start = true
		default:
			f.states[q].Accept = true
		}
	}
	f.placed = !slices.Contains(placed, false)
	if !f.placed || len(f.states) > maxDrawnStates {
		return
	}
	// A label has no id: it belongs to the state that it is drawn under.
	for _, mark := range f.marks {
		if mark.part == inStateLabel && len(f.states) > 0 {
			distance := func(s automata.State) float64 { return math.Abs(s.X-mark.X) + math.Abs(s.Y-mark.Y) }
			nearest := 0
			for q, state := range f.states {
				if distance(state) < distance(f.states[nearest]) {
					nearest = q
				}
			}
			f.states[nearest].Label = mark.Label
		}
	}
}
