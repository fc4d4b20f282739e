//go:build linux

package main

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/description"
	"github.com/fsagrade/fsagrade/reports"
)

// A generator makes the same workloads on every run. Its machines start in state 0.
type generator struct {
	*rand.Rand
	bits *automata.Alphabet
	dir  string
	err  error
}

func generate(dir string) error {
	bits, err := automata.NewAlphabet("0", "1")
	g := &generator{Rand: rand.New(rand.NewPCG(2, 6)), bits: bits, dir: dir, err: err}
	pair := func(name string, a, b *automata.Machine) {
		g.save(name+"/a.jff", a)
		g.save(name+"/b.jff", b)
	}
	g.class()
	for _, n := range []int{16, 20, 40} {
		pair(fmt.Sprint("nth-", n), g.nthFromEnd(n, false), g.nthFromEnd(n, true))
	}
	pair("nth-20-wrong", g.nthFromEnd(20, false), g.nthFromEnd(19, true))
	a, b := g.largeDFAs(50_000)
	pair("dfa-100k", a, b)
	b.States[len(b.States)-1].Accept = !b.States[len(b.States)-1].Accept
	pair("dfa-100k-wrong", a, b)
	random := g.randomNFA(100)
	pair("random-nfa", random, g.withTwins(random, 25))
	pair("late", g.notMultiples(31, 37), g.notMultiples(41, 43))
	g.typedClass()
	return g.err
}

func (g *generator) blank(states int) *automata.Machine {
	m := &automata.Machine{Alphabet: g.bits, States: make([]automata.State, states)}
	m.States[0].Start = true
	return m
}

func (g *generator) link(m *automata.Machine, from, to int, symbols ...automata.Symbol) {
	for _, s := range symbols {
		m.Moves = append(m.Moves, automata.Move{From: from, To: to, Read: g.bits.Word(s)})
	}
}

// nthFromEnd accepts the words whose nth symbol from the end is 1. If it
// guesses, it has two states at each place, one for each next symbol.
func (g *generator) nthFromEnd(n int, guesses bool) *automata.Machine {
	m := g.blank(2*n + 1)
	state := func(place int, next automata.Symbol) int {
		if guesses && place < n {
			return place + n*int(next)
		}
		return place
	}
	g.link(m, 0, 0, 0, 1)
	for next := range automata.Symbol(2) {
		g.link(m, 0, state(1, next), 1)
		for place := 1; place < n; place++ {
			g.link(m, state(place, 0), state(place+1, next), 0)
			g.link(m, state(place, 1), state(place+1, next), 1)
		}
	}
	m.States[n].Accept = true
	m.States = m.States[:max(state(n-1, 1), n)+1]
	return m
}

// largeDFAs returns one random DFA twice, doubled by the parity of the 0s and
// of the 1s, on which nothing depends.
func (g *generator) largeDFAs(n int) (a, b *automata.Machine) {
	a, b = g.blank(2*n), g.blank(2*n)
	for q := range n {
		next := [2]int{(q + 1) % n, g.IntN(n)}
		accept := g.IntN(2) == 0
		for counted, m := range []*automata.Machine{a, b} {
			for parity := range 2 {
				m.States[2*q+parity].Accept = accept
				g.link(m, 2*q+parity, 2*next[counted]+1-parity, automata.Symbol(counted))
				g.link(m, 2*q+parity, 2*next[1-counted]+parity, automata.Symbol(1-counted))
			}
		}
	}
	return a, b
}

// randomNFA has 1.25 moves for each state and symbol, at which the subset
// construction is known to do worst.
func (g *generator) randomNFA(n int) *automata.Machine {
	m := g.blank(n)
	for s := range automata.Symbol(2) {
		g.link(m, 0, g.IntN(n), s)
		for range n*5/4 - 1 {
			g.link(m, 1+g.IntN(n-1), g.IntN(n), s)
		}
	}
	for _, q := range g.Perm(n)[:n/10] {
		m.States[q].Accept = true
	}
	return m
}

// notMultiples rejects the words whose length is a positive multiple of both
// numbers, so that two such machines first differ on a very long word.
func (g *generator) notMultiples(lengths ...int) *automata.Machine {
	m := g.blank(1)
	m.States[0].Accept = true
	for _, n := range lengths {
		base := len(m.States)
		g.link(m, 0, base+1, 0)
		for i := range n {
			m.States = append(m.States, automata.State{Accept: i > 0})
			g.link(m, base+i, base+(i+1)%n, 0)
		}
	}
	return m
}

// withTwins returns a copy of m in which some states are drawn twice.
func (g *generator) withTwins(m *automata.Machine, twins int) *automata.Machine {
	m = &automata.Machine{Alphabet: m.Alphabet, States: slices.Clone(m.States), Moves: slices.Clone(m.Moves)}
	for range twins {
		q := g.IntN(len(m.States))
		twin := len(m.States)
		m.States = append(m.States, automata.State{Accept: m.States[q].Accept})
		for _, move := range m.Moves {
			if move.From == q {
				g.link(m, twin, move.To, move.Read...)
			}
		}
		for i, move := range m.Moves {
			if move.To == q && g.IntN(2) == 0 {
				m.Moves[i].To = twin
			}
		}
	}
	return m
}

// class has 1,000 students and ten problems. Some answers have needless
// states, and about four in ten have up to three slips.
func (g *generator) class() {
	var references []*automata.Machine
	for _, text := range []string{
		`count("0") % 2 == 0`,
		`value(2) % 3 == 0`,
		`ends("01")`,
		`count("0") % 2 == 0 and count("1") % 2 == 1`,
		`contains("0101")`,
		`matches("0*1*0*")`,
		`length % 2 == 0 or length % 3 == 0`,
		`value(2) % 7 == 0`,
		`count("0") % 3 == 0 and count("1") % 4 == 0`,
	} {
		language, err := description.Parse(text, description.Options{Alphabet: g.bits})
		if err != nil {
			g.err = errors.Join(g.err, err)
			return
		}
		d, _ := language.NFA().Minimal(automata.FullLimit()) // these are small
		references = append(references, d.Machine(g.bits))
	}
	for i, reference := range append(references, g.nthFromEnd(4, false)) {
		g.save(fmt.Sprintf("class/reference/p%02d.jff", i+1), reference)
		for student := range 1000 {
			m := g.withTwins(reference, max(0, g.IntN(5)-2))
			for slips := g.IntN(7) - 3; slips > 0; slips-- {
				g.slip(m)
			}
			g.save(fmt.Sprintf("class/students/s%04d/p%02d.jff", student+1, i+1), m)
		}
	}
}

func (g *generator) slip(m *automata.Machine) {
	q := g.IntN(len(m.States))
	i := g.IntN(len(m.Moves))
	switch g.IntN(5) {
	case 0:
		m.States[q].Accept = !m.States[q].Accept
	case 1:
		g.link(m, m.Moves[i].From, q, m.Moves[i].Read...)
	case 2:
		m.Moves = slices.Delete(m.Moves, i, i+1)
	default:
		m.Moves[i].To = q
	}
}

// save writes a JFLAP file with the states and moves in a random order.
func (g *generator) save(name string, m *automata.Machine) {
	place := g.Perm(len(m.States))
	out := &automata.Machine{Alphabet: m.Alphabet, States: make([]automata.State, len(place)), Placed: true}
	for q, state := range m.States {
		state.Name = fmt.Sprint("q", place[q])
		state.X = float64(40 + g.IntN(760))
		state.Y = float64(40 + g.IntN(760))
		out.States[place[q]] = state
	}
	for _, i := range g.Perm(len(m.Moves)) {
		move := m.Moves[i]
		out.Moves = append(out.Moves, automata.Move{From: place[move.From], To: place[move.To], Read: move.Read})
	}
	list := reports.MachineFormats()
	jflap := list[slices.IndexFunc(list, func(f reports.Format[*automata.Machine]) bool { return f.Name == "jff" })]
	var text bytes.Buffer
	g.err = errors.Join(g.err, jflap.Write(&text, out, reports.Options{}))
	g.write(name, text.String())
}
