// Package syntax parses a regular expression into a tree that keeps its form
// and its places in the text, and builds the tree's automaton. Both take time
// linear in the expression with its powers written out.
package syntax

import "github.com/fsagrade/fsagrade/grader/automata"

const (
	// maxDepth bounds the nesting of brackets and suffixes, and so the stack.
	maxDepth = 200
	// maxSize bounds the moves of the automaton, since powers multiply.
	maxSize = 500_000
)

// An Op is the kind of a [Node].
type Op int

// The kinds of node. Those from Star on have exactly one part.
const (
	Symbol    Op = iota // Symbols[0]
	EmptyWord           // its span is empty if nothing was written, as in (a|)
	EmptySet
	Any   // Symbols is the whole alphabet
	Class // any one of Symbols
	Union
	Concat
	Star
	Plus
	Optional
	Repeat // from Min to Max times
	Group  // brackets of any shape
)

// Unbounded is the Max of a repeat such as a{2,}.
const Unbounded = -1

// A Span is the bytes of the text from Start up to End.
type Span struct{ Start, End int }

// In returns the part of text that s covers.
func (s Span) In(text string) string { return text[s.Start:s.End] }

// A Node is an expression as it was written.
type Node struct {
	Op Op
	Span
	Parts    []*Node
	Symbols  []automata.Symbol // may be shared, so it must not be changed
	Min, Max int

	size  int // at least the moves that it needs; known only to the parser
	depth int
}

// measure sets the size and depth of n from those of its parts.
func (n *Node) measure() {
	const overhead = 3 // the moves of a loop
	inner := 0
	for _, part := range n.Parts {
		inner = min(inner+part.size, maxSize+1)
		n.depth = max(n.depth, part.depth)
	}
	switch n.Op {
	case Symbol, EmptyWord, EmptySet, Any, Class:
		n.size = max(len(n.Symbols), 1)
		return
	case Group:
		n.size = inner
		return
	case Repeat:
		copies := max(n.Min, n.Max)
		if n.Max == Unbounded {
			copies++
		}
		inner = min(copies, maxSize/inner+1)*inner + copies - n.Min
	case Star, Optional:
		inner++
	}
	n.size = inner + overhead
	n.depth++
}
