package description

import (
	"errors"
	"math"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

var errTooLarge = errors.New(
	"its automaton would pass the work limit; use smaller numbers, or give the language as a regex or a machine")

// build returns the automaton of c, and keeps it in c. Only "and", "not" and
// comparisons need a DFA, so a condition on at(-40) alone stays small.
func (d *Description) build(c *condition, limit automata.Limit) (*automata.NFA, error) {
	if c.nfa != nil {
		return c.nfa, nil
	}
	var n *automata.NFA
	for i, part := range c.parts {
		m, err := d.build(part, limit)
		switch {
		case err != nil:
			return nil, err
		case i == 0:
			n = m
		case c.kind == or:
			n = n.Union(m)
		case c.kind == concat:
			n = n.Concat(m)
		default:
			both, err := n.Intersect(m, limit)
			if err != nil {
				return nil, errTooLarge
			}
			n = both.NFA()
		}
	}
	switch c.kind {
	case starts, ends, contains, is:
		n = d.pattern(c.kind == ends || c.kind == contains, c.word, c.kind == starts || c.kind == contains)
	case symbolAt:
		n = d.symbolAt(c.position, c.word[0])
	case sameAt:
		either := &condition{kind: or}
		for s := range automata.Symbol(d.alphabet.Len()) {
			here := func(position int) *condition {
				return &condition{kind: symbolAt, position: position, word: automata.Word{s}}
			}
			either.parts = append(either.parts, &condition{kind: and, parts: []*condition{here(c.position), here(c.other)}})
		}
		var err error
		n, err = d.build(either, limit)
		if err != nil {
			return nil, err
		}
	case compare:
		a, b := d.counter(c.left, c.right.bound()+1), d.counter(c.right, c.left.bound()+1)
		if float64(a.states)*float64(b.states)*float64(d.alphabet.Len()) > float64(limit.Bytes)/bytesPerMove {
			return nil, errTooLarge
		}
		n = automata.Tabulate(d.alphabet.Len(), a.states*b.states,
			func(q int, s automata.Symbol) int { return a.next(q/b.states, s)*b.states + b.next(q%b.states, s) },
			func(q int) bool { return c.relation.holds(a.reading(q/b.states), b.reading(q%b.states)) }).NFA()
	case not:
		dfa, err := n.Minimal(limit)
		if err != nil {
			return nil, errTooLarge
		}
		n = dfa.Complement().NFA()
	case star:
		n = n.Star()
	case reverse:
		n = n.Reverse()
	}
	c.nfa = n
	return n, nil
}

// bytesPerMove is what a move of a comparison costs by the time it is minimized.
const bytesPerMove = 64

// anySymbol stands in a pattern for every symbol.
const anySymbol = automata.Epsilon

// pattern returns the NFA for w, with anything before or after it if asked.
func (d *Description) pattern(before bool, w automata.Word, after bool) *automata.NFA {
	m := &automata.Machine{Alphabet: d.alphabet, States: make([]automata.State, len(w)+1)}
	m.States[0].Start, m.States[len(w)].Accept = true, true
	move := func(from, to int, wanted automata.Symbol) {
		for s := range automata.Symbol(d.alphabet.Len()) {
			if s == wanted || wanted == anySymbol {
				m.Moves = append(m.Moves, automata.Move{From: from, To: to, Read: d.alphabet.Word(s)})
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

func (d *Description) symbolAt(position int, s automata.Symbol) *automata.NFA {
	if position < 0 {
		return d.symbolAt(-position, s).Reverse()
	}
	return d.pattern(false, append(slices.Repeat(automata.Word{anySymbol}, position-1), s), true)
}

// unbounded is the bound of a quantity that grows without end.
const unbounded = -1

// bound returns the most that q can be, or unbounded.
func (q quantity) bound() int {
	if q.measure == constant {
		return q.n
	}
	if q.modulus == 0 {
		return unbounded
	}
	return q.modulus - 1
}

// A counter is a DFA whose states tell a quantity.
type counter struct {
	states  int
	next    func(q int, s automata.Symbol) int
	reading func(q int) int
}

// counter returns the counter for q. Without a modulus it stops at ceiling,
// which is above anything that q is compared with.
func (d *Description) counter(q quantity, ceiling int) counter {
	readings := ceiling + 1
	wrap := func(n int) int { return min(n, ceiling) }
	if q.modulus > 0 {
		readings = q.modulus
		wrap = func(n int) int { return n % q.modulus }
	}
	itself := func(n int) int { return n }
	switch q.measure {
	case constant:
		return counter{
			states:  1,
			next:    func(int, automata.Symbol) int { return 0 },
			reading: func(int) int { return q.n },
		}
	case length:
		next := func(n int, _ automata.Symbol) int { return wrap(n + 1) }
		return counter{states: readings, next: next, reading: itself}
	case value:
		next := func(n int, s automata.Symbol) int {
			digit, _ := digit(d.alphabet.Name(s), q.n) // the parser has checked
			return wrap(n*q.n + digit)
		}
		return counter{states: readings, next: next, reading: itself}
	}
	// The minimal DFA for "ends with the word" accepts once at each occurrence.
	ending, err := d.pattern(true, q.word, false).Minimal(automata.FullLimit())
	if err != nil {
		return counter{states: math.MaxInt32}
	}
	size := ending.Len()
	// A state is the count so far times size, plus the state of ending.
	next := func(state int, s automata.Symbol) int {
		n := state / size
		to := ending.Next(state%size, s)
		if ending.Accepting(to) {
			n = wrap(n + 1)
		}
		return n*size + to
	}
	return counter{states: readings * size, next: next, reading: func(state int) int { return state / size }}
}
