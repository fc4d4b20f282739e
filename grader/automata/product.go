package automata

import (
	"slices"
	"sync"
)

// A workspace is the product of two lazily determinized automata, with the
// buffers to search it. Pair 0 is the start. Searching it breadth first is the
// plain way to compare two languages: it applies to any input, and visits
// every reachable pair of subsets at worst.
type workspace struct {
	work  budget
	a, b  side
	pairs index   // of subset numbers, a's in the high half
	next  []int32 // as in subsets

	visits []uint8 // by pair
	trail  trail

	chances   [2][]chance // for [NFA.Shares]
	positions []int32
}

// A side is one automaton of a product. A DFA is read from its table, and needs no subsets.
type side struct {
	subsets
	table *DFA
}

// begin returns the number of the start.
func (s *side) begin(n *NFA, work *budget) int32 {
	if n.isTable() {
		s.nfa = n
		s.table = n.table
		return n.starts[0]
	}
	s.table = nil
	s.reset(n, work)
	return 0
}

func (s *side) accepts(i int32) bool {
	if s.table != nil {
		return s.table.accept[i]
	}
	return s.accept[i]
}

func (s *side) successors(i int32) []int32 {
	if s.table != nil {
		return s.table.row(i)
	}
	return s.row(i)
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

func newWorkspace(limit Limit) *workspace {
	w := workspaces.Get().(*workspace)
	w.work = budget{limit: limit}
	return w
}

// A workspace is worth keeping for the next call only below these sizes.
const (
	maxPooledBytes   = 1 << 20
	maxPooledEntries = 1 << 16
)

// release keeps a small workspace for the next call and drops a large one.
func (w *workspace) release() {
	small := w.work.bytes < maxPooledBytes && cap(w.a.mark)+cap(w.b.mark)+cap(w.visits) < maxPooledEntries
	w.work.release()
	if small {
		workspaces.Put(w)
	}
}

func (w *workspace) reset(a, b *NFA) {
	w.pairs.reset(max(a.Len(), b.Len()))
	w.next = w.next[:0]
	w.visits = w.visits[:0]
	if room := cap(w.pairs.keys); room > cap(w.visits) {
		w.next = make([]int32, 0, room*min(a.symbols, 4))
		w.visits = make([]uint8, 0, room)
		w.trail = make(trail, 0, room)
	}
	w.pair(w.a.begin(a, &w.work), w.b.begin(b, &w.work))
}

func (w *workspace) pair(a, b int32) int32 {
	w.work.step(lookupSteps)
	p, fresh := w.pairs.add(uint64(a)<<32 | uint64(b))
	if fresh {
		w.work.hold(4*w.a.nfa.symbols + 1 + indexBytes)
		w.visits = append(w.visits, 0)
		for range w.a.nfa.symbols {
			w.next = append(w.next, unexpanded)
		}
	}
	return p
}

func (w *workspace) halves(p int32) (a, b int32) {
	key := w.pairs.keys[p]
	return int32(key >> 32), int32(key)
}

func (w *workspace) accepts(p int32) (a, b bool) {
	x, y := w.halves(p)
	return w.a.accepts(x), w.b.accepts(y)
}

// row returns the successors of pair p by symbol, valid until the next call.
func (w *workspace) row(p int32) []int32 {
	k := w.a.nfa.symbols
	if k > 0 && w.next[int(p)*k] == unexpanded {
		x, y := w.halves(p)
		left, right := w.a.successors(x), w.b.successors(y)
		for s := range k {
			to := w.pair(left[s], right[s])
			w.next[int(p)*k+s] = to
		}
	}
	return w.next[int(p)*k:][:k]
}

// plainProduct is [Compare] by the product alone, and the reference that the
// other algorithms are tested against. It finds the least word each way, and
// only then looks for more, so that a right answer costs one visit to each pair.
func plainProduct(a, b *NFA, want int, limit Limit) Comparison {
	w := newWorkspace(limit)
	defer w.release()
	w.reset(a, b)
	c := w.search(1, 1)
	if want == 1 || !c.Complete || c.Equivalent() {
		return c
	}
	more := w.search(want*len(c.AOnly), want*len(c.BOnly))
	return c.merge(more)
}

// search returns the wantA least words that only a accepts and the wantB least
// that only b accepts. It meets words in shortlex order. Each prefix of one of
// the n least words is among the n least that reach its pair, so no pair needs
// more than n visits.
func (w *workspace) search(wantA, wantB int) (c Comparison) {
	most := uint8(max(wantA, wantB))
	clear(w.visits)
	w.visits[0] = 1
	w.trail = append(w.trail[:0], visit{parent: noParent})
	for i := 0; i < len(w.trail); i++ {
		p := w.trail[i].at
		switch a, b := w.accepts(p); {
		case a && !b && len(c.AOnly) < wantA:
			c.AOnly = append(c.AOnly, w.trail.word(i))
		case b && !a && len(c.BOnly) < wantB:
			c.BOnly = append(c.BOnly, w.trail.word(i))
		}
		if len(c.AOnly) == wantA && len(c.BOnly) == wantB {
			break
		}
		row := w.row(p)
		w.work.step(len(row))
		if w.work.spent() {
			return c
		}
		for s, to := range row {
			if w.visits[to] < most {
				w.visits[to]++
				w.work.hold(visitBytes)
				w.trail = append(w.trail, visit{at: to, parent: int32(i), symbol: Symbol(s)})
			}
		}
	}
	c.Complete = true
	return c
}

// A trail is the queue of a breadth-first search, kept whole so that the word
// that led to each visit can be read back.
type trail []visit

type visit struct {
	at     int32
	parent int32 // a position in the trail, or noParent
	symbol Symbol
}

const (
	visitBytes = 12
	noParent   = -1 // marks the first visit
)

func (t trail) word(i int) Word {
	w := Word{}
	for v := t[i]; v.parent != noParent; v = t[v.parent] {
		w = append(w, v.symbol)
	}
	slices.Reverse(w)
	return w
}
