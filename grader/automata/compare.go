package automata

// A Comparison holds the words on which two automata differ. Each list holds
// the shortlex-least such words, in order.
type Comparison struct {
	AOnly, BOnly []Word
	// Complete is false if the limit was reached. The words listed still
	// stand, but a list may then be short or empty although more exist.
	Complete bool
}

// Different reports whether the languages are known to differ.
func (c Comparison) Different() bool { return len(c.AOnly)+len(c.BOnly) > 0 }

// Equivalent reports whether the languages are known to be the same.
func (c Comparison) Equivalent() bool { return c.Complete && !c.Different() }

// merge adds what a later search found. One list of least words is a prefix
// of the other, so the longer one is kept.
func (c Comparison) merge(later Comparison) Comparison {
	if len(c.AOnly) > len(later.AOnly) {
		later.AOnly = c.AOnly
	}
	if len(c.BOnly) > len(later.BOnly) {
		later.BOnly = c.BOnly
	}
	return later
}

// Compare decides whether a and b accept the same words, and finds up to want
// words each way if they do not. want must be from 1 to 255.
func Compare(a, b *NFA, want int, limit Limit) Comparison {
	w := newWorkspace(limit)
	defer w.release()
	w.reset(a, b)
	return w.compare(want)
}

// Separate returns a shortest word that is accepted from just one of two
// different states of a minimal DFA, and whether that one is p.
func (d *DFA) Separate(p, q int) (w Word, fromP bool) {
	a := d.NFA()
	b := *a
	a.starts, b.starts = []int32{int32(p)}, []int32{int32(q)}
	c := Compare(a, &b, 1, FullLimit())
	if len(c.AOnly) > 0 && (len(c.BOnly) == 0 || len(c.AOnly[0]) <= len(c.BOnly[0])) {
		return c.AOnly[0], true
	}
	return c.BOnly[0], false
}
