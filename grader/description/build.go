package description

import (
	"errors"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

var errTooLarge = errors.New(
	"its automaton would pass the work limit; use smaller numbers, or give the language as a regex or a machine")

// A builder makes automata over one alphabet, within a limit.
type builder struct {
	alphabet *automata.Alphabet
	limit    automata.Limit
}

func (b builder) affords(states int) bool {
	return int64(states)*int64(b.alphabet.Len()) <= b.limit.Bytes/bytesPerMove
}

func (b builder) minimal(n *automata.NFA) (*automata.DFA, error) {
	dfa, err := n.Minimal(b.limit)
	if err != nil {
		return nil, errTooLarge
	}
	return dfa, nil
}

func (b builder) complement(n *automata.NFA) (*automata.NFA, error) {
	dfa, err := b.minimal(n)
	if err != nil {
		return nil, err
	}
	return dfa.Complement().NFA(), nil
}

// build returns the automaton of c, and keeps it in c. Conditions that need no
// DFA get none, so one on at(-40) alone stays small.
func (b builder) build(c *condition) (*automata.NFA, error) {
	if c.nfa == nil && c.err == nil {
		c.nfa, c.err = b.construct(c, nil)
	}
	return c.nfa, c.err
}

// buildWithin returns an automaton that agrees with c on the words of scope. A nil scope has all words.
func (b builder) buildWithin(c *condition, scope *automata.DFA) (*automata.NFA, error) {
	n, err := b.build(c)
	if scope != nil && isUnbuilt(err) {
		return b.construct(c, scope)
	}
	return n, err
}

func (b builder) construct(c *condition, scope *automata.DFA) (*automata.NFA, error) {
	switch c.kind {
	case starts, ends, contains, is:
		return b.pattern(c.kind == ends || c.kind == contains, c.word, c.kind == starts || c.kind == contains), nil
	case symbolAt:
		return b.symbolAt(c.position, c.word[0]), nil
	case sameAt:
		either := &condition{kind: or}
		for s := range automata.Symbol(b.alphabet.Len()) {
			here := func(position int) *condition {
				return &condition{kind: symbolAt, position: position, word: automata.Word{s}}
			}
			either.parts = append(either.parts, joining(and, here(c.position), here(c.other)))
		}
		return b.build(either)
	case compare:
		return b.compare(c, scope)
	case not:
		n, err := b.buildWithin(c.parts[0], scope)
		if err != nil {
			return nil, err
		}
		return b.complement(n)
	case and, or:
		return b.junction(c, scope)
	case implies:
		return b.junction(joining(or, negation(c.parts[0]), c.parts[1]), scope)
	case xor, iff:
		return b.agreement(c, scope)
	}
	var parts []*automata.NFA
	for _, part := range c.parts {
		n, err := b.build(part)
		if err != nil {
			return nil, err
		}
		parts = append(parts, n)
	}
	return b.operate(c, parts)
}

// junction builds "and" or "or". A part with no automaton of its own is built
// last, for only the words that the other parts leave open.
func (b builder) junction(c *condition, scope *automata.DFA) (*automata.NFA, error) {
	var first, last []*condition
	for _, part := range c.parts {
		if _, err := b.build(part); isUnbuilt(err) {
			last = append(last, part)
		} else {
			first = append(first, part)
		}
	}
	var whole *automata.NFA
	for i, part := range slices.Concat(first, last) {
		var err error
		if i >= len(first) && whole != nil {
			scope, err = b.leftOpen(c.kind, whole, scope)
			if err != nil {
				return nil, err
			}
		}
		n, err := b.buildWithin(part, scope)
		if err != nil {
			return nil, err
		}
		whole, err = b.join(c.kind, whole, n)
		if err != nil {
			return nil, err
		}
	}
	return whole, nil
}

// leftOpen returns the words of scope for which the parts so far do not decide an "and" or an "or".
func (b builder) leftOpen(k kind, soFar *automata.NFA, scope *automata.DFA) (*automata.DFA, error) {
	open, err := b.minimal(soFar)
	if err != nil {
		return nil, err
	}
	if k == or {
		open = open.Complement()
	}
	if scope == nil {
		return open, nil
	}
	open, err = open.NFA().Intersect(scope.NFA(), b.limit)
	if err != nil {
		return nil, errTooLarge
	}
	return open, nil
}

// join applies "and" or "or". If x is nil it returns y.
func (b builder) join(k kind, x, y *automata.NFA) (*automata.NFA, error) {
	if x == nil {
		return y, nil
	}
	if k == or {
		return x.Union(y), nil
	}
	both, err := x.Intersect(y, b.limit)
	if err != nil {
		return nil, errTooLarge
	}
	return both.NFA(), nil
}

// agreement builds "iff" or "xor".
func (b builder) agreement(c *condition, scope *automata.DFA) (*automata.NFA, error) {
	var sides []*automata.DFA
	for _, part := range c.parts {
		n, err := b.buildWithin(part, scope)
		if err != nil {
			return nil, err
		}
		side, err := b.minimal(n)
		if err != nil {
			return nil, err
		}
		sides = append(sides, side)
	}
	g, pairs, err := explore(b, pair{}, func(at pair, s automata.Symbol) pair {
		return pair{first: sides[0].Next(at.first, s), second: sides[1].Next(at.second, s)}
	})
	if err != nil {
		return nil, err
	}
	accepts := func(q int) bool {
		agree := sides[0].Accepting(pairs[q].first) == sides[1].Accepting(pairs[q].second)
		return agree == (c.kind == iff)
	}
	return automata.Tabulate(g.symbols, g.states(), g.target, accepts).NFA(), nil
}

// anySymbol stands in a pattern for every symbol.
const anySymbol = automata.Epsilon

// pattern returns the NFA for w, with anything before or after it if asked.
func (b builder) pattern(before bool, w automata.Word, after bool) *automata.NFA {
	m := &automata.Machine{Alphabet: b.alphabet, States: make([]automata.State, len(w)+1)}
	m.States[0].Start, m.States[len(w)].Accept = true, true
	move := func(from, to int, wanted automata.Symbol) {
		for s := range automata.Symbol(b.alphabet.Len()) {
			if s == wanted || wanted == anySymbol {
				m.Moves = append(m.Moves, automata.Move{From: from, To: to, Read: b.alphabet.Word(s)})
			}
		}
	}
	for q, s := range w {
		move(q, q+1, s)
	}
	if before {
		move(0, 0, anySymbol)
	}
	if after {
		move(len(w), len(w), anySymbol)
	}
	return m.NFA()
}

func (b builder) symbolAt(position int, s automata.Symbol) *automata.NFA {
	if position < 0 {
		return b.symbolAt(-position, s).Reverse()
	}
	return b.pattern(false, append(slices.Repeat(automata.Word{anySymbol}, position-1), s), true)
}
