package grader

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A convention is one way in which courses take ε-closures in the subset
// construction. An answer is held to the one that it fits best.
type convention struct{ closeStart, closeBefore, closeAfter bool }

var conventions = []convention{
	{closeStart: true, closeAfter: true},
	{closeStart: true, closeBefore: true, closeAfter: true}, // differs only in rows that are never reached
	{closeBefore: true, closeAfter: true},
	{closeBefore: true},
}

// A construction is a student's DFA, with each state read as a set of the given NFA's.
type construction struct {
	*grading
	given *automata.NFA
	dfa   *automata.Machine
	cells map[cell][]int
	sets  [][]int
}

func gradeSubset(g *grading) {
	g.compile()
	g.checkDFA()
	g.compare()
	c := construction{grading: g, given: g.Problem.Given.NFA(), dfa: g.Machine.Expand()}
	c.cells = cellsOf(c.dfa)
	if fault := c.readSets(); fault != "" {
		g.record(&entries{noun: "entries", total: c.expectedEntries(), first: fault})
		return
	}
	var best *entries
	for _, way := range conventions {
		if e := c.check(way); best == nil || e.total-e.right < best.total-best.right {
			best = e
		}
	}
	if best.first != "" { // rows that were never reached for a slip count as not done
		best.total = max(best.total, c.expectedEntries())
	}
	g.record(best)
}

// expectedEntries counts the start, and a row for each reachable set but ∅.
func (c *construction) expectedEntries() int {
	rows := 1
	if subsets, err := c.Problem.Given.Determinize(automata.BriefLimit()); err == nil {
		rows = len(slices.DeleteFunc(subsets.States, func(s automata.State) bool { return s.Name == "∅" }))
	}
	return 1 + rows*(c.Problem.Alphabet.Len()+1)
}

// readSets returns what is wrong with the names of the states, if anything.
func (c *construction) readSets() string {
	index := indexStates(c.Problem.Given)
	seen := map[string]int{}
	for q, state := range c.dfa.States {
		// JFLAP names every state q0, q1, ..., so a label goes before a bare name.
		texts := []string{state.Label, state.Name}
		if _, isSet := automata.SetMembers(state.Name); isSet {
			slices.Reverse(texts)
		}
		set, ok := index.readSet(texts[0])
		if !ok {
			set, ok = index.readSet(texts[1])
		}
		if !ok {
			return fmt.Sprintf("The state %s is not named by a set of the NFA's states; name or label each state as in %s, or ∅.",
				cmp.Or(state.Label, state.Name), c.Problem.Given.SetName(c.given.Start()))
		}
		name := c.Problem.Given.SetName(set)
		if other, twice := seen[name]; twice {
			return fmt.Sprintf("The states %s and %s both stand for %s; each set must be one state.", c.dfa.States[other].Name, state.Name, name)
		}
		seen[name], c.sets = q, append(c.sets, set)
	}
	return ""
}

// readSet reads {q0,q1}, "q0, q1", q0q1, or "0,1" as JFLAP's own conversion writes it.
func (index stateIndex) readSet(text string) ([]int, bool) {
	text = strings.TrimSpace(text)
	if q, known := index[automata.PlainName(text)]; known {
		return []int{q}, true
	}
	switch strings.TrimSuffix(strings.ToLower(text), " state") {
	case "":
		return nil, false
	case "trap", "dead", "empty", "sink":
		return nil, true
	}
	members, isSet := automata.SetMembers(text)
	if !isSet {
		members, isSet = automata.SetMembers("{" + strings.Trim(text, "()") + "}")
	}
	var names []string
	for _, member := range members {
		if _, known := index[member]; known {
			names = append(names, member)
		} else if _, known := index["q"+member]; known {
			names = append(names, "q"+member)
		} else if run := index.splitRun(member); run != nil {
			names = append(names, run...)
		} else {
			return nil, false
		}
	}
	set, _ := index.set(names)
	return set, isSet
}

// splitRun splits names that are written together, if there is just one way to.
func (index stateIndex) splitRun(text string) []string {
	const longest = 200
	if len(text) > longest {
		return nil
	}
	ways := make([]int, len(text)+1) // to split text[i:], counting to two
	end := make([]int, len(text))
	ways[len(text)] = 1
	for i := len(text) - 1; i >= 0; i-- {
		for j := i + 1; j <= len(text); j++ {
			if _, known := index[text[i:j]]; known && ways[j] > 0 {
				ways[i], end[i] = min(ways[i]+ways[j], 2), j
			}
		}
	}
	var names []string
	for i := 0; ways[0] == 1 && i < len(text); i = end[i] {
		names = append(names, text[i:end[i]])
	}
	return names
}

func (c *construction) check(way convention) *entries {
	given, alphabet := c.Problem.Given, c.Problem.Alphabet
	e := &entries{noun: "entries"}
	start, got := given.Starts(), c.sets[c.dfa.Starts()[0]]
	if way.closeStart {
		start = c.given.Start()
	}
	e.check(slices.Equal(got, start), "The start state is wrong: %s %s.", given.SetName(got), setFault(given, got, start))
	for q, set := range c.sets {
		name, closure := given.SetName(set), c.given.Closure(set)
		from := set
		if way.closeBefore {
			from = closure
		}
		for s := range automata.Symbol(alphabet.Len()) {
			want, targets := c.given.Targets(from, s), c.cells[cell{q, s}]
			if way.closeAfter {
				want = c.given.Closure(want)
			}
			switch {
			case len(targets) == 0 && !c.reachable[q]:
			case len(targets) == 0:
				e.check(len(want) == 0, "The cell for %s on %s is empty, but the NFA has a move there.", name, alphabet.Name(s))
			case len(targets) > 1:
				e.check(false, "The cell for %s on %s has several states; write them as one set, with a row of its own.", name, alphabet.Name(s))
			default:
				got := c.sets[targets[0]]
				e.check(slices.Equal(got, want), "The cell for %s on %s is wrong: %s %s.", name, alphabet.Name(s), given.SetName(got), setFault(given, got, want))
			}
		}
		// A set that accepts only through ε-moves, and is never reached, may go either way.
		accepts, should := c.dfa.States[q].Accept, c.given.Accepting(closure)
		e.check(accepts == should || !c.reachable[q] && accepts == c.given.Accepting(set),
			"Check whether %s should accept: a set accepts if the NFA can be in an accepting state there.", name)
	}
	return e
}
