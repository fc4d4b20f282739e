package grader

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var productExercise = exercise{
	grade:         gradeProduct,
	task:          productTask,
	form:          plainForm(MachineInput),
	solve:         solveProduct,
	takesMistakes: true,
}

// An Operation says which pairs of a product accept.
type Operation string

// The operations.
const (
	Intersection Operation = "intersection"
	Union        Operation = "union"
	Difference   Operation = "difference" // the first machine's words that the second rejects
)

func (o Operation) accepts(first, second bool) bool {
	switch o {
	case Union:
		return first || second
	case Difference:
		return first && !second
	}
	return first && second
}

// Apply returns the reachable part of the product of two DFAs, which may lack moves.
func (o Operation) Apply(first, second *automata.Machine) *automata.Machine {
	x := newPairing(o, first, second)
	return machineOfTable(x, x.expectedTable(), first.Alphabet)
}

// fallen stands in a pair for a machine that had no move, and so rejects from there on.
const fallen = -1

// A pair has a state of each operand.
type pair [2]int

// A pairing numbers the pairs of a product as they are met. A row's set holds one such
// number, or none if a missing move has left the pair no way to accept.
type pairing struct {
	dfaKind
	operation Operation
	operands  [2]*automata.Machine
	cells     [2]map[cell][]int
	finders   [2]stateFinder

	numbers map[pair]int
	pairs   map[int]pair     // lacks the answer's states whose names are no pairs
	all     automata.Machine // a state for each number
}

func newPairing(operation Operation, first, second *automata.Machine) *pairing {
	return &pairing{
		dfaKind:   dfaKind{alphabet: first.Alphabet},
		operation: operation,
		operands:  [2]*automata.Machine{first, second},
		cells:     [2]map[cell][]int{cellsOf(first), cellsOf(second)},
		finders:   [2]stateFinder{newStateFinder(first), newStateFinder(second)},
		numbers:   map[pair]int{},
		pairs:     map[int]pair{},
	}
}

func productTask(p *Problem) wording.Task {
	lacksMoves := slices.ContainsFunc(p.Operands, func(m *automata.Machine) bool { return !m.Complete() })
	return wording.ProductTask{Operation: string(p.Operation), Partial: lacksMoves}
}

func gradeProduct(g *grading) {
	g.compile()
	g.checkDeterministic()
	g.compare()
	p := g.Problem
	x := newPairing(p.Operation, p.Operands[0], p.Operands[1])
	m := g.Machine.Expand()
	e := x.check(m, false)
	if !e.flawless() {
		// A right answer may put the second machine's state first throughout.
		if swapped := x.check(m, true); swapped.flawless() {
			e = swapped
		}
	}
	e.covers = []Rule{RuleDeterministic}
	g.record(e)
}

func (x *pairing) check(m *automata.Machine, swapped bool) *entries {
	expected := x.expectedTable()
	sets, nameFault := x.readPairs(m, swapped)
	e := compareConstruction(x, expected, dfaTable(m, sets), m, func(got row) (row, bool) {
		if len(got.set) > 0 {
			if _, isPair := x.pairs[got.set[0]]; !isPair {
				return row{}, false
			}
		}
		return x.expectedRow(got.set), true
	})
	e.blame(nameFault)
	return e
}

// readPairs returns the set of each state, and the first fault in their names.
func (x *pairing) readPairs(m *automata.Machine, swapped bool) ([][]int, wording.Finding) {
	sets := make([][]int, len(m.States))
	cells := cellsOf(m)
	seen := map[pair]string{}
	var faults entries
	for _, q := range inNameOrder(m) {
		state := m.States[q]
		named, isPair := x.readPair(state.Label, swapped)
		if !isPair {
			named, isPair = x.readPair(state.Name, swapped)
		}
		switch {
		case isPair:
			if other, twice := seen[named]; twice {
				faults.addExtra(wording.PairTwice{First: other, Second: state.Name, Pair: x.pairName(named)})
			}
			seen[named] = state.Name
			sets[q] = x.setOf(named)
		case !x.mayBeTrap(m, cells, q):
			faults.addExtra(wording.NotAPair{State: cmp.Or(state.Label, state.Name), Example: x.pairName(x.start())})
			sets[q] = []int{len(x.all.States)}
			x.all.States = append(x.all.States, state)
		}
	}
	return sets, faults.extra
}

// mayBeTrap reports whether q can stand for the pairs that a missing move dooms.
func (x *pairing) mayBeTrap(m *automata.Machine, cells map[cell][]int, q int) bool {
	name := m.States[q].Name
	if set, isSet := stateIndex(nil).readSet(name); isSet && len(set) == 0 {
		return true // it is called ∅ or the like, and its row is checked as that
	}
	return isTrap(m, cells, q) && !(x.operands[0].Complete() && x.operands[1].Complete())
}

// readPair reads two names with a comma, a cross or nothing between them, in
// any brackets or none. It fails unless there is just one way to.
func (x *pairing) readPair(text string, swapped bool) (pair, bool) {
	const longest = 400
	if len(text) > longest {
		return pair{}, false
	}
	text = strings.TrimSpace(text)
	readings := map[pair]bool{}
	for _, inside := range []string{text, withoutBrackets(text)} {
		for cut := range inside {
			for _, separator := range []string{",", ";", "×", "_", "/", "|", "-", ""} {
				second, found := strings.CutPrefix(inside[cut:], separator)
				names := [2]string{inside[:cut], second}
				if swapped {
					slices.Reverse(names[:])
				}
				if named, known := x.pairNamed(names); found && known {
					readings[named] = true
				}
			}
		}
	}
	for named := range readings {
		return named, len(readings) == 1
	}
	return pair{}, false
}

func withoutBrackets(text string) string {
	for _, brackets := range []string{"()", "[]", "{}", "<>", "⟨⟩", "〈〉"} {
		half := len(brackets) / 2
		inside, opens := strings.CutPrefix(text, brackets[:half])
		inside, closes := strings.CutSuffix(inside, brackets[half:])
		if opens && closes {
			return inside
		}
	}
	return text
}

func (x *pairing) pairNamed(names [2]string) (pair, bool) {
	var named pair
	for side, name := range names {
		name = strings.TrimSpace(name)
		q, known := x.finders[side].find(name)
		if !known {
			if !slices.Contains(fallenNames, strings.ToLower(name)) {
				return pair{}, false
			}
			q = fallen
		}
		named[side] = q
	}
	return named, true
}

// fallenNames are what students call the state that they add to complete a DFA.
var fallenNames = []string{"∅", "ø", "{}", "⊥", "-", "trap", "dead", "sink", "empty"}

func (x *pairing) pairName(named pair) string {
	names := [2]string{"∅", "∅"}
	for side, q := range named {
		if q != fallen {
			names[side] = x.operands[side].States[q].Name
		}
	}
	return "(" + names[0] + "," + names[1] + ")"
}

func (x *pairing) setOf(named pair) []int {
	firstMay := named[0] != fallen
	secondMay := named[1] != fallen
	if !x.operation.accepts(firstMay, secondMay) && !x.operation.accepts(firstMay, false) {
		return nil
	}
	number, known := x.numbers[named]
	if !known {
		number = len(x.all.States)
		x.numbers[named] = number
		x.pairs[number] = named
		x.all.States = append(x.all.States, automata.State{Name: x.pairName(named)})
	}
	return []int{number}
}

func (x *pairing) start() pair { return pair{x.operands[0].Starts()[0], x.operands[1].Starts()[0]} }

func (x *pairing) expectedTable() table {
	return reachedTable(x.setOf(x.start()), math.MaxInt, x.expectedRow)
}

func (x *pairing) expectedRow(set []int) row {
	from := pair{fallen, fallen}
	if len(set) > 0 {
		from = x.pairs[set[0]]
	}
	accepts := func(side int) bool { return from[side] != fallen && x.operands[side].States[from[side]].Accept }
	r := row{set: set, accepts: x.operation.accepts(accepts(0), accepts(1))}
	for _, s := range symbolsOf(x.alphabet) {
		to := pair{fallen, fallen}
		for side, q := range from {
			if targets := x.cells[side][cell{q, s}]; len(targets) > 0 {
				to[side] = targets[0]
			}
		}
		r.cells = append(r.cells, content{set: x.setOf(to)})
	}
	return r
}

func (x *pairing) states() *automata.Machine { return &x.all }

func (x *pairing) rowName(set []int) string {
	if len(set) == 0 {
		return "∅"
	}
	return x.all.States[set[0]].Name
}

func (x *pairing) wrongAcceptance(set []int) wording.Finding {
	return wording.WrongPairAcceptance{Pair: x.rowName(set), Operation: string(x.operation)}
}

func (x *pairing) missingRow(set []int) wording.Finding {
	return wording.MissingState{State: x.rowName(set)}
}

func solveProduct(p *Problem) (*Solution, error) {
	x := newPairing(p.Operation, p.Operands[0], p.Operands[1])
	expected := x.expectedTable()
	steps := [][]string{append([]string{wording.PairHeading}, p.Alphabet.Names()...)}
	for _, r := range expected.rows {
		line := []string{x.rowName(r.set)}
		for _, target := range r.cells {
			line = append(line, x.rowName(target.set))
		}
		steps = append(steps, line)
	}
	solution := &Solution{Machine: machineOfTable(x, expected, p.Alphabet)}
	solution.explain(wording.PairsReached{Start: x.pairName(x.start()), Operation: string(p.Operation)}, steps...)
	return solution, nil
}
