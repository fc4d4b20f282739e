package automata

import "slices"

// A Comparison holds the words on which two automata differ. Each list holds
// the shortlex-least such words, in order.
type Comparison struct {
	AOnly, BOnly []Word
	// Complete is false if the limit was reached. The words listed still
	// stand, but a list may then be short or empty although more exist.
	Complete bool
	// MayNotBeShortest is set only by [Decide]. The one word listed is then
	// a true difference, but need not be the least, and Complete is false.
	MayNotBeShortest bool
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
	h := hardPair{a: a, b: b, want: want, limit: limit}
	return h.settle()
}

// Decide is [Compare], but searches depth first for any difference if the search
// for the least finds none. For NFAs of thousands of states it tries that early,
// and if it succeeds, seeks the least words with a smaller share of the limit.
func Decide(a, b *NFA, want int, limit Limit) Comparison {
	h := hardPair{a: a, b: b, want: want, limit: limit, dives: true}
	c := h.settle()
	if c.Different() || !h.deep.Different() {
		return c
	}
	return h.deep
}

// settle tries the quick ways first.
func (h *hardPair) settle() Comparison {
	a, b := h.a, h.b
	if a.isTable() && b.isTable() && a.Len()+b.Len() > smallDFAs && sameTables(a, b) {
		return Comparison{Complete: true}
	}
	// Homework ends here, and so do large DFAs with a small product.
	linear := int64(plainSteps + plainStepsPerMove*(a.Len()+b.Len()+len(a.arcs)+len(b.arcs)))
	h.found = plainProduct(a, b, h.want, Limit{Steps: min(linear, h.limit.Steps/4), Bytes: h.limit.Bytes})
	if h.found.Complete {
		return h.found
	}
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

// A hardPair is a comparison that the plain product may not settle at once.
type hardPair struct {
	a, b  *NFA
	dense *dense // of the states that a and b share once reduced, if they are few
	want  int
	limit Limit
	dives bool // a depth-first search is allowed

	reduced bool
	deep    Comparison // what the depth-first search found
	found   Comparison
	done    [2]bool // all words have been found that only a, or only b, accepts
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

// afterDiveTurn is the divisor for the last round, once a difference is known.
const afterDiveTurn = 50

// The divisors for the depth-first search, each way: before the last round, and after it.
const (
	earlyDiveTurn = 50
	lastDiveTurn  = 8
)

func (h *hardPair) compare() Comparison {
	h.within(reductionTurn, func(work *budget) {
		if a, b := reduce(h.a, h.b, work); a != nil {
			h.a, h.b = a, b
			h.reduced = true
			h.found.Complete = slices.Equal(a.starts, b.starts)
			if !h.found.Complete && a.Len() <= maxDenseStates {
				h.dense = newDense(a, work)
			}
		}
	})
	last := len(turns) - 1
	for _, part := range turns[:last] {
		h.round(part, part)
	}
	if h.hasOnlySubsets() {
		h.dive(earlyDiveTurn)
	}
	if h.deep.Different() {
		h.round(afterDiveTurn, afterDiveTurn)
		return h.found
	}
	h.round(turns[last], lastProductTurn)
	h.dive(lastDiveTurn)
	return h.found
}

// hasOnlySubsets reports whether the least words can be sought only in the product of
// subsets of large NFAs, which seldom ends in a long turn if it has not in a short one.
func (h *hardPair) hasOnlySubsets() bool {
	return h.dense == nil && !(h.a.isTable() && h.b.isTable())
}

// round gives each search for the least words a turn.
func (h *hardPair) round(prunePart, productPart int64) {
	if h.dense != nil && !h.found.Complete {
		h.prune(prunePart)
	}
	if !h.found.Complete {
		h.found = h.found.merge(plainProduct(h.a, h.b, h.want, h.share(productPart)))
	}
}

// dive looks for any difference, unless the verdict is known. It runs the word that it finds, to be sure.
func (h *hardPair) dive(part int64) {
	if !h.dives || !h.reduced || h.found.Complete || h.found.Different() {
		return
	}
	machines := [2]*NFA{h.a, h.b}
	lists := [2]*[]Word{&h.deep.AOnly, &h.deep.BOnly}
	for side, words := range lists {
		if h.done[side] || h.deep.Different() {
			continue
		}
		accepting, rejecting := machines[side], machines[1-side]
		h.within(part, func(work *budget) {
			w, found := anyDifference(accepting, rejecting, work)
			if found && accepting.Accepts(w) && !rejecting.Accepts(w) {
				*words = []Word{w}
				h.deep.MayNotBeShortest = true
			}
		})
	}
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
