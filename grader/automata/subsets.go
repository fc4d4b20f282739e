package automata

// subsets is the subset construction of Rabin and Scott, carried out lazily:
// the moves of a subset are worked out when they are first asked for.
//
// Subset 0 is the start. A candidate is gathered in scratch space and stored
// only if it is new. Its hash is a sum and its members are marked, so it is
// never sorted.
type subsets struct {
	nfa  *NFA
	work *budget

	members []int32 // subset i is members[first[i]:first[i+1]]
	first   []int32
	accept  []bool
	next    []int32 // as in a DFA; a new row is filled with unexpanded
	small   []int32 // at q+1 the number of {q}, and at 0 that of ∅, counting from 1
	byHash  index   // the larger subsets
	hashed  []int32 // their numbers

	mark    []uint32 // mark[q] == stamp if q is in the candidate
	stamp   uint32
	scratch []int32
	targets [][]int32 // by symbol
}

// unexpanded stands for a successor that has not been worked out yet.
const unexpanded = -1

// reset starts the construction on n, reusing the space of s.
func (s *subsets) reset(n *NFA, work *budget) {
	s.nfa = n
	s.work = work
	s.members = s.members[:0]
	s.first = append(s.first[:0], 0)
	s.accept = s.accept[:0]
	s.next = s.next[:0]
	s.byHash.reset(0)
	s.small = zeroed(s.small, n.Len()+1)
	s.hashed = s.hashed[:0]
	s.mark = zeroed(s.mark, n.Len())
	s.stamp = 0
	for len(s.targets) < n.symbols {
		s.targets = append(s.targets, nil)
	}
	s.intern(n.starts)
}

func (s *subsets) set(i int32) []int32 { return s.members[s.first[i]:s.first[i+1]] }

// row returns the successors of subset i by symbol, valid until the next call.
func (s *subsets) row(i int32) []int32 {
	k := s.nfa.symbols
	if k > 0 && s.next[int(i)*k] == unexpanded {
		s.expand(i)
	}
	return s.next[int(i)*k:][:k]
}

func (s *subsets) expand(i int32) {
	targets := s.targets[:s.nfa.symbols]
	for symbol := range targets {
		targets[symbol] = targets[symbol][:0]
	}
	for _, q := range s.set(i) {
		arcs := s.nfa.from(q)
		s.work.step(len(arcs) + 1)
		for _, a := range arcs {
			if symbol := a.symbol(); symbol != Epsilon {
				targets[symbol] = append(targets[symbol], a.to())
			}
		}
	}
	for symbol, seeds := range targets {
		if s.work.spent() {
			seeds = nil // callers check the budget before they trust a row
		}
		to := s.intern(seeds)
		s.next[int(i)*len(targets)+symbol] = to
	}
}

// intern returns the number of the closure of seeds.
func (s *subsets) intern(seeds []int32) int32 {
	set := seeds
	if len(seeds) > 1 || s.nfa.hasEpsilon {
		set = s.closure(seeds)
	}
	if len(set) <= 1 { // all that a DFA ever needs
		s.work.step(2)
		number := &s.small[0]
		if len(set) == 1 {
			number = &s.small[set[0]+1]
		}
		if *number == 0 {
			*number = s.store(set) + 1
		}
		return *number - 1
	}
	var hash uint64
	for _, q := range set {
		hash += mix(uint64(q))
	}
	s.work.step(len(set) + lookupSteps)
	for ; ; hash++ { // two sets with one hash take neighbouring keys
		i, fresh := s.byHash.add(hash)
		if fresh {
			s.work.hold(4 + indexBytes)
			s.hashed = append(s.hashed, s.store(set))
		}
		if fresh || s.isMarked(s.set(s.hashed[i]), len(set)) {
			return s.hashed[i]
		}
	}
}

// closure gathers and marks seeds and all that empty moves reach from them.
func (s *subsets) closure(seeds []int32) []int32 {
	s.stamp++
	set := s.scratch[:0]
	for _, q := range seeds {
		if s.mark[q] != s.stamp {
			s.mark[q] = s.stamp
			set = append(set, q)
		}
	}
	for i := 0; s.nfa.hasEpsilon && i < len(set); i++ {
		for _, a := range s.nfa.from(set[i]) {
			s.work.step(1)
			if a.symbol() != Epsilon {
				break
			}
			if q := a.to(); s.mark[q] != s.stamp {
				s.mark[q] = s.stamp
				set = append(set, q)
			}
		}
	}
	s.scratch = set
	return set
}

// isMarked reports whether set is the candidate, which has that many marked states.
func (s *subsets) isMarked(set []int32, marked int) bool {
	if len(set) != marked {
		return false
	}
	for _, q := range set {
		if s.mark[q] != s.stamp {
			return false
		}
	}
	return true
}

func (s *subsets) store(set []int32) int32 {
	s.work.hold(4*(len(set)+s.nfa.symbols) + 5)
	accept := false
	for _, q := range set {
		accept = accept || s.nfa.accept[q]
	}
	s.members = append(s.members, set...)
	s.first = append(s.first, int32(len(s.members)))
	s.accept = append(s.accept, accept)
	for range s.nfa.symbols {
		s.next = append(s.next, unexpanded)
	}
	return int32(len(s.accept) - 1)
}

// complete expands every reachable subset. The DFA shares the space of s.
func (s *subsets) complete() (*DFA, error) {
	for i := 0; i < len(s.accept); i++ {
		s.row(int32(i)) // adds the subsets that i leads to
		if s.work.spent() {
			return nil, ErrLimit
		}
	}
	return &DFA{symbols: s.nfa.symbols, next: s.next, accept: s.accept}, nil
}
