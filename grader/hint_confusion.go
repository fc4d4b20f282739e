package grader

import (
	"encoding/binary"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/repair"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

// maxConfusionSteps bounds the states that the search for confused words steps from.
// It gives up sooner in a huge DFA, where words seldom meet.
const (
	maxConfusionSteps     = 1 << 18
	maxHugeConfusionSteps = 1 << 12
)

// An arrival is where a word leads, in the answer and in the reference.
type arrival struct {
	before    *arrival // nil for the empty word
	last      automata.Symbol
	states    []int
	reference int
}

func (a *arrival) word() automata.Word {
	var w automata.Word
	for ; a.before != nil; a = a.before {
		w = append(w, a.last)
	}
	slices.Reverse(w)
	return w
}

func (a *arrival) statesKey() string {
	var key []byte
	for _, q := range a.states {
		key = binary.AppendUvarint(key, uint64(q))
	}
	return string(key)
}

// confusionHint gives the argument of Myhill and Nerode: two words that must be
// told apart lead to the same states. Or a word that can be completed leads to none.
func confusionHint(g *grading) wording.Finding {
	reference := g.Problem.Language.dfa
	if reference == nil {
		return nil
	}
	// Until two words part in the reference, each set of the answer's states is
	// reached with one of the reference's, so one word for each is enough.
	start := &arrival{states: g.nfa.Start()}
	first := map[string]*arrival{start.statesKey(): start}
	most := maxConfusionSteps
	if g.hugeDFA {
		most = maxHugeConfusionSteps
	}
	steps := 0
	for queue := []*arrival{start}; len(queue) > 0 && steps < most; queue = queue[1:] {
		from := queue[0]
		steps += len(from.states) * g.Problem.Alphabet.Len()
		for s := range automata.Symbol(g.Problem.Alphabet.Len()) {
			next := &arrival{before: from, last: s, states: g.nfa.Step(from.states, s)}
			next.reference = reference.Next(from.reference, s)
			if len(next.states) == 0 {
				if len(from.states) > 0 && !g.isDead(next.reference) {
					return g.fall(next)
				}
				continue
			}
			earlier := first[next.statesKey()]
			if earlier == nil {
				first[next.statesKey()] = next
				queue = append(queue, next)
			} else if earlier.reference != next.reference {
				return g.confusion(earlier, next)
			}
		}
	}
	return nil
}

// isDead reports whether no word is accepted from a state of the reference, which is minimal.
func (g *grading) isDead(q int) bool {
	reference := g.Problem.Language.dfa
	for s := range automata.Symbol(g.Problem.Alphabet.Len()) {
		if reference.Next(q, s) != q {
			return false
		}
	}
	return !reference.Accepting(q)
}

// fall returns the hint for a word that leads nowhere, or nil if a repair blames other states.
func (g *grading) fall(end *arrival) wording.Finding {
	blamesLast := func(e repair.Edit) bool { return slices.Contains(end.before.states, e.State) }
	if edits := g.edits(); len(edits) > 0 && !slices.ContainsFunc(edits, blamesLast) {
		return nil
	}
	reference := g.Problem.Language.dfa
	fromEnd := func(q int) int { // exchanges the start and the end of the word
		switch q {
		case 0:
			return end.reference
		case end.reference:
			return 0
		}
		return q
	}
	rest := automata.Tabulate(g.Problem.Alphabet.Len(), reference.Len(),
		func(q int, s automata.Symbol) int { return fromEnd(reference.Next(fromEnd(q), s)) },
		func(q int) bool { return reference.Accepting(fromEnd(q)) })
	completions, _ := rest.NFA().Least(true, 1, automata.BriefLimit())
	if len(completions) == 0 {
		return nil
	}
	return wording.FallsOff{
		Alphabet:   g.Problem.Alphabet,
		Word:       end.word(),
		Completion: completions[0],
		States:     g.sortedNames(end.before.states),
	}
}

func (g *grading) confusion(first, second *arrival) wording.Confused {
	suffix, firstIn := g.Problem.Language.dfa.Separate(first.reference, second.reference)
	return wording.Confused{
		Alphabet: g.Problem.Alphabet,
		First:    first.word(),
		Second:   second.word(),
		States:   g.sortedNames(first.states),
		Suffix:   suffix,
		FirstIn:  firstIn,
		TooSmall: g.needsMoreStates(),
	}
}

// needsMoreStates reports whether no DFA of the answer's size and form has the right language.
func (g *grading) needsMoreStates() bool {
	if !g.exercise.asksForDFA || g.breaks(RuleDeterministic) {
		return false
	}
	reference := g.Problem.Language.dfa
	needed := reference.Len()
	partial := g.Problem.AllowPartial || g.breaks(RuleComplete)
	if partial && slices.Contains(g.Problem.Language.nfa.Live(), false) {
		needed-- // missing moves stand for the dead state
	}
	return g.Machine.Size() < needed
}

func (g *grading) sortedNames(states []int) []string {
	all := g.Machine.Expand().States
	names := make([]string, len(states))
	for i, q := range states {
		names[i] = all[q].Name
	}
	slices.Sort(names)
	return names
}
