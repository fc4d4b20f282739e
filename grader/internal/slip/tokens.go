package slip

import (
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
)

// A role is the part that a token plays.
type role int

const (
	leaf role = iota
	suffix
	bar
	opener
	closer
)

// A token is one sign of an expression, however it was spelled.
type token struct {
	role role
	node *syntax.Node // of a leaf, or of a suffix without regard to its part
	syntax.Span
}

func newLeaf(op syntax.Op, symbols ...automata.Symbol) token {
	return token{role: leaf, node: &syntax.Node{Op: op, Symbols: symbols}}
}

func newSuffix(op syntax.Op) token { return token{role: suffix, node: &syntax.Node{Op: op}} }

func (t token) startsFactor() bool { return t.role == leaf || t.role == opener }
func (t token) endsFactor() bool   { return t.role != bar && t.role != opener }

// appendTokens appends the tokens of n.
func appendTokens(tokens []token, n *syntax.Node) []token {
	sign := func(r role, start, end int) token {
		return token{role: r, node: n, Span: syntax.Span{Start: start, End: end}}
	}
	switch n.Op {
	case syntax.Union, syntax.Concat:
		for i, part := range n.Parts {
			if i > 0 && n.Op == syntax.Union {
				tokens = append(tokens, sign(bar, n.Parts[i-1].End, part.Start))
			}
			tokens = appendTokens(tokens, part)
		}
		return tokens
	case syntax.Group:
		tokens = append(tokens, sign(opener, n.Start, n.Start+1))
		tokens = appendTokens(tokens, n.Parts[0])
		return append(tokens, sign(closer, n.End-1, n.End))
	case syntax.Star, syntax.Plus, syntax.Optional, syntax.Repeat:
		tokens = appendTokens(tokens, n.Parts[0])
		return append(tokens, sign(suffix, n.Parts[0].End, n.End))
	}
	return append(tokens, sign(leaf, n.Start, n.End))
}

// An assembler makes trees of tokens. It reuses its memory, so a tree lasts only until the next.
type assembler struct {
	rest  []token
	nodes []syntax.Node
	parts []*syntax.Node
}

// tree returns nil if the tokens are no expression.
func (a *assembler) tree(tokens []token) *syntax.Node {
	a.rest = tokens
	a.nodes = a.nodes[:0]
	a.parts = a.parts[:0]
	root := a.union()
	if len(a.rest) > 0 {
		return nil
	}
	return root
}

func (a *assembler) take(r role) bool {
	if len(a.rest) == 0 || a.rest[0].role != r {
		return false
	}
	a.rest = a.rest[1:]
	return true
}

// join returns a new node, or nil if a part is nil.
func (a *assembler) join(op syntax.Op, parts ...*syntax.Node) *syntax.Node {
	first := len(a.parts)
	for _, part := range parts {
		if part == nil {
			return nil
		}
		a.parts = append(a.parts, part)
	}
	a.nodes = append(a.nodes, syntax.Node{Op: op, Parts: a.parts[first:]})
	return &a.nodes[len(a.nodes)-1]
}

func (a *assembler) union() *syntax.Node {
	n := a.concat()
	for n != nil && a.take(bar) {
		n = a.join(syntax.Union, n, a.concat())
	}
	return n
}

func (a *assembler) concat() *syntax.Node {
	n := a.factor()
	for n != nil && len(a.rest) > 0 && a.rest[0].startsFactor() {
		n = a.join(syntax.Concat, n, a.factor())
	}
	return n
}

func (a *assembler) factor() *syntax.Node {
	n := a.atom()
	for n != nil && len(a.rest) > 0 && a.rest[0].role == suffix {
		sign := a.rest[0].node
		a.rest = a.rest[1:]
		n = a.join(sign.Op, n)
		n.Min = sign.Min
		n.Max = sign.Max
	}
	return n
}

func (a *assembler) atom() *syntax.Node {
	before := a.rest
	switch {
	case a.take(leaf):
		return before[0].node
	case a.take(opener):
		inner := a.union()
		if a.take(closer) {
			return inner
		}
	}
	return nil
}
