package automata

import "slices"

// This file looks depth first for any word that one NFA accepts and another does
// not. It suits a difference that lies deeper than a breadth-first search can go.
//
// As in antichain.go, each state of the first NFA is followed by itself against
// the set of the second, and is dropped if it was met with a subset of that set.

// A dive is one such search. The NFAs share their states, and have no empty moves.
type dive struct {
	subsets
	trail trail     // at is a state of the first NFA
	sets  []int32   // beside trail: the subset of the second
	met   [][]int32 // by state: the visits with the least sets
	stack []int32   // the visits that are yet to be followed
	seen  index     // of states with subsets

	inSet    bitset // the members of subset selected
	selected int32
}

// anyDifference returns a word that a accepts and b does not, if it finds one within the limit.
func anyDifference(a, b *NFA, work *budget) (w Word, found bool) {
	d := &dive{met: make([][]int32, a.Len()), inSet: newBitsets(a.Len(), 1).all, selected: unexpanded}
	d.reset(b, work)
	d.seen.reset(0)
	for _, q := range a.starts {
		if d.meet(visit{at: q, parent: noParent}, 0) {
			return Word{}, true
		}
	}
	for len(d.stack) > 0 {
		i := d.stack[len(d.stack)-1]
		d.stack = d.stack[:len(d.stack)-1]
		from := d.trail[i].at
		work.step(len(d.met[from]))
		if !slices.Contains(d.met[from], i) {
			continue // a smaller set has been met since
		}
		row := d.row(d.sets[i])
		for _, move := range a.from(from) {
			if work.spent() {
				return nil, false
			}
			if d.meet(visit{at: move.to(), parent: i, symbol: move.symbol()}, row[move.symbol()]) {
				return d.trail.word(len(d.trail) - 1), true
			}
		}
	}
	return nil, false
}

// meet keeps a visit if it is worth following, and reports whether it shows a difference.
func (d *dive) meet(v visit, set int32) bool {
	d.work.step(lookupSteps)
	if _, fresh := d.seen.add(uint64(v.at)<<32 | uint64(set)); !fresh {
		return false
	}
	d.work.hold(indexBytes)
	d.selectSet(set)
	size := len(d.set(set))
	isSubset := func(i int32) bool { return d.shares(d.sets[i], len(d.set(d.sets[i]))) }
	isSuperset := func(i int32) bool { return d.shares(d.sets[i], size) }
	if d.inSet.has(v.at) || slices.ContainsFunc(d.met[v.at], isSubset) {
		return false
	}
	i := int32(len(d.trail))
	d.met[v.at] = append(slices.DeleteFunc(d.met[v.at], isSuperset), i)
	d.trail = append(d.trail, v)
	d.sets = append(d.sets, set)
	d.stack = append(d.stack, i)
	d.work.hold(visitBytes + 3*4)
	return d.nfa.accept[v.at] && !d.accept[set]
}

func (d *dive) selectSet(set int32) {
	if set == d.selected {
		return
	}
	d.selected = set
	clear(d.inSet)
	for _, q := range d.set(set) {
		d.inSet.add(q)
	}
	d.work.step(len(d.inSet)/8 + len(d.set(set)))
}

// shares reports whether a subset has at least so many states in common with the selected one.
func (d *dive) shares(set int32, least int) bool {
	d.work.step(2)
	members := d.set(set)
	spare := len(members) - least
	if spare < 0 || len(d.set(d.selected)) < least {
		return false
	}
	for i, q := range members {
		if d.inSet.has(q) {
			continue
		}
		spare--
		if spare < 0 {
			d.work.step(i)
			return false
		}
	}
	d.work.step(len(members))
	return true
}
