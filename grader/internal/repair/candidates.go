package repair

import "slices"

// A run is how a machine reads one word: reached[i] holds the states after i
// symbols, and leading[i] those from which the rest of the word is accepted.
type run struct {
	reached, leading []set
	targets          []set // by cell: the targets that matter to this word
}

// candidates applies in turn each edit that could change the verdict on a word
// that the machine gets wrong, and calls try, until the steps run out.
//
// To accept the word, a path must first leave the present run by an edit. If
// no other edit follows (last), it must also rejoin states that lead to
// acceptance. To reject the word, an edit must break a path that accepts it.
func (s *search) candidates(r *run, wrong sample, last bool, try func(Edit)) {
	s.trace(r, wrong, last)
	// attempt and redirect report whether the steps have run out.
	attempt := func(kind Kind, state, cell int, bits set) bool {
		if s.steps > maxSteps {
			return true
		}
		s.toggle(change{cell: cell, bits: bits})
		try(Edit{Kind: kind, State: state})
		s.toggle(change{cell: cell, bits: bits})
		return false
	}
	// redirect replaces one of old by one of fresh.
	redirect := func(kind Kind, state, cell int, old, fresh set) bool {
		fresh &^= s.cells[cell]
		for ; old != 0; old = old.rest() {
			for to := fresh; to != 0; to = to.rest() {
				if attempt(kind, state, cell, 1<<old.first()|1<<to.first()) {
					return true
				}
			}
		}
		return false
	}
	// split returns the targets of a cell that may go, and those that may come.
	split := func(cell int) (old, fresh set) {
		if wrong.accept {
			return s.cells[cell], r.targets[cell]
		}
		return r.targets[cell], s.all()
	}

	for ends := r.targets[s.acceptCell()]; ends != 0; ends = ends.rest() {
		if attempt(Flip, ends.first(), s.acceptCell(), 1<<ends.first()) {
			return
		}
	}
	for cell, targets := range r.targets[:s.startCell()] {
		if old, fresh := split(cell); targets != 0 && redirect(Redirect, cell/s.columns, cell, old, fresh) {
			return
		}
	}
	for cell, targets := range r.targets[:s.startCell()] {
		kind := Remove
		if wrong.accept && targets != 0 {
			kind = Add
			targets &^= s.cells[cell]
			isEmptyMove := cell%s.columns == s.emptyColumn()
			isChoice := s.cells[cell] != 0
			if isEmptyMove && !s.rules.EmptyMoves || isChoice && !s.rules.Choices {
				continue
			}
		}
		for ; targets != 0; targets = targets.rest() {
			if attempt(kind, cell/s.columns, cell, 1<<targets.first()) {
				return
			}
		}
	}
	old, fresh := split(s.startCell())
	redirect(MoveStart, s.cells[s.startCell()].first(), s.startCell(), old, fresh)
}

// trace fills in r. For a word that must be accepted, its targets are those
// worth adding, and otherwise those in use on accepting paths.
func (s *search) trace(r *run, wrong sample, last bool) {
	w := wrong.word
	r.reached = slices.Grow(r.reached[:0], len(w)+1)[:len(w)+1]
	r.leading = slices.Grow(r.leading[:0], len(w)+1)[:len(w)+1]
	r.targets = append(r.targets[:0], make([]set, len(s.cells))...)
	s.steps += len(w)*s.states + len(s.cells)

	r.reached[0] = s.closure(s.cells[s.startCell()])
	for i, symbol := range w {
		r.reached[i+1] = s.closure(s.after(r.reached[i], int(symbol)))
	}
	r.leading[len(w)] = s.closureBackwards(s.cells[s.acceptCell()])
	for i := len(w) - 1; i >= 0; i-- {
		r.leading[i] = s.closureBackwards(s.before(r.leading[i+1], int(w[i])))
	}

	// A new move may be taken several times, so its target need only lead to
	// acceptance from some later place in the word.
	var later set
	mark := func(sources set, column int, leading set) {
		later |= leading
		if wrong.accept && last {
			leading = later
		} else if wrong.accept {
			leading = s.all()
		}
		for ; sources != 0; sources = sources.rest() {
			cell := sources.first()*s.columns + column
			if wrong.accept {
				r.targets[cell] |= leading
			} else {
				r.targets[cell] |= leading & s.cells[cell]
			}
		}
	}
	for i := len(w); i >= 0; i-- {
		if i < len(w) {
			mark(r.reached[i], int(w[i]), r.leading[i+1])
		}
		mark(r.reached[i], s.emptyColumn(), r.leading[i])
	}
	starts := r.leading[0]
	ends := r.reached[len(w)]
	if !wrong.accept {
		starts &= s.cells[s.startCell()]
		ends &= s.cells[s.acceptCell()]
	} else if !last {
		starts = s.all()
	}
	r.targets[s.startCell()] = starts
	r.targets[s.acceptCell()] = ends
}
