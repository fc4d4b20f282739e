package automata

// A partition divides the states into blocks that can be split in time
// proportional to the states marked. Each block is a range of one array, with
// its marked states at the front.
type partition struct {
	states   []int32
	position []int32 // in states
	blockOf  []int32
	blocks   []block
	touched  []int32 // the blocks with marked states
}

type block struct{ begin, marked, end int32 }

// newPartition separates the accepting states from the others.
func newPartition(accept []bool) *partition {
	n := len(accept)
	space := make([]int32, 3*n)
	p := &partition{states: space[:n], position: space[n : 2*n], blockOf: space[2*n:]}
	p.blocks = append(make([]block, 0, min(n, 64)), block{end: int32(n)})
	for q := range int32(n) {
		p.states[q], p.position[q] = q, q
	}
	for q, accepts := range accept {
		if accepts {
			p.mark(int32(q))
		}
	}
	p.split(nil)
	return p
}

func (p *partition) members(b int32) []int32 { return p.states[p.blocks[b].begin:p.blocks[b].end] }

// mark swaps q to the front of its block. It is the inner loop of minimization,
// and the paired assignments keep it just small enough to be inlined.
func (p *partition) mark(q int32) {
	b, at := &p.blocks[p.blockOf[q]], p.position[q]
	if at < b.marked {
		return
	}
	if b.marked == b.begin {
		p.touched = append(p.touched, p.blockOf[q])
	}
	other := p.states[b.marked]
	p.states[at], p.position[other] = other, at
	p.states[b.marked], p.position[q] = q, b.marked
	b.marked++
}

// split separates the marked states of each block from the rest, and clears
// the marks. The smaller half becomes a new block, and onSplit, which may be nil,
// is given the numbers of both.
func (p *partition) split(onSplit func(large, small int32)) {
	for _, i := range p.touched {
		b := p.blocks[i]
		if b.marked == b.end {
			p.blocks[i].marked = b.begin
			continue
		}
		small := block{begin: b.begin, marked: b.begin, end: b.marked}
		large := block{begin: b.marked, marked: b.marked, end: b.end}
		if b.marked-b.begin > b.end-b.marked {
			small, large = large, small
		}
		p.blocks[i] = large
		for _, q := range p.states[small.begin:small.end] {
			p.blockOf[q] = int32(len(p.blocks))
		}
		p.blocks = append(p.blocks, small)
		if onSplit != nil {
			onSplit(i, int32(len(p.blocks)-1))
		}
	}
	p.touched = p.touched[:0]
}
