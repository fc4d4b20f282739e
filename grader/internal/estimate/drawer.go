package estimate

import (
	"math/bits"
	"math/rand/v2"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A drawer draws the words of a language, each of one length as likely as any other.
type drawer struct {
	language *automata.DFA
	symbols  int
	chances  [][]float64 // by length and state: that a random word is accepted from there
	random   *rand.PCG
}

func newDrawer(language *automata.DFA, symbols, longest int) *drawer {
	d := &drawer{language: language, symbols: symbols, random: rand.NewPCG(1, 1)}
	for length := range longest + 1 {
		chances := make([]float64, language.Len())
		for q := range chances {
			chances[q] = d.chance(q, length)
		}
		d.chances = append(d.chances, chances)
	}
	return d
}

// chance needs the chances of the length before.
func (d *drawer) chance(q, length int) float64 {
	if length == 0 && d.language.Accepting(q) {
		return 1
	}
	if length == 0 || d.symbols == 0 {
		return 0
	}
	sum := 0.0
	for s := range automata.Symbol(d.symbols) {
		sum += d.chances[length-1][d.language.Next(q, s)]
	}
	return sum / float64(d.symbols)
}

// A split weighs the words of one length that the answer accepts, and those that it rejects.
type split struct{ accepted, rejected float64 }

// split divides the language's words of one length by the answer's verdict.
func (d *drawer) split(r *runner, length int) split {
	whole := d.chances[length][0]
	if whole == 0 {
		return split{}
	}
	count := 0
	for range batches {
		d.run(length, r)
		count += bits.OnesCount64(r.accepted())
	}
	share := float64(float64(count) / (batches * lanes))
	return split{accepted: float64(whole * share), rejected: float64(whole * (1 - share))}
}

// run draws a word for each lane, and has the runners read them.
func (d *drawer) run(length int, runners ...*runner) {
	var states [lanes]int
	reading := make([]uint64, d.symbols)
	for _, r := range runners {
		r.begin()
	}
	for left := length; left > 0; left-- {
		clear(reading)
		for lane, q := range states {
			s := d.symbol(q, left)
			reading[s] |= 1 << lane
			states[lane] = d.language.Next(q, s)
		}
		for _, r := range runners {
			r.read(reading)
		}
	}
}

// symbol draws the first of the symbols that are left, from state q.
func (d *drawer) symbol(q, left int) automata.Symbol {
	fraction := float64(d.random.Uint64()>>11) / (1 << 53)
	rest := float64(fraction * d.chances[left][q] * float64(d.symbols))
	var chosen automata.Symbol
	for s := automata.Symbol(0); int(s) < d.symbols && rest >= 0; s++ {
		if chance := d.chances[left-1][d.language.Next(q, s)]; chance > 0 {
			chosen = s
			rest -= chance
		}
	}
	return chosen
}
