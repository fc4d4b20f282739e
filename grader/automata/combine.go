package automata

// This file builds automata from automata, in time linear in their size.

// Union returns an NFA for the words that n or m accepts. The states of n
// keep their numbers, and those of m follow.
func (n *NFA) Union(m *NFA) *NFA {
	b := builder{symbols: n.symbols}
	for _, part := range []*NFA{n, m} {
		base := b.include(part)
		for _, q := range part.starts {
			b.starts = append(b.starts, base+q)
		}
	}
	return b.build()
}

// Reverse returns an NFA for the words of n read backwards. States keep
// their numbers.
func (n *NFA) Reverse() *NFA {
	b := builder{symbols: n.symbols, accept: make([]bool, n.size())}
	for _, q := range n.starts {
		b.accept[q] = true
	}
	for q := range int32(n.size()) {
		if n.accept[q] {
			b.starts = append(b.starts, q)
		}
		for _, a := range n.from(q) {
			b.addMove(a.to(), a.symbol(), q)
		}
	}
	return b.build()
}
