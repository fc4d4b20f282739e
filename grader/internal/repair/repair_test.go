package repair_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/naive"
	"github.com/fsagrade/fsagrade/grader/internal/repair"
)

func TestMain(m *testing.M) { naive.Main(m) }

var (
	ab       = naive.Alphabet("ab")
	anything = repair.Rules{Choices: true, EmptyMoves: true}
)

func compare(m *automata.Machine, reference *automata.NFA) automata.Comparison {
	return automata.Compare(m.NFA(), reference, 1, automata.FullLimit())
}

func find(m *automata.Machine, reference *automata.NFA, rules repair.Rules) []repair.Edit {
	return repair.Find(m, reference, compare(m, reference), rules)
}

func TestEachKindOfEdit(t *testing.T) {
	for _, c := range []struct {
		machine, reference string
		want               repair.Edit
	}{
		{">p *q; p-a-q q-b-q", ">p *q; p-a-q q-b-p", repair.Edit{Kind: repair.Redirect, State: 1}},
		{">p *q; p-a-q", ">p *q; p-a-q q-b-q", repair.Edit{Kind: repair.Add, State: 1}},
		{">*p; p-a,b-p", ">*p; p-a-p", repair.Edit{Kind: repair.Remove, State: 0}},
		{">p q; p-a-q", ">p *q; p-a-q", repair.Edit{Kind: repair.Flip, State: 1}},
		{">p *q; p-a-q q-b-p", "p >*q; p-a-q q-b-p", repair.Edit{Kind: repair.MoveStart, State: 0}},
	} {
		got := find(naive.Parse(ab, c.machine), naive.Parse(ab, c.reference).NFA(), repair.Rules{})
		if !slices.Equal(got, []repair.Edit{c.want}) {
			t.Errorf("%s to %s: got %v, want %v", c.machine, c.reference, got, c.want)
		}
	}
}

func TestSizeLimits(t *testing.T) {
	oneEditAway := naive.Parse(ab, ">*p; p-a-p").NFA()
	twoEditsAway := naive.Parse(ab, ">*p; p-a,b-p").NFA()
	for _, c := range []struct {
		states    int
		reference *automata.NFA
		edits     int
	}{
		{24, twoEditsAway, 2},
		{25, twoEditsAway, 0},
		{64, oneEditAway, 1},
		{65, oneEditAway, 0},
	} {
		m := &automata.Machine{Alphabet: ab, States: make([]automata.State, c.states)}
		m.States[c.states-1] = automata.State{Start: true, Accept: true}
		if got := find(m, c.reference, anything); len(got) != c.edits {
			t.Errorf("%d states: got %v, want %d edits", c.states, got, c.edits)
		}
	}
}

// A neighbour is a machine that is one edit away from another.
type neighbour struct {
	machine *automata.Machine
	edit    repair.Edit
}

// neighbours makes every edit that the rules allow. m must have one start state.
func neighbours(m *automata.Machine, rules repair.Rules) (all []neighbour) {
	edited := func(kind repair.Kind, state int) *automata.Machine {
		clone := &automata.Machine{Alphabet: ab, States: slices.Clone(m.States), Moves: slices.Clone(m.Moves)}
		all = append(all, neighbour{machine: clone, edit: repair.Edit{Kind: kind, State: state}})
		return clone
	}
	start := m.Starts()[0]
	for q, state := range m.States {
		edited(repair.Flip, q).States[q].Accept = !state.Accept
		moved := edited(repair.MoveStart, start)
		moved.States[start].Start = false
		moved.States[q].Start = true
		for _, read := range []automata.Word{nil, {0}, {1}} {
			isChoice := slices.ContainsFunc(m.Moves, func(move automata.Move) bool {
				return move.From == q && slices.Equal(move.Read, read)
			})
			if read == nil && !rules.EmptyMoves || isChoice && !rules.Choices {
				continue
			}
			for to := range m.States {
				added := edited(repair.Add, q)
				added.Moves = append(added.Moves, automata.Move{From: q, To: to, Read: read})
			}
		}
	}
	for i, move := range m.Moves {
		removed := edited(repair.Remove, move.From)
		removed.Moves = slices.Delete(removed.Moves, i, i+1)
		for to := range m.States {
			edited(repair.Redirect, move.From).Moves[i].To = to
		}
	}
	return all
}

// breaches lists the reachable states of m, and the labels, whose moves are against the rules.
func breaches(m *automata.Machine, rules repair.Rules) (all []string) {
	for q, reached := range m.NFA().Reachable() {
		for _, read := range []automata.Word{nil, {0}, {1}} {
			moves := 0
			for _, move := range m.Moves {
				if move.From == q && slices.Equal(move.Read, read) {
					moves++
				}
			}
			broken := moves == 0 && rules.Complete || moves > 1 && !rules.Choices
			if read == nil {
				broken = moves > 0 && !rules.EmptyMoves
			}
			if reached && broken {
				all = append(all, fmt.Sprint(q, read))
			}
		}
	}
	return all
}

// repairs lists every sequence of so many edits that makes m right.
func repairs(m *automata.Machine, right func(*automata.Machine) bool, rules repair.Rules, edits int) [][]repair.Edit {
	if edits == 0 {
		if right(m) {
			return [][]repair.Edit{{}}
		}
		return nil
	}
	var all [][]repair.Edit
	for _, next := range neighbours(m, rules) {
		for _, rest := range repairs(next.machine, right, rules, edits-1) {
			all = append(all, append([]repair.Edit{next.edit}, rest...))
		}
	}
	return all
}

// drawMachine returns a machine with one start state, no repeated move and no
// move that reads several symbols.
func drawMachine(t *rapid.T) *automata.Machine {
	m := naive.Machine(ab, 3).Draw(t, "machine")
	for q := range m.States {
		m.States[q].Start = q == 0
	}
	seen := map[string]bool{}
	m.Moves = slices.DeleteFunc(m.Moves, func(move automata.Move) bool {
		key := fmt.Sprint(move)
		repeated := seen[key]
		seen[key] = true
		return repeated || len(move.Read) > 1
	})
	return m
}

func TestFindAgreesWithTryingEveryEdit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := drawMachine(t)
		reference := drawMachine(t).NFA()
		rules := rapid.SampledFrom([]repair.Rules{{}, {Complete: true}, {Choices: true}, anything}).Draw(t, "rules")
		if compare(m, reference).Equivalent() {
			return
		}
		same := func(edited *automata.Machine) bool { return compare(edited, reference).Equivalent() }
		isNew := func(breach string) bool { return !slices.Contains(breaches(m, rules), breach) }
		right := func(edited *automata.Machine) bool {
			return same(edited) && !slices.ContainsFunc(breaches(edited, rules), isNew)
		}
		fewest := repairs(m, right, rules, 1)
		got := find(m, reference, rules)
		if fewest == nil {
			if got == nil && repairs(m, same, rules, 1) != nil {
				return // a second edit that only mends a rule is not looked for
			}
			fewest = repairs(m, right, rules, 2)
		}
		if got == nil && fewest == nil {
			return
		}
		backwards := slices.Clone(got)
		slices.Reverse(backwards)
		isGot := func(edits []repair.Edit) bool { return slices.Equal(edits, got) || slices.Equal(edits, backwards) }
		if !slices.ContainsFunc(fewest, isGot) {
			t.Fatalf("got %v, want one of %v", got, fewest)
		}
	})
}
