package slip

import (
	"math/bits"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
)

// A Piece is a stretch of a word, and the part of the expression that matches it.
type Piece struct {
	Word automata.Word
	Part syntax.Span
}

// Match returns one way in which e matches w: the alternative that does, and
// the pieces that its factors or its rounds take. It returns no pieces if there
// is no match, or the work is too much.
func (e *Expression) Match(w automata.Word) (alternative syntax.Span, pieces []Piece) {
	steps := maxSteps
	if len(w) > longestWord {
		return syntax.Span{}, nil
	}
	m := newMatcher(w, e.alphabet, &steps)
	n := e.matchingAlternative(m, e.root)
	if n == nil {
		return syntax.Span{}, nil
	}
	parts := []*syntax.Node{n}
	switch {
	case n.Op == syntax.Concat:
		parts = joinSymbols(n.Parts)
	case (n.Op == syntax.Star || n.Op == syntax.Plus) && len(w) > 0:
		parts = nil
		for reached := positions(1); reached&m.end == 0 && steps >= 0; parts = append(parts, n.Parts[0]) {
			reached = m.after(n.Parts[0], reached)
		}
	}
	pieces = m.divide(w, parts)
	if steps < 0 {
		return syntax.Span{}, nil
	}
	return n.Span, pieces
}

// joinSymbols makes one part of each run of plain symbols.
func joinSymbols(factors []*syntax.Node) []*syntax.Node {
	var parts []*syntax.Node
	for i, factor := range factors {
		if i == 0 || factor.Op != syntax.Symbol || factors[i-1].Op != syntax.Symbol {
			parts = append(parts, &syntax.Node{Op: syntax.Concat, Span: factor.Span})
		}
		run := parts[len(parts)-1]
		run.Parts = append(run.Parts, factor)
		run.End = factor.End
	}
	return parts
}

// matchingAlternative returns the narrowest alternative of n that matches the whole word, or nil.
func (e *Expression) matchingAlternative(m *matcher, n *syntax.Node) *syntax.Node {
	if n.Op != syntax.Union && n.Op != syntax.Group {
		if n.Start == n.End || !m.matches(n) {
			return nil
		}
		return n
	}
	var best *syntax.Node
	for _, part := range n.Parts {
		found := e.matchingAlternative(m, part)
		if found != nil && (best == nil || e.comparePlaces(found.Span, best.Span) < 0) {
			best = found
		}
	}
	return best
}

// divide shares w out among parts that match it one after another. Later parts take as little as they can.
func (m *matcher) divide(w automata.Word, parts []*syntax.Node) []Piece {
	starts := []positions{1}
	for i, part := range parts {
		starts = append(starts, m.after(part, starts[i]))
	}
	pieces := make([]Piece, len(parts))
	end := len(w)
	for i, part := range slices.Backward(parts) {
		start := end
		for start > 0 && m.after(part, starts[i]&(1<<start))&(1<<end) == 0 {
			start--
		}
		pieces[i] = Piece{Word: w[start:end], Part: part.Span}
		end = start
	}
	return pieces
}

// Furthest returns the longest start of w that e can read, and a leaf that can
// read its last symbol, if it has one. ok is false if the work is too much.
func (e *Expression) Furthest(w automata.Word) (furthest Piece, ok bool) {
	if len(w) > longestWord {
		return Piece{}, false
	}
	steps := maxSteps
	m := newMatcher(w, e.alphabet, &steps)
	m.onRead = func(leaf *syntax.Node, reached positions) {
		if read := bits.Len64(uint64(reached)) - 1; read >= len(furthest.Word) {
			furthest = Piece{Word: w[:read], Part: leaf.Span}
		}
	}
	m.matches(e.root)
	return furthest, steps >= 0
}
