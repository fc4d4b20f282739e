package problems

import (
	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

var productExercise = exercise{
	kind:        grader.Product,
	takes:       []anyKey{givenKey, mistakeKey},
	ownKeys:     []anyKey{operationKey},
	hasOperands: true,
	read:        readProduct,
	seal:        func(p *grader.Problem, out *specWriter) { writeKey(out, operationKey, p.Operation) },
	givesAway:   "its language follows from the two given machines, and each check names the next wrong entry",
}

var operationKey = &key[grader.Operation]{name: "operation", read: readOperation}

var operationChoices = []choice[grader.Operation]{
	{word: string(grader.Intersection), value: grader.Intersection},
	{word: string(grader.Union), value: grader.Union},
	{word: string(grader.Difference), value: grader.Difference},
}

func readOperation(v value, into *grader.Operation) error { return choose(v, into, operationChoices) }

// mostPairs bounds the product, which is built whole for each answer.
const mostPairs = 10_000

// readProduct reads the two machines, and makes their product the problem's language.
func readProduct(d *draft) {
	p := d.problem
	p.Operation = operationKey.in(d.settings)
	if !d.settings.has(operationKey) {
		d.fault(operationKey, "it is missing; add one of %s", listChoices(operationChoices))
	}
	if d.settings.owns(givenAnswerKey) {
		d.fault(givenAnswerKey, "a product cannot build on an answer; list both machines in given")
	}
	if d.settings.refused(givenKey) {
		return
	}
	texts := givenKey.in(d.settings)
	if len(texts) != 2 {
		d.fault(givenKey, `a product needs two DFAs; list them, as in given = ["a.jff", "b.jff"]`)
		return
	}
	first := d.readGivenMachine(texts[0])
	second := d.readGivenMachine(texts[1])
	firstIsDFA := d.requireDFA(first, "the first machine")
	secondIsDFA := d.requireDFA(second, "the second machine")
	if !firstIsDFA || !secondIsDFA || p.Operation == "" {
		return
	}
	if pairs := len(first.States) * len(second.States); pairs > mostPairs {
		d.fault(givenKey, "the machines have %d pairs of states, and the limit is %d; use smaller ones", pairs, mostPairs)
		return
	}
	p.Operands = []*automata.Machine{first, second}
	d.sources = append(d.sources, source{key: givenKey, nfa: p.Operation.Apply(first, second).NFA()})
}

// requireDFA reports whether a given machine, which is nil after a fault, is a DFA. It may lack moves.
func (d *draft) requireDFA(m *automata.Machine, which string) bool {
	if m == nil {
		return false
	}
	const cure = `make it one with "fsagrade convert --determinize"`
	for fork := range m.Forks() {
		d.fault(givenKey, "%s is not a DFA, since %s has a choice of moves or an empty move; %s",
			which, m.States[fork.First.From].Name, cure)
		return false
	}
	if len(m.Starts()) != 1 {
		d.fault(givenKey, "%s is not a DFA, since it has several start states; %s", which, cure)
		return false
	}
	return true
}
