package description

import (
	"maps"
	"math/bits"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file turns quantities into DFAs that carry numbers.

// bytesPerMove is what a move costs by the time its automaton is minimized.
const bytesPerMove = 64

// A graph is the moves of a DFA that starts in state 0.
type graph struct {
	symbols int
	next    []int // by state, then by symbol
}

func (g graph) states() int { return len(g.next) / g.symbols }

// move returns the place of a move in the tables.
func (g graph) move(q int, s automata.Symbol) int { return q*g.symbols + int(s) }

func (g graph) target(q int, s automata.Symbol) int { return g.next[g.move(q, s)] }

// reaching returns, for each state, whether a goal can be reached from it.
func (g graph) reaching(isGoal func(q int) bool) []bool {
	sources := make([][]int, g.states())
	for move, to := range g.next {
		sources[to] = append(sources[to], move/g.symbols)
	}
	reaches := make([]bool, g.states())
	var queue []int
	for q := range reaches {
		if isGoal(q) {
			reaches[q] = true
			queue = append(queue, q)
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, from := range sources[queue[i]] {
			if !reaches[from] {
				reaches[from] = true
				queue = append(queue, from)
			}
		}
	}
	return reaches
}

// explore numbers the keys that step reaches from start.
func explore[K comparable](b builder, start K, step func(K, automata.Symbol) K) (graph, []K, error) {
	g := graph{symbols: b.alphabet.Len()}
	keys := []K{start}
	numbers := map[K]int{start: 0}
	for q := 0; q < len(keys); q++ {
		if !b.affords(len(keys)) {
			return graph{}, nil, errTooLarge
		}
		for s := range automata.Symbol(g.symbols) {
			key := step(keys[q], s)
			to, seen := numbers[key]
			if !seen {
				to = len(keys)
				numbers[key] = to
				keys = append(keys, key)
			}
			g.next = append(g.next, to)
		}
	}
	return g, keys, nil
}

// A meter reads a number off a word: the gains of the moves that the word
// takes, plus the final amount of the state in which it ends.
type meter struct {
	graph
	gain  []int // for each move
	final []int // for each state
}

// A pair is a state made of two numbers.
type pair struct{ first, second int }

// newMeter tabulates a meter. Step returns the next key and the gain.
func newMeter[K comparable](b builder, step func(K, automata.Symbol) (K, int), final func(K) int) (*meter, error) {
	m := &meter{}
	var start K
	g, keys, err := explore(b, start, func(key K, s automata.Symbol) K {
		to, gain := step(key, s)
		m.gain = append(m.gain, gain)
		return to
	})
	if err != nil {
		return nil, err
	}
	m.graph = g
	for _, key := range keys {
		m.final = append(m.final, final(key))
	}
	return m, nil
}

// steady returns the meter for perSymbol times the length, plus constant.
func (b builder) steady(perSymbol, constant int) *meter {
	symbols := b.alphabet.Len()
	return &meter{
		graph: graph{symbols: symbols, next: make([]int, symbols)},
		gain:  slices.Repeat([]int{perSymbol}, symbols),
		final: []int{constant},
	}
}

// add returns the meter for x plus factor times y.
func (b builder) add(x *meter, factor int, y *meter) (*meter, error) {
	const sparsest = 256 // a product is not tried if it fits only when fewer than one pair in so many is reached
	if !b.affords(x.states() * y.states() / sparsest) {
		return nil, errTooLarge
	}
	step := func(at pair, s automata.Symbol) (pair, int) {
		inX := x.move(at.first, s)
		inY := y.move(at.second, s)
		return pair{first: x.next[inX], second: y.next[inY]}, x.gain[inX] + factor*y.gain[inY]
	}
	return newMeter(b, step, func(at pair) int { return x.final[at.first] + factor*y.final[at.second] })
}

// modulo returns a remainder that is never negative.
func modulo(n, modulus int) int { return (n%modulus + modulus) % modulus }

// reduce returns the meter for the remainder of m. It has no gains.
func (b builder) reduce(m *meter, modulus int) (*meter, error) {
	step := func(at pair, s automata.Symbol) (pair, int) {
		move := m.move(at.first, s)
		return pair{first: m.next[move], second: modulo(at.second+m.gain[move], modulus)}, 0
	}
	return newMeter(b, step, func(at pair) int { return modulo(at.second+m.final[at.first], modulus) })
}

// occurrences returns the meter for a count.
func (b builder) occurrences(q quantity) (*meter, error) {
	// The minimal DFA for "ends with the word" accepts once at each occurrence.
	ending, err := b.pattern(true, q.word, false).Minimal(b.limit)
	if err != nil {
		return nil, errTooLarge
	}
	read := func(state int, s automata.Symbol) (to, found int) {
		to = ending.Next(state, s)
		if ending.Accepting(to) {
			return to, 1
		}
		return to, 0
	}
	switch {
	case q.window > 0: // the second number is how many symbols have been read
		step := func(at pair, s automata.Symbol) (pair, int) {
			if at.second == q.window {
				return at, 0
			}
			to, found := read(at.first, s)
			return pair{first: to, second: at.second + 1}, found
		}
		return newMeter(b, step, func(pair) int { return 0 })
	case q.window < 0: // the second number has a bit for each place at which an occurrence may end
		places := max(0, -q.window-len(q.word)+1)
		if places >= bits.UintSize-1 {
			return nil, errTooLarge
		}
		step := func(at pair, s automata.Symbol) (pair, int) {
			to, found := read(at.first, s)
			return pair{first: to, second: (at.second<<1 | found) & (1<<places - 1)}, 0
		}
		return newMeter(b, step, func(at pair) int { return bits.OnesCount(uint(at.second)) })
	}
	return newMeter(b, read, func(int) int { return 0 })
}

// A numerals is a sum of values in one base. Each symbol multiplies it by the
// base and adds a digit, which may be negative or larger than the base.
type numerals struct {
	base   int
	digits []int // by symbol
}

// split returns a sum as a meter, and the values that must be added to that.
func (b builder) split(terms []term) (*meter, []numerals, error) {
	total := b.steady(0, 0)
	digitsByBase := map[int][]int{}
	for _, t := range terms {
		if t.measure == value && t.modulus == 0 {
			if digitsByBase[t.n] == nil {
				digitsByBase[t.n] = make([]int, b.alphabet.Len())
			}
			for s, name := range b.alphabet.Names() {
				d, _ := digit(inRow(name, t.row), t.n) // the parser has checked
				digitsByBase[t.n][s] += t.factor * d
			}
			continue
		}
		m, err := b.meterOf(t.quantity)
		if err != nil {
			return nil, nil, err
		}
		total, err = b.add(total, t.factor, m)
		if err != nil {
			return nil, nil, err
		}
	}
	var values []numerals
	for _, base := range slices.Sorted(maps.Keys(digitsByBase)) {
		values = append(values, numerals{base: base, digits: digitsByBase[base]})
	}
	return total, values, nil
}

// meterOf returns the meter for a remainder, a count, the length or a constant.
func (b builder) meterOf(q quantity) (*meter, error) {
	switch {
	case q.modulus > 0:
		return b.remainder(q)
	case q.measure == count:
		return b.occurrences(q)
	case q.measure == length:
		return b.steady(1, 0), nil
	}
	return b.steady(0, q.n), nil
}

func (b builder) remainder(q quantity) (*meter, error) {
	modulus := q.modulus
	q.modulus = 0
	total, values, err := b.split(q.times(1))
	if err != nil {
		return nil, err
	}
	for _, v := range values {
		step := func(n int, s automata.Symbol) (int, int) { return modulo(n*v.base+v.digits[s], modulus), 0 }
		m, err := newMeter(b, step, func(n int) int { return n })
		if err != nil {
			return nil, err
		}
		total, err = b.add(total, 1, m)
		if err != nil {
			return nil, err
		}
	}
	return b.reduce(total, modulus)
}
