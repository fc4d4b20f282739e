// Package naive is the second implementation that tests compare against. It
// shares no algorithm with package automata, and prefers obvious to fast.
package naive

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// Alphabet returns the alphabet of the characters of symbols.
func Alphabet(symbols string) *automata.Alphabet {
	a, err := automata.NewAlphabet(strings.Split(symbols, "")...)
	if err != nil {
		panic(err)
	}
	return a
}

// Parse reads a machine such as ">p *q; p-a-q q-ε-p": > marks a start state
// and * an accepting one.
func Parse(a *automata.Alphabet, text string) *automata.Machine {
	m := &automata.Machine{Alphabet: a}
	state := func(name string) int {
		q := slices.IndexFunc(m.States, func(s automata.State) bool { return s.Name == name })
		if q < 0 {
			q = len(m.States)
			m.States = append(m.States, automata.State{Name: name})
		}
		return q
	}
	marks, moves, _ := strings.Cut(text, ";")
	for _, mark := range strings.Fields(marks) {
		q := state(strings.TrimLeft(mark, ">*"))
		m.States[q].Start = strings.Contains(mark, ">")
		m.States[q].Accept = strings.Contains(mark, "*")
	}
	for _, move := range strings.Fields(moves) {
		parts := strings.Split(move, "-")
		for label := range strings.SplitSeq(parts[1], ",") {
			w, err := a.Parse(label)
			if err != nil {
				panic(err)
			}
			m.Moves = append(m.Moves, automata.Move{From: state(parts[0]), To: state(parts[2]), Read: w})
		}
	}
	return m
}

// Machine generates machines of up to most states, with empty moves, moves
// that read words, and several start states.
func Machine(a *automata.Alphabet, most int) *rapid.Generator[*automata.Machine] {
	return rapid.Custom(func(t *rapid.T) *automata.Machine {
		n := rapid.IntRange(1, most).Draw(t, "states")
		m := &automata.Machine{Alphabet: a}
		for q := range n {
			start := q == 0 || rapid.IntRange(0, 9).Draw(t, "start") == 7
			accept := rapid.Bool().Draw(t, "accept")
			m.States = append(m.States, automata.State{Name: fmt.Sprint("q", q), Start: start, Accept: accept})
		}
		for q := range n {
			for range rapid.IntRange(1, 2*a.Len()).Draw(t, "moves") {
				move := automata.Move{From: q, To: rapid.IntRange(0, n-1).Draw(t, "to")}
				for range rapid.SampledFrom([]int{1, 1, 1, 1, 1, 1, 0, 2}).Draw(t, "length") {
					move.Read = append(move.Read, automata.Symbol(rapid.IntRange(0, a.Len()-1).Draw(t, "symbol")))
				}
				m.Moves = append(m.Moves, move)
			}
		}
		return m
	})
}

// Words returns every word of up to longest symbols, in shortlex order.
func Words(a *automata.Alphabet, longest int) []automata.Word {
	words := []automata.Word{{}}
	for i := 0; len(words[i]) < longest; i++ {
		for s := range automata.Symbol(a.Len()) {
			words = append(words, append(slices.Clone(words[i]), s))
		}
	}
	return words
}

// Accepts searches the pairs of a state and a position in w.
func Accepts(m *automata.Machine, w automata.Word) bool {
	seen := make([]bool, len(m.States)*(len(w)+1))
	var from func(q, at int) bool
	from = func(q, at int) bool {
		if seen[at*len(m.States)+q] {
			return false
		}
		seen[at*len(m.States)+q] = true
		return at == len(w) && m.States[q].Accept || slices.ContainsFunc(m.Moves, func(move automata.Move) bool {
			end := at + len(move.Read)
			return move.From == q && end <= len(w) && slices.Equal(w[at:end], move.Read) && from(move.To, end)
		})
	}
	return slices.ContainsFunc(m.Starts(), func(q int) bool { return from(q, 0) })
}

// A position is a move and how much of it has been read. If move is inState,
// at is a state instead.
type position struct{ move, at int }

const inState = -1

// after returns the positions that reading w can lead to, as a key, and
// whether one of them accepts.
func after(m *automata.Machine, w automata.Word) (string, bool) {
	now := map[position]bool{}
	for _, q := range m.Starts() {
		now[position{move: inState, at: q}] = true
	}
	for i := 0; ; i++ {
		for size := 0; size != len(now); {
			size = len(now)
			for j, move := range m.Moves {
				if now[position{move: inState, at: move.From}] {
					now[position{move: j, at: 0}] = true
				}
				if now[position{move: j, at: len(move.Read)}] {
					now[position{move: inState, at: move.To}] = true
				}
			}
		}
		if i == len(w) {
			accepts := func(p position) bool { return p.move == inState && m.States[p.at].Accept }
			return fmt.Sprint(now), slices.ContainsFunc(slices.Collect(maps.Keys(now)), accepts)
		}
		next := map[position]bool{}
		for p := range now {
			if p.move != inState && p.at < len(m.Moves[p.move].Read) && m.Moves[p.move].Read[p.at] == w[i] {
				next[position{move: p.move, at: p.at + 1}] = true
			}
		}
		now = next
	}
}

// MinimalSize counts the states of the minimal complete DFA by Moore's algorithm.
func MinimalSize(m *automata.Machine) int {
	start, accept := after(m, nil)
	number := map[string]int{start: 0}
	words := []automata.Word{nil}
	class := []string{fmt.Sprint(accept)}
	var next [][]int
	for i := 0; i < len(words); i++ {
		next = append(next, nil)
		for s := range automata.Symbol(m.Alphabet.Len()) {
			w := append(slices.Clone(words[i]), s)
			key, accept := after(m, w)
			if _, known := number[key]; !known {
				number[key] = len(words)
				words = append(words, w)
				class = append(class, fmt.Sprint(accept))
			}
			next[i] = append(next[i], number[key])
		}
	}
	for count := 0; ; {
		names := map[string]int{}
		refined := make([]string, len(class))
		for q, row := range next {
			signature := class[q]
			for _, to := range row {
				signature += " " + class[to]
			}
			if names[signature] == 0 {
				names[signature] = len(names) + 1
			}
			refined[q] = fmt.Sprint(names[signature])
		}
		if len(names) == count {
			return count
		}
		class = refined
		count = len(names)
	}
}

// NthFromEnd returns the NFA of n+1 states for "the nth symbol from the end is
// the second of the alphabet". Its minimal DFA has 2ⁿ states.
func NthFromEnd(a *automata.Alphabet, n int) *automata.Machine {
	all := strings.Join(a.Names(), ",")
	text := fmt.Sprintf(">0 *%d; 0-%s-0 0-%s-1", n, all, a.Name(1))
	for q := 1; q < n; q++ {
		text += fmt.Sprintf(" %d-%s-%d", q, all, q+1)
	}
	return Parse(a, text)
}
