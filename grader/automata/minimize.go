package automata

// Minimal returns the smallest complete DFA for the language of n. Its states
// are numbered in the shortlex order of the least words that reach them, so
// equal languages give identical DFAs.
func (n *NFA) Minimal(limit Limit) (*DFA, error) {
	w := newWorkspace(limit)
	defer w.release()
	w.a.reset(n, &w.work)
	d, err := w.a.complete()
	if err != nil {
		return nil, err
	}
	return d.quotient(d.classes()), nil
}

// classes gives two states the same number if they accept the same words. It
// is Hopcroft's algorithm, and takes O(k n log n) steps for n states and k symbols.
func (d *DFA) classes() []int32 {
	n, k := d.Len(), d.symbols
	// The states with a move on s to q are sources[first[s*n+q]:first[s*n+q+1]].
	// They are placed by a counting sort, as in [builder.build].
	first := make([]int32, n*k+2)
	sources := make([]int32, n*k)
	for q := range int32(n) {
		for s, to := range d.row(q) {
			first[s*n+int(to)+2]++
		}
	}
	for i := range n * k {
		first[i+2] += first[i+1]
	}
	for q := range int32(n) {
		for s, to := range d.row(q) {
			cell := &first[s*n+int(to)+1]
			sources[*cell] = q
			*cell++
		}
	}

	p := newPartition(d.accept)
	splitter := make([]int32, 0, n)
	// A split gives the new number to the smaller half, so each block after
	// the first needs one turn as a splitter and no other does.
	for block := int32(1); int(block) < len(p.blocks); block++ {
		splitter = append(splitter[:0], p.members(block)...)
		for s := range k {
			for _, q := range splitter {
				for _, source := range sources[first[s*n+int(q)]:first[s*n+int(q)+1]] {
					p.mark(source)
				}
			}
			p.split(nil)
		}
	}
	return p.blockOf
}

// quotient merges the states of each class, numbering them breadth first.
func (d *DFA) quotient(class []int32) *DFA {
	number := make([]int32, d.Len()) // by class, counting from 1
	number[class[0]] = 1
	order := make([]int32, 1, d.Len())
	out := &DFA{symbols: d.symbols}
	for i := 0; i < len(order); i++ {
		for _, to := range d.row(order[i]) {
			if number[class[to]] == 0 {
				order = append(order, to)
				number[class[to]] = int32(len(order))
			}
		}
	}
	out.accept = make([]bool, len(order))
	out.next = make([]int32, 0, len(order)*d.symbols)
	for i, q := range order {
		out.accept[i] = d.accept[q]
		for _, to := range d.row(q) {
			out.next = append(out.next, number[class[to]]-1)
		}
	}
	return out
}

// Classes gives two states of n the same number if they accept the same words.
// n must have no empty move, and at most one move for each state and symbol.
func (n *NFA) Classes() []int32 { return n.asTable().classes()[:n.Len()] }
