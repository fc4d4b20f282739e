package eliminate

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file builds expressions, and simplifies them as it does. No rule makes one longer.

type operator int

const (
	opSymbol operator = iota
	opConcat          // of no parts is the empty word
	opUnion
	opStar
)

// A term is an expression other than ∅. Equal terms of one builder are the same pointer.
type term struct {
	op       operator
	symbol   automata.Symbol
	parts    []*term
	id       int
	size     int  // in symbols and stars
	nullable bool // it matches the empty word
}

func (t *term) isEmptyWord() bool { return t.op == opConcat && len(t.parts) == 0 }

// split returns the parts that op joins in t, which is just t if it is of another kind.
func (t *term) split(op operator) []*term {
	if t.op == op {
		return t.parts
	}
	return []*term{t}
}

type builder struct {
	terms map[string]*term
	work  int // the parts handled so far
}

func (b *builder) intern(op operator, symbol automata.Symbol, parts []*term) *term {
	b.work += len(parts) + 1
	key := strconv.AppendInt([]byte{byte(op)}, int64(symbol), 36)
	for _, part := range parts {
		key = strconv.AppendInt(append(key, ' '), int64(part.id), 36)
	}
	if known := b.terms[string(key)]; known != nil {
		return known
	}
	t := &term{op: op, symbol: symbol, parts: parts, id: len(b.terms), nullable: op == opConcat || op == opStar}
	if op == opSymbol || op == opStar {
		t.size = 1
	}
	for _, part := range parts {
		t.size += part.size
		switch op {
		case opConcat:
			t.nullable = t.nullable && part.nullable
		case opUnion:
			t.nullable = t.nullable || part.nullable
		}
	}
	b.terms[string(key)] = t
	return t
}

func (b *builder) word(w automata.Word) *term {
	var symbols []*term
	for _, s := range w {
		symbols = append(symbols, b.intern(opSymbol, s, nil))
	}
	return b.concat(symbols...)
}

func (b *builder) concat(terms ...*term) *term {
	var parts []*term
	for _, t := range terms {
		for _, next := range t.split(opConcat) {
			for len(parts) > 0 {
				joined := b.joined(parts[len(parts)-1], next)
				if joined == nil {
					break
				}
				parts = parts[:len(parts)-1]
				next = joined
			}
			parts = append(parts, next)
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return b.intern(opConcat, 0, parts)
}

// joined returns one starred term for left followed by right, or nil.
func (b *builder) joined(left, right *term) *term {
	switch {
	case left.nullable && isWithinStar(left, right):
		return right
	case right.nullable && isWithinStar(right, left):
		return left
	case left.op != opStar || right.op != opStar:
		return nil
	}
	if inner := right.parts[0].split(opConcat); inner[len(inner)-1] == left { // x*(yx*)* is (x|y)*
		return b.star(b.union(left.parts[0], b.concat(inner[:len(inner)-1]...)))
	}
	if inner := left.parts[0].split(opConcat); inner[0] == right { // and so is (x*y)*x*
		return b.star(b.union(right.parts[0], b.concat(inner[1:]...)))
	}
	return nil
}

// isWithinStar reports whether starred is a star that plainly matches every word of t.
func isWithinStar(t, starred *term) bool {
	if starred.op != opStar {
		return false
	}
	if slices.Contains(starred.parts[0].split(opUnion), t) || t == starred.parts[0] {
		return true
	}
	isOutside := func(part *term) bool { return !isWithinStar(part, starred) }
	return t.op != opSymbol && !slices.ContainsFunc(t.parts, isOutside)
}

func (b *builder) star(t *term) *term {
	choices := repeatedParts(t)
	if len(choices) == 0 {
		return b.concat()
	}
	return b.intern(opStar, 0, []*term{b.union(choices...)})
}

// repeatedParts returns terms without the empty word, whose union has the same star as t.
func repeatedParts(t *term) []*term {
	if !t.nullable {
		return []*term{t}
	}
	var parts []*term
	for _, part := range t.parts {
		parts = append(parts, repeatedParts(part)...)
	}
	return parts
}

func (b *builder) union(terms ...*term) *term {
	var choices []*term
	for _, t := range terms {
		for _, next := range t.split(opUnion) {
			choices = b.withChoice(choices, next)
		}
	}
	if len(choices) == 1 {
		return choices[0]
	}
	slices.SortFunc(choices, func(x, y *term) int {
		return cmp.Or(x.size-y.size, int(x.symbol-y.symbol), x.id-y.id)
	})
	return b.intern(opUnion, 0, choices)
}

func (b *builder) withChoice(choices []*term, next *term) []*term {
	b.work += len(choices)
	for i, choice := range choices {
		if merged := cmp.Or(b.absorbed(choice, next), b.absorbed(next, choice)); merged != nil {
			return b.withChoice(slices.Delete(choices, i, i+1), merged)
		}
	}
	for i, choice := range choices {
		if merged := b.factored(choice, next); merged != nil {
			return b.withChoice(slices.Delete(choices, i, i+1), merged)
		}
	}
	return append(choices, next)
}

// absorbed returns one term for the union of small and large if large all but holds small, or else nil.
func (b *builder) absorbed(small, large *term) *term {
	if small == large || isWithinStar(small, large) || small.isEmptyWord() && large.nullable {
		return large
	}
	if !small.isEmptyWord() || large.op != opConcat {
		return nil
	}
	parts := large.parts
	last := len(parts) - 1
	if parts[last].op == opStar && slices.Equal(parts[last].parts[0].split(opConcat), parts[:last]) {
		return parts[last] // ε|xx* is x*
	}
	if parts[0].op == opStar && slices.Equal(parts[0].parts[0].split(opConcat), parts[1:]) {
		return parts[0] // and so is ε|x*x
	}
	return nil
}

// factored writes uxv|uyv as u(x|y)v. It returns nil if the two neither start nor end alike,
// or if that would only turn a|ab into a(ε|b).
func (b *builder) factored(x, y *term) *term {
	xs := x.split(opConcat)
	ys := y.split(opConcat)
	shorter := min(len(xs), len(ys))
	var front, back int
	for front < shorter && xs[front] == ys[front] {
		front++
	}
	for front+back < shorter && xs[len(xs)-1-back] == ys[len(ys)-1-back] {
		back++
	}
	if front+back == 0 {
		return nil
	}
	middle := b.union(b.concat(xs[front:len(xs)-back]...), b.concat(ys[front:len(ys)-back]...))
	if min(x.size, y.size) == 1 && middle.op == opUnion {
		return nil
	}
	return b.concat(b.concat(xs[:front]...), middle, b.concat(xs[len(xs)-back:]...))
}
