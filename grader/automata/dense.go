package automata

import "math/bits"

// maxDenseStates bounds the NFAs whose sets of states are kept as bits.
const maxDenseStates = 4096

// A bitset is a set of states. The two operands of a method must be equally long.
type bitset []uint64

func (s bitset) has(q int32) bool { return s[q>>6]>>(q&63)&1 != 0 }
func (s bitset) add(q int32)      { s[q>>6] |= 1 << (q & 63) }
func (s bitset) remove(q int32)   { s[q>>6] &^= 1 << (q & 63) }

func (s bitset) addAll(t bitset) {
	for i, word := range t {
		s[i] |= word
	}
}

func (s bitset) within(t bitset) bool {
	for i, word := range s {
		if word&^t[i] != 0 {
			return false
		}
	}
	return true
}

func (s bitset) meets(t bitset) bool {
	for i, word := range s {
		if word&t[i] != 0 {
			return true
		}
	}
	return false
}

// members yields the states in order. The one at hand may be removed.
func (s bitset) members(yield func(int32) bool) {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			if !yield(int32(i<<6 + bits.TrailingZeros64(word))) {
				return
			}
		}
	}
}

// bitsets is a list of sets in one array.
type bitsets struct {
	words int // in each
	all   []uint64
}

func newBitsets(states, count int) bitsets {
	words := states/64 + 1
	return bitsets{words: words, all: make([]uint64, words*count)}
}

func (l bitsets) at(i int) bitset    { return l.all[i*l.words:][:l.words] }
func (l *bitsets) push(set bitset)   { l.all = append(l.all, set...) }
func (l bitsets) scratch() bitset    { return make(bitset, l.words) }
func (l bitsets) emptyList() bitsets { return bitsets{words: l.words} }

// A dense is an NFA without empty moves whose sets of states are saturated:
// with each state they hold those that it simulates. That changes no set's
// language, but makes many more sets visibly equal or contained in one another.
type dense struct {
	*NFA
	below     bitsets // by state: itself and those that it simulates
	accepting bitset
}

func newDense(n *NFA, work *budget) *dense {
	d := &dense{NFA: n, below: newBitsets(n.Len(), n.Len())}
	d.accepting = d.below.scratch()
	above, known := n.simulation(work)
	for q := range int32(n.Len()) {
		if n.accept[q] {
			d.accepting.add(q)
		}
		d.below.at(int(q)).add(q)
		if known {
			for upper := range above.at(int(q)).members {
				d.below.at(int(upper)).add(q)
			}
		}
	}
	return d
}

// saturated returns the saturated set of the given states.
func (d *dense) saturated(states []int32) bitset {
	set := d.below.scratch()
	for _, q := range states {
		set.addAll(d.below.at(int(q)))
	}
	return set
}

// successors sets into.at(s) to where each symbol s leads from a set.
func (d *dense) successors(into bitsets, from bitset, saturate bool, work *budget) {
	clear(into.all)
	work.step(len(into.all))
	for q := range from.members {
		for _, a := range d.from(q) {
			set := into.at(int(a.symbol()))
			work.step(2)
			if !saturate {
				set.add(a.to())
			} else if !set.has(a.to()) { // a saturated set that has the target has those below it too
				set.addAll(d.below.at(int(a.to())))
				work.step(len(set))
			}
		}
	}
}

// simulation returns for each state those that simulate it: they accept if it
// does, and can answer each of its moves with one to a state that simulates
// the target. It starts from all pairs and strikes out until nothing changes,
// in O(n²m) steps at worst. At the limit it returns false.
func (n *NFA) simulation(work *budget) (above bitsets, ok bool) {
	above = newBitsets(n.Len(), n.Len())
	everything, accepting := above.scratch(), above.scratch()
	queue := make([]int32, n.Len())
	waiting := make([]bool, n.Len())
	for q := range int32(n.Len()) {
		everything.add(q)
		if n.accept[q] {
			accepting.add(q)
		}
		queue[q] = q
		waiting[q] = true
	}
	for q, accepts := range n.accept {
		copy(above.at(q), everything)
		if accepts {
			copy(above.at(q), accepting)
		}
	}
	reversed := &dense{NFA: n.Reverse()}
	able := newBitsets(n.Len(), n.symbols) // by symbol: who can answer a move to the target
	for ; len(queue) > 0; queue = queue[1:] {
		target := queue[0]
		waiting[target] = false
		reversed.successors(able, above.at(int(target)), false, work)
		for _, a := range reversed.from(target) {
			set, allowed := above.at(int(a.to())), able.at(int(a.symbol()))
			work.step(len(set))
			if set.within(allowed) {
				continue
			}
			for i := range set {
				set[i] &= allowed[i]
			}
			if !waiting[a.to()] {
				waiting[a.to()] = true
				queue = append(queue, a.to())
			}
		}
		if work.spent() {
			return above, false
		}
	}
	return above, true
}
