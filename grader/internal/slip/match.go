package slip

import (
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
)

// longestWord is the longest word whose positions fit in a set.
const longestWord = 63

// positions is a set of places in a word. Bit i is the place after i symbols.
type positions uint64

// A matcher runs expressions on one word, from many places at once.
type matcher struct {
	before []positions // by symbol, the places where it comes next
	end    positions
	steps  *int // that are left; once they run out, nothing matches

	// onRead, if set, is told of the places that each leaf reaches by reading a symbol.
	onRead func(leaf *syntax.Node, reached positions)
}

func newMatcher(w automata.Word, alphabet *automata.Alphabet, steps *int) *matcher {
	m := &matcher{before: make([]positions, alphabet.Len()), end: 1 << len(w), steps: steps}
	for i, s := range w {
		m.before[s] |= 1 << i
	}
	return m
}

func (m *matcher) matches(n *syntax.Node) bool { return m.after(n, 1)&m.end != 0 }

// after returns the places where a match of n can end, if it starts at one of from.
func (m *matcher) after(n *syntax.Node, from positions) positions {
	*m.steps--
	if from == 0 || *m.steps < 0 {
		return 0
	}
	var reached positions
	switch n.Op {
	case syntax.Symbol, syntax.Any, syntax.Class:
		for _, s := range n.Symbols {
			reached |= (from & m.before[s]) << 1
		}
		if m.onRead != nil {
			m.onRead(n, reached)
		}
	case syntax.EmptyWord:
		reached = from
	case syntax.Union, syntax.Group:
		for _, part := range n.Parts {
			reached |= m.after(part, from)
		}
	case syntax.Concat:
		reached = from
		for _, part := range n.Parts {
			reached = m.after(part, reached)
		}
	case syntax.Star, syntax.Plus, syntax.Optional, syntax.Repeat:
		reached = m.afterRounds(n, from)
	}
	return reached
}

func (m *matcher) afterRounds(n *syntax.Node, from positions) positions {
	least, most := rounds(n)
	for round := 0; round < least && from != 0; round++ {
		from = m.after(n.Parts[0], from)
	}
	reached := from
	for round := least; round != most && from != 0; round++ {
		from = m.after(n.Parts[0], from) &^ reached
		reached |= from
	}
	return reached
}

// rounds returns how often a suffix lets its part occur.
func rounds(n *syntax.Node) (least, most int) {
	switch n.Op {
	case syntax.Star:
		return 0, syntax.Unbounded
	case syntax.Plus:
		return 1, syntax.Unbounded
	case syntax.Optional:
		return 0, 1
	}
	return n.Min, n.Max
}
