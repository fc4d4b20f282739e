package automata

// This file finds the words that one NFA accepts and another does not, by the
// antichains of De Wulf, Doyen, Henzinger and Raskin. It suits NFAs whose
// subsets often contain one another. Unlike the congruence, it looks in one
// direction, so it can show that there is no word that way.
//
// Each state of the first NFA is followed by itself, against the set of the
// second. It is dropped if that set holds it, or if it was met with smaller sets
// on enough earlier words: any ending that would show a difference here shows
// one after each of those. So the words that are found are still the least.

// difference returns the want least words that lead from a to acceptance and
// not from b, and false if the limit cut the search short.
func (d *dense) difference(a, b []int32, want int, work *budget) (words []Word, complete bool) {
	kept := d.below.emptyList() // visit i has a's states at 2i, and b's at 2i+1
	var t trail
	met := make([][]int32, d.Len()) // by state: the visits that kept it
	// meet keeps those of xs that are still worth following against y.
	meet := func(xs, y bitset, v visit) {
		alive := false
		for q := range xs.members {
			covered := 0
			for i := len(met[q]) - 1; i >= 0 && covered < want && !y.has(q); i-- {
				work.step(2 + len(y)/4)
				earlier := kept.at(2*int(met[q][i]) + 1)
				if earlier.within(y) {
					covered++
				}
			}
			if covered == want || y.has(q) {
				xs.remove(q)
				continue
			}
			alive = true
			met[q] = append(met[q], int32(len(t)))
			work.hold(8)
		}
		if !alive {
			return
		}
		kept.push(xs)
		kept.push(y)
		t = append(t, v)
		work.hold(16*len(y) + visitBytes)
		if xs.meets(d.accepting) && !y.meets(d.accepting) {
			words = append(words, t.word(len(t)-1))
		}
	}
	start := d.below.scratch()
	for _, q := range a {
		start.add(q)
	}
	meet(start, d.saturated(b), visit{parent: noParent})
	xs, ys := newBitsets(d.Len(), d.symbols), newBitsets(d.Len(), d.symbols)
	for i := 0; i < len(t) && len(words) < want; i++ {
		d.successors(xs, kept.at(2*i), false, work)
		d.successors(ys, kept.at(2*i+1), true, work)
		for s := 0; s < d.symbols && len(words) < want; s++ {
			if work.spent() {
				return words, false
			}
			meet(xs.at(s), ys.at(s), visit{parent: int32(i), symbol: Symbol(s)})
		}
	}
	return words, true
}
