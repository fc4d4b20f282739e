// Package eliminate turns a machine into a regular expression by state elimination.
//
// The state removed next is the one that adds least to the labels (Delgado and
// Morais). An expression may have to be exponentially longer than its machine, so
// the work is bounded. The result is short, but need not be the shortest.
package eliminate

import (
	"fmt"
	"maps"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

const (
	// mostSize bounds the symbols and stars of an expression. Nobody reads a longer one.
	mostSize = 5000
	// mostStates and mostWork keep each attempt to a fraction of a second.
	mostStates = 2000
	mostWork   = 2_000_000
)

// ErrTooLong reports that no expression was found within the limits.
var ErrTooLong = fmt.Errorf("no expression of at most %d symbols was found", mostSize)

// Expression returns the shortest expression that it finds for a language. It tries each of machines,
// which must accept that language, and the minimal DFAs of the language and of its reverse.
func Expression(language *automata.NFA, alphabet *automata.Alphabet, machines []*automata.Machine) (string, error) {
	machines = slices.Clone(machines)
	if d, err := language.Minimal(automata.BriefLimit()); err == nil {
		if !slices.Contains(d.NFA().Live(), true) {
			return newWriter(alphabet).emptySet, nil
		}
		machines = append(machines, d.Machine(alphabet))
	}
	if m := Backward(language, alphabet); m != nil {
		machines = append(machines, m)
	}
	var best *term
	for _, m := range machines {
		if t := eliminateAll(m); t != nil && (best == nil || t.size < best.size) {
			best = t
		}
	}
	if best == nil {
		return "", ErrTooLong
	}
	return newWriter(alphabet).write(best, opUnion), nil
}

// Backward returns a machine for language that is its reverse's minimal DFA with every
// arrow turned round, or nil if that is too large. It is small for "the third symbol from the end".
func Backward(language *automata.NFA, alphabet *automata.Alphabet) *automata.Machine {
	d, err := language.Reverse().Minimal(automata.BriefLimit())
	if err != nil {
		return nil
	}
	m := d.Machine(alphabet)
	for q, state := range m.States {
		m.States[q].Start = state.Accept
		m.States[q].Accept = state.Start
	}
	for i, move := range m.Moves {
		m.Moves[i] = automata.Move{From: move.To, To: move.From, Read: move.Read}
	}
	return m
}

// A graph is a machine whose moves read expressions.
type graph struct {
	builder
	out, in []map[int]*term // by state, and then by the state at the other end
}

// eliminateAll returns nil if the language is empty, or a limit is reached.
func eliminateAll(m *automata.Machine) *term {
	if len(m.States) > mostStates {
		return nil
	}
	source := len(m.States)
	sink := source + 1
	g := &graph{builder: builder{terms: map[string]*term{}}}
	for range sink + 1 {
		g.out = append(g.out, map[int]*term{})
		g.in = append(g.in, map[int]*term{})
	}
	nfa := m.NFA()
	reachable := nfa.Reachable()
	live := nfa.Live()
	for _, move := range m.Moves {
		if reachable[move.From] && live[move.To] && !g.add(move.From, move.To, g.word(move.Read)) {
			return nil
		}
	}
	var left []int
	for q, state := range m.States {
		left = append(left, q)
		if state.Start {
			g.add(source, q, g.concat())
		}
		if state.Accept {
			g.add(q, sink, g.concat())
		}
	}
	for len(left) > 0 {
		cheapest := g.cheapest(left)
		if !g.remove(left[cheapest]) {
			return nil
		}
		left = slices.Delete(left, cheapest, cheapest+1)
	}
	return g.out[source][sink]
}

// add reports whether the graph is still within the limits.
func (g *graph) add(from, to int, label *term) bool {
	if old := g.out[from][to]; old != nil {
		label = g.union(old, label)
	}
	g.out[from][to] = label
	g.in[to][from] = label
	return label.size <= mostSize && g.work <= mostWork
}

// cheapest returns the position in states of the one to remove next.
func (g *graph) cheapest(states []int) int {
	var best, bestGrowth int
	for i, q := range states {
		if growth := g.growth(q); i == 0 || growth < bestGrowth {
			best = i
			bestGrowth = growth
		}
	}
	return best
}

// growth returns how much longer the labels would be, in all, without q.
func (g *graph) growth(q int) int {
	entries, entrySize := measure(g.in[q], q)
	exits, exitSize := measure(g.out[q], q)
	growth := entrySize*(exits-1) + exitSize*(entries-1)
	if loop := g.out[q][q]; loop != nil {
		growth += loop.size * (entries*exits - 1)
	}
	return growth
}

// measure counts the edges that are no loop on q, and sums their sizes. An empty move counts as a symbol.
func measure(edges map[int]*term, q int) (count, size int) {
	for other, label := range edges {
		if other != q {
			count++
			size += max(label.size, 1)
		}
	}
	return count, size
}

// remove replaces each path through q by an edge, and reports whether the graph is still within the limits.
func (g *graph) remove(q int) bool {
	loop := g.concat()
	if label := g.out[q][q]; label != nil {
		loop = g.star(label)
	}
	delete(g.out[q], q)
	delete(g.in[q], q)
	targets := slices.Sorted(maps.Keys(g.out[q]))
	for _, from := range slices.Sorted(maps.Keys(g.in[q])) {
		for _, to := range targets {
			if !g.add(from, to, g.concat(g.in[q][from], loop, g.out[q][to])) {
				return false
			}
		}
		delete(g.out[from], q)
	}
	for _, to := range targets {
		delete(g.in[to], q)
	}
	return true
}
