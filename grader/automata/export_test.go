package automata

// PlainProduct is the reference for the other ways to compare.
var PlainProduct = plainProduct

// SameTables compares two DFAs by union and find.
var SameTables = sameTables

// AsSubsets returns n without its table, so that the product takes subsets of it.
func AsSubsets(n NFA) *NFA {
	n.table = nil
	return &n
}

// FastPaths runs each of the other ways by itself, as far as it can go.
func FastPaths(a, b *NFA, want int, simulate bool) (reduced, congruence, antichains Comparison) {
	work := &budget{limit: FullLimit()}
	defer work.release()
	a, b = reduce(a, b, work)
	reduced = plainProduct(a, b, want, FullLimit())
	allowed := &budget{}
	if simulate {
		allowed = work
	}
	d := newDense(a, allowed)
	congruence = d.congruence(a.starts, b.starts, work)
	var completeA, completeB bool
	antichains.AOnly, completeA = d.difference(a.starts, b.starts, want, work)
	antichains.BOnly, completeB = d.difference(b.starts, a.starts, want, work)
	antichains.Complete = completeA && completeB
	return reduced, congruence, antichains
}

// AsHardPair is Compare without the plain product's first turn.
func AsHardPair(a, b *NFA, want int, limit Limit) Comparison {
	h := hardPair{a: a, b: b, want: want, limit: limit}
	return h.compare()
}

// AnyDifference runs the depth-first search by itself.
func AnyDifference(a, b *NFA) (Word, bool) {
	work := &budget{limit: FullLimit()}
	defer work.release()
	a, b = reduce(a, b, work)
	return anyDifference(a, b, work)
}
