// Package repair finds the fewest edits, up to two, that give a machine the
// right language.
//
// The search is guided by counterexamples: a repair must change the verdict on
// a word that the machine gets wrong, and few edits can. Candidates are run on
// the words met so far, and one that passes is proved by an equivalence check
// or yields another word. The search is exhaustive for the sizes that it takes
// on, so the repair does not depend on how states are named.
package repair

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

const (
	// maxStates is the number of bits in a set.
	maxStates = 64

	// Two edits are tried up to this many states, and this many states times
	// symbols, which keeps the search far below maxSteps.
	maxStatesForTwo = 24
	maxCellsForTwo  = 120

	// maxSteps is a last guard, for counterexamples of hundreds of symbols.
	maxSteps = 200_000_000

	// checkSteps is what one equivalence check is charged.
	checkSteps = 100_000
)

// A Kind is a kind of edit.
type Kind int

// The kinds of edit.
const (
	Redirect Kind = iota // a move out of the state
	Add
	Remove
	Flip // whether the state accepts
	MoveStart
)

// An Edit says where a machine must change, but not how.
type Edit struct {
	Kind  Kind
	State int
}

// Rules says what a repaired machine may be like.
type Rules struct {
	Choices    bool // a second move on one symbol
	EmptyMoves bool
	Complete   bool // no move may be missing
}

// A sample is a word whose verdict is known.
type sample struct {
	word   automata.Word
	accept bool
}

type search struct {
	machine
	reference *automata.NFA
	rules     Rules
	samples   []sample // the one that last failed comes first
	steps     int
	scratch   automata.Machine
	runs      [2]run // one for each edit

	drawn        machine // before any edit
	drawnReached set
	roles        []uint64 // of drawn, once a tie needs them
	best         choice
}

// Find returns the edits that repair m, or nil if two are not enough. No move
// of m may read several symbols, and c must hold some word that m gets wrong.
func Find(m *automata.Machine, reference *automata.NFA, c automata.Comparison, rules Rules) []Edit {
	if len(m.States) > maxStates {
		return nil
	}
	s := &search{machine: newMachine(m), reference: reference, rules: rules}
	s.drawn = newMachine(m)
	s.drawnReached = s.reachable()
	s.learn(c)
	slices.SortStableFunc(s.samples, func(a, b sample) int { return len(a.word) - len(b.word) })
	shortest := s.samples[0]
	s.finish(nil, shortest)
	if s.best.edits != nil || s.states > maxStatesForTwo || s.states*m.Alphabet.Len() > maxCellsForTwo {
		return s.best.edits
	}
	s.candidates(&s.runs[0], shortest, false, func(first Edit) {
		if wrong, found := s.failure(); found == failed {
			s.finish([]Edit{first}, wrong)
		}
	})
	return s.best.edits
}

// finish tries each edit that could follow those made and make the machine right, and keeps the best repair.
func (s *search) finish(made []Edit, wrong sample) {
	s.candidates(&s.runs[1], wrong, true, func(last Edit) {
		if _, fails := s.knownFailure(); fails {
			return
		}
		s.steps += len(s.cells)
		reached := s.reachable()
		if !s.keepsRules(reached) {
			return
		}
		c := choice{edits: append(slices.Clone(made), last), reached: reached.len()}
		slices.SortFunc(c.edits, s.compareEdits)
		if s.best.edits != nil && s.compareChoices(c, s.best) >= 0 {
			return
		}
		if _, found := s.failure(); found == proved {
			s.best = c
		}
	})
}

type outcome int

const (
	failed outcome = iota
	proved
	unknown // at the limit
)

// knownFailure looks among the samples for a word that the machine gets wrong.
func (s *search) knownFailure() (sample, bool) {
	for i, known := range s.samples {
		s.steps += len(known.word) + 1
		if s.accepts(known.word) != known.accept {
			copy(s.samples[1:i+1], s.samples[:i])
			s.samples[0] = known
			return known, true
		}
	}
	return sample{}, false
}

// failure looks for a word that the machine gets wrong.
func (s *search) failure() (sample, outcome) {
	if known, fails := s.knownFailure(); fails {
		return known, failed
	}
	s.steps += checkSteps
	c := automata.Compare(s.nfa(&s.scratch), s.reference, 1, automata.BriefLimit())
	switch {
	case c.Different():
		s.learn(c)
		return s.samples[len(s.samples)-1], failed
	case c.Complete:
		return sample{}, proved
	}
	s.steps += int(automata.BriefLimit().Steps)
	return sample{}, unknown
}

func (s *search) learn(c automata.Comparison) {
	for _, w := range c.AOnly {
		s.samples = append(s.samples, sample{word: w, accept: false})
	}
	for _, w := range c.BOnly {
		s.samples = append(s.samples, sample{word: w, accept: true})
	}
}
