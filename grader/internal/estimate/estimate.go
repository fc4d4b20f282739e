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

	"github.com/fsagrade/fsagrade/grader/automata"
)

const (
	// batches is how many sets of lanes are drawn for each length and side.
	batches = 2

	// maxSteps bounds the moves followed, and maxChances the size of a drawer's table.
	maxSteps   = 2e9
	maxChances = 1 << 22
)

// Agreement estimates the shares for the lengths from 0 to longest. It reports
// false if even that is too much work.
func Agreement(answer *automata.NFA, language *automata.DFA, symbols, longest int) (automata.Shares, bool) {
	r := newRunner(answer, symbols)
	if tooMuchWork(r.size, symbols, longest) || language.Len() > maxChances/(longest+1) {
		return automata.Shares{}, false
	}
	inside := newDrawer(language, symbols, longest)
	outside := newDrawer(language.Complement(), symbols, longest)
	var t tally
	for length := range longest + 1 {
		t.add(inside.split(r, length), outside.split(r, length))
	}
	return t.shares(), true
}

// BlindAgreement is [Agreement] for a language whose DFA is too large as well. It draws
// from all words alike, and so also reports false if one side is met at too few lengths.
func BlindAgreement(answer, language *automata.NFA, symbols, longest int) (automata.Shares, bool) {
	r := newRunner(answer, symbols)
	judge := newRunner(language, symbols)
	if symbols == 0 || tooMuchWork(r.size+judge.size, symbols, longest) {
		return automata.Shares{}, false
	}
	stay := func(int, automata.Symbol) int { return 0 }
	everything := newDrawer(automata.Tabulate(symbols, 1, stay, func(int) bool { return true }), symbols, longest)
	count := func(set uint64) float64 { return float64(bits.OnesCount64(set)) }
	var t tally
	for length := range longest + 1 {
		var in, out split
		for range 2 * batches {
			everything.run(length, r, judge)
			accepted, inLanguage := r.accepted(), judge.accepted()
			in.accepted += count(inLanguage & accepted)
			in.rejected += count(inLanguage &^ accepted)
			out.accepted += count(accepted &^ inLanguage)
			out.rejected += count(^(accepted | inLanguage))
		}
		t.add(in, out)
	}
	return t.shares(), min(t.accepted.count, t.rejected.count) >= float64(longest)/4
}

func tooMuchWork(size, symbols, longest int) bool {
	return batches*float64(longest)*float64(longest+1)*float64(size+lanes*symbols) > maxSteps
}

// A tally is automata.Shares in the making.
type tally struct{ accepted, rejected, rightlyAccepted, rightlyRejected mean }

// add takes the words of one length that are in the language, and those that are out of it.
func (t *tally) add(in, out split) {
	t.accepted.add(in.accepted, in.rejected)
	t.rejected.add(out.rejected, out.accepted)
	t.rightlyAccepted.add(in.accepted, out.accepted)
	t.rightlyRejected.add(out.rejected, in.rejected)
}

func (t *tally) shares() automata.Shares {
	return automata.Shares{
		Accepted:        t.accepted.value(),
		Rejected:        t.rejected.value(),
		RightlyAccepted: t.rightlyAccepted.value(),
		RightlyRejected: t.rightlyRejected.value(),
	}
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
