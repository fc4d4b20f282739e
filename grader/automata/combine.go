package automata

// This file builds automata from automata. All but Intersect take linear time.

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
	b := builder{symbols: n.symbols, accept: make([]bool, n.Len())}
	for _, q := range n.starts {
		b.accept[q] = true
	}
	for q := range int32(n.Len()) {
		if n.accept[q] {
			b.starts = append(b.starts, q)
		}
		for _, a := range n.from(q) {
			b.addMove(a.to(), a.symbol(), q)
		}
	}
	return b.build()
}

// Concat returns an NFA for a word of n followed by a word of m.
func (n *NFA) Concat(m *NFA) *NFA {
	b := builder{symbols: n.symbols, starts: n.starts}
	b.include(n)
	joint := b.addState(false)
	b.leave(n, joint)
	b.enter(joint, m, b.include(m))
	return b.build()
}

// Star returns an NFA for any number of words of n, one after another.
func (n *NFA) Star() *NFA {
	b := builder{symbols: n.symbols}
	b.include(n)
	hub := b.addState(true)
	b.starts = []int32{hub}
	b.leave(n, hub)
	b.enter(hub, n, 0)
	return b.build()
}

// leave makes n, which was included first, go to a state instead of accepting.
func (b *builder) leave(n *NFA, to int32) {
	for q := range int32(n.Len()) {
		if n.accept[q] {
			b.accept[q] = false
			b.addMove(q, Epsilon, to)
		}
	}
}

// enter leads from a state into n, which was included at base.
func (b *builder) enter(from int32, n *NFA, base int32) {
	for _, q := range n.starts {
		b.addMove(from, Epsilon, base+q)
	}
}

// Intersect returns the minimal DFA for the words that both n and m accept.
func (n *NFA) Intersect(m *NFA, limit Limit) (*DFA, error) {
	w := newWorkspace(limit)
	defer w.release()
	w.reset(n, m)
	d := &DFA{symbols: n.symbols}
	for p := int32(0); int(p) < len(w.visits); p++ {
		w.row(p) // adds the pairs that p leads to
		if w.work.spent() {
			return nil, ErrLimit
		}
		a, b := w.accepts(p)
		d.accept = append(d.accept, a && b)
	}
	d.next = w.next
	return d.quotient(d.classes()), nil
}
