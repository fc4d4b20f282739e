// Package estimate measures how far an answer agrees with a language, on a
// fixed sample of words. It is for answers whose DFA is too large to build.
//
// For each length, words are drawn evenly from the language and from its
// complement, so that neither is missed for being rare. They depend on the
// language alone. No product is fused with a sum, so every computer draws the
// same words and gets the same shares.
package estimate

import (
	"math/bits"
	"math/rand/v2"

	"github.com/fsagrade/fsagrade/grader/automata"
)

const (
	// batches is how many sets of lanes are drawn for each length and side.
	batches = 2

	// maxSteps bounds the moves followed, and maxChances the size of a drawer's table.
	maxSteps   = 2e9
	maxChances = 1 << 22
)

// Shares are means over the word lengths that have such words, and are 1 if none has.
type Shares struct {
	Accepted        float64 // of the words in the language
	Rejected        float64 // of the other words
	RightlyAccepted float64 // of the words that the answer accepts
	RightlyRejected float64 // of the words that it rejects
}

// Agreement estimates the shares for the lengths from 0 to longest. It reports
// false if even that is too much work.
func Agreement(answer *automata.NFA, language *automata.DFA, symbols, longest int) (Shares, bool) {
	r := newRunner(answer, symbols)
	columns := float64(batches) * float64(longest) * float64(longest+1)
	if columns*float64(r.size+lanes*symbols) > maxSteps || language.Len() > maxChances/(longest+1) {
		return Shares{}, false
	}
	inside := newDrawer(language, symbols, longest)
	outside := newDrawer(language.Complement(), symbols, longest)
	var accepted, rejected, rightlyAccepted, rightlyRejected mean
	for length := range longest + 1 {
		in := inside.split(r, length)
		out := outside.split(r, length)
		accepted.add(in.accepted, in.rejected)
		rejected.add(out.rejected, out.accepted)
		rightlyAccepted.add(in.accepted, out.accepted)
		rightlyRejected.add(out.rejected, in.rejected)
	}
	return Shares{
		Accepted:        accepted.value(),
		Rejected:        rejected.value(),
		RightlyAccepted: rightlyAccepted.value(),
		RightlyRejected: rightlyRejected.value(),
	}, true
}

// A mean averages the share that is right, and leaves out lengths with no words.
type mean struct{ sum, count float64 }

func (m *mean) add(right, wrong float64) {
	if all := right + wrong; all > 0 {
		m.sum += right / all
		m.count++
	}
}

func (m mean) value() float64 {
	if m.count == 0 {
		return 1
	}
	return m.sum / m.count
}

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

// A split holds two shares of all the words of one length.
type split struct{ accepted, rejected float64 }

// split divides the language's words of one length by the answer's verdict.
func (d *drawer) split(r *runner, length int) split {
	whole := d.chances[length][0]
	if whole == 0 {
		return split{}
	}
	count := 0
	for range batches {
		count += bits.OnesCount64(d.runBatch(r, length))
	}
	share := float64(float64(count) / (batches * lanes))
	return split{accepted: float64(whole * share), rejected: float64(whole * (1 - share))}
}

// runBatch draws a word for each lane, and returns the lanes that r accepts.
func (d *drawer) runBatch(r *runner, length int) uint64 {
	var states [lanes]int
	reading := make([]uint64, d.symbols)
	r.begin()
	for left := length; left > 0; left-- {
		clear(reading)
		for lane, q := range states {
			s := d.symbol(q, left)
			reading[s] |= 1 << lane
			states[lane] = d.language.Next(q, s)
		}
		r.read(reading)
	}
	return r.accepted()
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
