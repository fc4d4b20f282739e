package grader

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var minimizeExercise = exercise{
	byLanguage: asMinimalDFA,
	grade:      gradeMinimize,
	task:       func(*Problem) wording.Task { return wording.MinimizeTask{} },
	form:       plainForm(MachineInput),
	solve:      solveMinimize,
}

// A merging knows which states of a given DFA accept the same words. Unreachable
// and dead states may be kept or left out, so a row's set has neither.
type merging struct {
	dfaKind
	problem   *Problem
	given     *automata.Machine
	nfa       *automata.NFA
	classes   []int32
	members   map[int32][]int // of each class
	reachable []bool
	live      []bool
	all       *automata.Machine // the given states, and then one for each of the answer's whose name is no set
}

func newMerging(p *Problem) *merging {
	n := p.Given.NFA()
	x := &merging{
		dfaKind:   dfaKind{alphabet: p.Alphabet},
		problem:   p,
		given:     p.Given,
		nfa:       n,
		classes:   n.Classes(),
		members:   map[int32][]int{},
		reachable: n.Reachable(),
		live:      n.Live(),
		all:       &automata.Machine{States: slices.Clone(p.Given.States)},
	}
	for q, class := range x.classes {
		x.members[class] = append(x.members[class], q)
	}
	return x
}

func gradeMinimize(g *grading) {
	if !g.Problem.Given.Deterministic() { // it is the student's own earlier answer
		g.undecided = wording.NothingToMinimize{}
		return
	}
	x := newMerging(g.Problem)
	if g.Machine == nil {
		g.record(x.checkGroups(g.answer.Groups))
		return
	}
	g.compile()
	g.checkDeterministic()
	g.compare()
	m := g.Machine.Expand()
	groups, nameFault := x.readGroups(m)
	e := x.checkMachine(m, groups)
	e.blame(cmp.Or(nameFault, x.groupingFault(groups)))
	if !e.flawless() && nameFault == nil {
		if other := x.checkRepresentatives(m, groups); other != nil && other.flawless() {
			e = other
		}
	}
	e.covers = []Rule{RuleDeterministic}
	g.record(e)
}

// readGroups returns the given states that each of m's merges, and the first fault in their names.
func (x *merging) readGroups(m *automata.Machine) ([][]int, wording.Finding) {
	index := indexStates(x.given)
	cells := cellsOf(m)
	groups := make([][]int, len(m.States))
	var faults entries
	for _, q := range inNameOrder(m) {
		state := m.States[q]
		group, isSet := index.readStateAsSet(state)
		if !isSet && !isTrap(m, cells, q) {
			faults.addExtra(wording.NotAGroup{State: cmp.Or(state.Label, state.Name)})
			group = []int{len(x.all.States)}
			x.all.States = append(x.all.States, state)
		}
		groups[q] = group
	}
	return groups, faults.extra
}

// checkRepresentatives reads each state as the set that it was picked from. It
// returns nil unless every state is named after one given state, as A and [A] are.
func (x *merging) checkRepresentatives(m *automata.Machine, groups [][]int) *entries {
	classes := make([][]int, len(groups))
	for q, group := range groups {
		if len(group) == 0 {
			continue
		}
		if len(group) > 1 {
			return nil
		}
		classes[q] = x.members[x.classes[group[0]]]
	}
	e := x.checkMachine(m, classes)
	e.blame(x.groupingFault(classes))
	return e
}

func (x *merging) isGiven(group []int) bool { return len(group) == 0 || group[0] < len(x.given.States) }

// setOf drops the unreachable states of a group that has others. A group of dead states is ∅.
func (x *merging) setOf(group []int) []int {
	if !x.isGiven(group) {
		return group
	}
	set := slices.DeleteFunc(slices.Clone(group), func(q int) bool { return !x.reachable[q] })
	if len(set) == 0 {
		set = group
	}
	if !slices.ContainsFunc(set, func(q int) bool { return x.live[q] }) {
		return nil
	}
	return set
}

// classOf returns the right set for the first of some states, or ∅ if there are none.
func (x *merging) classOf(states []int) []int {
	if len(states) == 0 {
		return nil
	}
	return x.setOf(x.members[x.classes[states[0]]])
}

func (x *merging) expectedTable() table {
	return reachedTable(x.classOf(x.given.Starts()), math.MaxInt, x.expectedRow)
}

func (x *merging) expectedRow(set []int) row {
	r := row{set: set, accepts: x.nfa.Accepting(set)}
	for _, s := range symbolsOf(x.alphabet) {
		r.cells = append(r.cells, content{set: x.classOf(x.nfa.Targets(set, s))})
	}
	return r
}

func (x *merging) checkMachine(m *automata.Machine, groups [][]int) *entries {
	sets := make([][]int, len(groups))
	for q, group := range groups {
		sets[q] = x.setOf(group)
	}
	return compareConstruction(x, x.expectedTable(), dfaTable(m, sets), m, func(got row) (row, bool) {
		if !x.isGiven(got.set) {
			return row{}, false
		}
		want := x.expectedRow(got.set)
		for s, written := range got.cells { // unreachable states may be left unmerged
			if x.isGiven(written.set) && slices.Equal(x.classOf(written.set), want.cells[s].set) {
				want.cells[s].set = written.set
			}
		}
		return want, true
	})
}

// checkGroups grades the sets alone. Each state that is reachable and not dead is an entry.
func (x *merging) checkGroups(texts []string) *entries {
	index := indexStates(x.given)
	var groups [][]int
	var faults entries
	homes := map[int][][]int{}
	for _, text := range texts {
		group, isSet := index.readSet(text)
		if !isSet {
			faults.addExtra(wording.NotAGroup{State: text})
		}
		groups = append(groups, group)
		set := x.setOf(group)
		for _, q := range group {
			homes[q] = append(homes[q], set)
		}
	}
	e := &entries{noun: "states"}
	for _, q := range inNameOrder(x.given) {
		if !x.reachable[q] || !x.live[q] {
			continue
		}
		want := x.classOf([]int{q})
		if len(homes[q]) == 0 {
			e.first = wording.MissingState{State: x.given.States[q].Name}
		}
		right := len(homes[q]) == 1 && slices.Equal(homes[q][0], want)
		e.countSet(want, right)
		if len(want) == 1 {
			e.countGuess(guess{ownRow: true}, right)
		}
	}
	e.blame(cmp.Or(faults.extra, x.groupingFault(groups)))
	return e
}

// groupingFault finds a wrong merge, a state in two sets, or else a missed merge.
func (x *merging) groupingFault(groups [][]int) wording.Finding {
	groups = slices.DeleteFunc(slices.Clone(groups), func(group []int) bool { return !x.isGiven(group) })
	slices.SortFunc(groups, slices.Compare)
	var twice, missed wording.Finding
	placed := map[int]bool{}
	firstOfClass := map[int32]int{}
	for _, group := range groups {
		for _, q := range group {
			if x.classes[q] != x.classes[group[0]] {
				return x.wrongMerge(group[0], q)
			}
			if placed[q] && twice == nil {
				twice = wording.InTwoGroups{State: x.given.States[q].Name}
			}
			placed[q] = true
		}
		at := slices.IndexFunc(group, func(q int) bool { return x.reachable[q] })
		if at < 0 {
			continue
		}
		q := group[at]
		if twin, taken := firstOfClass[x.classes[q]]; taken && missed == nil {
			missed = wording.MissedMerge{First: x.given.States[twin].Name, Second: x.given.States[q].Name}
		}
		firstOfClass[x.classes[q]] = q
	}
	return cmp.Or(twice, missed)
}

func (x *merging) wrongMerge(p, q int) wording.Finding {
	fault := wording.WrongMerge{First: x.given.States[p].Name, Second: x.given.States[q].Name}
	comparison := automata.Compare(x.startingAt(p), x.startingAt(q), 1, automata.FullLimit())
	if x.problem.Feedback != ShowVerdict && comparison.Different() {
		fault.Alphabet = x.alphabet
		fault.Word, fault.FromFirst = comparison.Shortest()
	}
	return fault
}

func (x *merging) startingAt(start int) *automata.NFA {
	m := *x.given
	m.States = slices.Clone(m.States)
	for q := range m.States {
		m.States[q].Start = q == start
	}
	return m.NFA()
}

func (x *merging) states() *automata.Machine { return x.all }
func (x *merging) rowName(set []int) string  { return x.all.SetName(set) }

func (x *merging) wrongAcceptance(set []int) wording.Finding {
	return wording.WrongAcceptance{State: x.rowName(set)}
}

func (x *merging) missingRow(set []int) wording.Finding {
	return wording.MissingGroup{State: x.all.States[set[0]].Name}
}

func solveMinimize(p *Problem) (*Solution, error) {
	x := newMerging(p)
	solution := &Solution{Machine: machineOfTable(x, x.expectedTable(), p.Alphabet)}
	var step wording.Refinement
	var states []int
	for q, state := range x.given.States {
		if !x.reachable[q] {
			step.Unreachable.Add(state.Name)
			continue
		}
		states = append(states, q)
		if !x.live[q] {
			step.Dead.Add(state.Name)
		}
	}
	rounds := [][]string{{wording.RoundHeading, wording.SetsHeading}}
	for i, groups := range x.refine(states) {
		var names []string
		for _, group := range groups {
			names = append(names, x.given.SetName(group))
		}
		rounds = append(rounds, []string{strconv.Itoa(i), strings.Join(names, " ")})
	}
	solution.explain(step, rounds...)
	return solution, nil
}

// refine returns the sets after each round of Moore's algorithm. A missing move leads to a dead state.
func (x *merging) refine(states []int) [][][]int {
	dead := len(x.given.States)
	states = append(slices.Clip(states), dead)
	cells := cellsOf(x.given)
	blocks := make([]int, dead+1)
	for q, state := range x.given.States {
		if state.Accept {
			blocks[q] = 1
		}
	}
	var rounds [][][]int
	for count := 0; ; {
		groups := groupByBlock(states[:len(states)-1], blocks)
		if len(rounds) == 0 || len(groups) > len(rounds[len(rounds)-1]) {
			rounds = append(rounds, groups)
		}
		numbers := map[string]int{}
		next := make([]int, len(blocks))
		for _, q := range states {
			signature := []int{blocks[q]}
			for _, s := range symbolsOf(x.alphabet) {
				to := dead
				if targets := cells[cell{q, s}]; len(targets) > 0 {
					to = targets[0]
				}
				signature = append(signature, blocks[to])
			}
			key := setKey(signature)
			if _, known := numbers[key]; !known {
				numbers[key] = len(numbers)
			}
			next[q] = numbers[key]
		}
		if len(numbers) == count {
			return rounds
		}
		count = len(numbers)
		blocks = next
	}
}

func groupByBlock(states, blocks []int) [][]int {
	var groups [][]int
	places := map[int]int{}
	for _, q := range states {
		place, known := places[blocks[q]]
		if !known {
			place = len(groups)
			places[blocks[q]] = place
			groups = append(groups, nil)
		}
		groups[place] = append(groups[place], q)
	}
	return groups
}
