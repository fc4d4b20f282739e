package automata

import "slices"

// A Comparison holds the words on which two automata differ. Each list holds
// the shortlex-least such words, in order.
type Comparison struct {
	AOnly, BOnly []Word
	// Complete is false if the limit was reached. The words listed still
	// stand, but a list may then be short or empty although more exist.
	Complete bool
}

// Different reports whether the languages are known to differ.
func (c Comparison) Different() bool { return len(c.AOnly)+len(c.BOnly) > 0 }

// Equivalent reports whether the languages are known to be the same.
func (c Comparison) Equivalent() bool { return c.Complete && !c.Different() }

// Shortest returns a shortest of the words, and whether it is one that only A
// accepts, which wins a tie. The languages must be known to differ.
func (c Comparison) Shortest() (w Word, inA bool) {
	if len(c.AOnly) > 0 && (len(c.BOnly) == 0 || len(c.AOnly[0]) <= len(c.BOnly[0])) {
		return c.AOnly[0], true
	}
	return c.BOnly[0], false
}

// merge adds what a later search found. One list of least words is a prefix
// of the other, so the longer one is kept.
func (c Comparison) merge(later Comparison) Comparison {
	if len(c.AOnly) > len(later.AOnly) {
		later.AOnly = c.AOnly
	}
	if len(c.BOnly) > len(later.BOnly) {
		later.BOnly = c.BOnly
	}
	return later
}

// Compare decides whether a and b accept the same words, and finds up to want
// words each way if they do not. want must be from 1 to 255.
//
// No one algorithm is best for every pair, so several take turns with growing
// shares of the limit. Each finds the same words, so which of them finishes
// first cannot be seen in the result.
func Compare(a, b *NFA, want int, limit Limit) Comparison {
	if a.isTable() && b.isTable() && a.Len()+b.Len() > smallDFAs && sameTables(a, b) {
		return Comparison{Complete: true}
	}
	// Homework ends here, and so do large DFAs with a small product.
	linear := int64(plainSteps + plainStepsPerMove*(a.Len()+b.Len()+len(a.arcs)+len(b.arcs)))
	c := plainProduct(a, b, want, Limit{Steps: min(linear, limit.Steps/4), Bytes: limit.Bytes})
	if c.Complete {
		return c
	}
	h := hardPair{a: a, b: b, want: want, limit: limit, found: c}
	return h.compare()
}

// smallDFAs is the number of states up to which the product of two DFAs is
// quicker than setting up anything else.
const smallDFAs = 200

// The plain product's first turn is linear in the size of the automata, and at
// least about what it costs to set the other algorithms up.
const (
	plainSteps        = 200_000
	plainStepsPerMove = 64
)

// A hardPair is a comparison that the plain product did not settle at once.
type hardPair struct {
	a, b  *NFA
	dense *dense // of the states that a and b share once reduced, if they are few
	want  int
	limit Limit

	found Comparison
	done  [2]bool // all words have been found that only a, or only b, accepts
}

// turns has a divisor for each round: in it, each algorithm gets the limit's
// steps divided by that. With the reduction and the last turn of the plain
// product, the shares add up to about the whole limit.
var turns = []int64{2000, 100, 16}

// The divisors for the reduction, and for the plain product in the last round.
const (
	reductionTurn   = 4
	lastProductTurn = 3
)

func (h *hardPair) compare() Comparison {
	h.within(reductionTurn, func(work *budget) {
		if a, b := reduce(h.a, h.b, work); a != nil {
			h.a, h.b = a, b
			h.found.Complete = slices.Equal(a.starts, b.starts)
			if !h.found.Complete && a.Len() <= maxDenseStates {
				h.dense = newDense(a, work)
			}
		}
	})
	for round, part := range turns {
		if h.dense != nil && !h.found.Complete {
			h.prune(part)
		}
		if round == len(turns)-1 {
			part = lastProductTurn
		}
		if !h.found.Complete {
			h.found = h.found.merge(plainProduct(h.a, h.b, h.want, h.share(part)))
		}
	}
	return h.found
}

// share returns the limit with its steps divided by part.
func (h *hardPair) share(part int64) Limit {
	return Limit{Steps: h.limit.Steps / part, Bytes: h.limit.Bytes}
}

// within runs an algorithm on a share of the limit.
func (h *hardPair) within(part int64, run func(work *budget)) {
	work := budget{limit: h.share(part)}
	defer work.release()
	run(&work)
}

// prune gives the congruence and the antichains a turn each.
func (h *hardPair) prune(part int64) {
	if !h.found.Different() {
		h.within(part, func(work *budget) { h.found = h.dense.congruence(h.a.starts, h.b.starts, work) })
	}
	starts := [2][]int32{h.a.starts, h.b.starts}
	lists := [2]*[]Word{&h.found.AOnly, &h.found.BOnly}
	for side, words := range lists {
		h.within(part, func(work *budget) {
			// To show that there is no word, asking for one is much the quickest.
			for _, want := range []int{1, h.want} {
				if h.found.Complete || h.done[side] || len(*words) >= want {
					continue
				}
				more, complete := h.dense.difference(starts[side], starts[1-side], want, work)
				if len(more) > len(*words) {
					*words = more
				}
				h.done[side] = complete && len(more) < want
				if !complete {
					break
				}
			}
		})
		h.done[side] = h.done[side] || len(*words) == h.want
	}
	h.found.Complete = h.found.Complete || h.done[0] && h.done[1]
}

// Separate returns a shortest word that is accepted from just one of two
// different states of a minimal DFA, and whether that one is p.
func (d *DFA) Separate(p, q int) (w Word, fromP bool) {
	a := d.NFA()
	b := *a
	a.starts, b.starts = []int32{int32(p)}, []int32{int32(q)}
	return Compare(a, &b, 1, FullLimit()).Shortest()
}
