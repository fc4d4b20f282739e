package automata

// This file is the algorithm HKC of Bonchi and Pous, "Checking NFA equivalence
// with bisimulations up to congruence". It suits equivalent NFAs whose subsets
// are mostly unions of a few, and takes time quadratic in the pairs that it keeps.
//
// The product is searched breadth first, but a pair of sets is skipped if it
// follows from earlier pairs by unions and transitivity. A word that tells a
// skipped pair apart also tells an earlier one apart, so the first difference
// that is met is still the least.

// congruence compares the languages of two sets of states. If they differ, the
// result holds only the least word of all, and is not complete.
func (d *dense) congruence(a, b []int32, work *budget) Comparison {
	kept := d.below.emptyList() // pair i is at 2i and 2i+1
	var t trail
	scratch := d.below.scratch()
	var applied []uint8
	// implies reports whether rewriting x by the kept pairs gathers all of y.
	implies := func(x, y bitset) bool {
		copy(scratch, x)
		applied = zeroed(applied, len(t))
		for changed := true; changed && !y.within(scratch); {
			changed = false
			work.step(len(t) * (2 + len(x)/2))
			for i := range t {
				left, right := kept.at(2*i), kept.at(2*i+1)
				if applied[i] == 0 && (left.within(scratch) || right.within(scratch)) {
					scratch.addAll(left)
					scratch.addAll(right)
					applied[i] = 1
					changed = true
				}
			}
		}
		return y.within(scratch)
	}
	// meet keeps a pair unless it is implied, and reports whether it differs.
	meet := func(x, y bitset, v visit) (c Comparison) {
		if implies(x, y) && implies(y, x) {
			return c
		}
		kept.push(x)
		kept.push(y)
		t = append(t, v)
		work.hold(16*len(x) + visitBytes)
		if inA, inB := x.meets(d.accepting), y.meets(d.accepting); inA && !inB {
			c.AOnly = []Word{t.word(len(t) - 1)}
		} else if inB && !inA {
			c.BOnly = []Word{t.word(len(t) - 1)}
		}
		return c
	}
	if c := meet(d.saturated(a), d.saturated(b), visit{parent: noParent}); c.Different() {
		return c
	}
	xs, ys := newBitsets(d.Len(), d.symbols), newBitsets(d.Len(), d.symbols)
	for i := 0; i < len(t); i++ {
		d.successors(xs, kept.at(2*i), true, work)
		d.successors(ys, kept.at(2*i+1), true, work)
		for s := range d.symbols {
			if c := meet(xs.at(s), ys.at(s), visit{parent: int32(i), symbol: Symbol(s)}); c.Different() || work.spent() {
				return c
			}
		}
	}
	return Comparison{Complete: true}
}
