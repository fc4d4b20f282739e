package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// maxPairs bounds the states of an answer times the moves of the reference, in a walk over both.
const maxPairs = 1 << 22

// onlyAcceptanceWrong reports whether the drawn machine has a wrong language
// that another choice of accepting states would make right.
func (g *grading) onlyAcceptanceWrong() bool {
	return g.acceptance.get(func() bool {
		reference := g.Problem.Language.dfa
		if !g.openlyWrong() || g.Machine == nil || reference == nil {
			return false
		}
		if (g.nfa.Len()+len(g.Machine.Moves))*reference.Len()*g.Machine.Alphabet.Len() > maxPairs {
			return false
		}
		// If any choice is right, so is the one that lets every state accept that may.
		best := *g.Machine
		best.States = slices.Clone(best.States)
		for q, must := range mustReject(g.Machine, reference) {
			best.States[q].Accept = !must
		}
		n := best.NFA()
		if slices.ContainsFunc(g.WronglyRejected, func(w automata.Word) bool { return !n.Accepts(w) }) {
			return false
		}
		return automata.Compare(n, g.Problem.Language.nfa, 1, automata.BriefLimit()).Equivalent()
	})
}

// mustReject reports for each state of m whether a word outside the language leads to it.
func mustReject(m *automata.Machine, reference *automata.DFA) []bool {
	type pair struct{ state, reference int }
	out := make([][]automata.Move, len(m.States))
	for _, move := range m.Moves {
		out[move.From] = append(out[move.From], move)
	}
	seen := make([]bool, len(m.States)*reference.Len())
	var queue []pair
	visit := func(p pair) {
		index := p.state*reference.Len() + p.reference
		if !seen[index] {
			seen[index] = true
			queue = append(queue, p)
		}
	}
	for _, q := range m.Starts() {
		visit(pair{state: q})
	}
	must := make([]bool, len(m.States))
	for ; len(queue) > 0; queue = queue[1:] {
		p := queue[0]
		if !reference.Accepting(p.reference) {
			must[p.state] = true
		}
		for _, move := range out[p.state] {
			visit(pair{state: move.To, reference: follow(reference, p.reference, move.Read)})
		}
	}
	return must
}

// follow returns the state that w leads to from q.
func follow(d *automata.DFA, q int, w automata.Word) int {
	for _, s := range w {
		q = d.Next(q, s)
	}
	return q
}
