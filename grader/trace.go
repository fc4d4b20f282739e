package grader

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// gradeTrace checks each set of states, and each verdict.
func gradeTrace(g *grading) {
	all, given := &entries{noun: "steps"}, g.Problem.Given
	t := tracer{given, given.NFA(), indexStates(given)}
	for i, run := range g.Problem.Runs {
		trace := g.answer.Traces[i]
		e := t.check(run, trace, 0)
		if len(trace.Sets) == len(run.Word) && len(run.Word) > 0 {
			if without := t.check(run, trace, 1); without.right >= e.right {
				e = without
			}
		}
		all.right, all.total, all.first = all.right+e.right, all.total+e.total, cmp.Or(all.first, e.first)
	}
	g.record(all)
}

// Label returns how a run is named in a prompt and in an answer.
func (r Run) Label(alphabet *automata.Alphabet) string {
	if r.From == "" {
		return alphabet.Show(r.Word)
	}
	return alphabet.Show(r.Word) + " from " + r.From
}

// IsClosure reports whether r asks only for the ε-closure of a state, and so
// needs no verdict.
func (r Run) IsClosure() bool { return r.From != "" && len(r.Word) == 0 }

// A tracer is the given machine, prepared once for all of its runs.
type tracer struct {
	given *automata.Machine
	nfa   *automata.NFA
	index stateIndex
}

// check takes the first set of the trace to be the one after skipped symbols.
func (t tracer) check(run Run, trace RunTrace, skipped int) *entries {
	given, nfa, index := t.given, t.nfa, t.index
	e, label := &entries{}, run.Label(given.Alphabet)
	want := nfa.Start()
	if run.From != "" {
		want = nfa.Closure([]int{index[automata.PlainName(run.From)]})
	}
	for i := 0; i <= len(run.Word); i++ {
		place := "before any symbol"
		if i > 0 {
			want = nfa.Step(want, run.Word[i-1])
			place = fmt.Sprintf("after symbol %d (%s)", i, given.Alphabet.Name(run.Word[i-1]))
		}
		switch {
		case i < skipped:
		case len(trace.Sets) == 0:
			e.check(false, "There are no sets for %s; add a line that starts with \"%[1]s:\".", label)
		case i-skipped >= len(trace.Sets):
			e.check(false, "For %s, the set %s is missing.", label, place)
		default:
			if got, unknown := index.set(trace.Sets[i-skipped]); unknown != "" {
				e.check(false, "For %s, the set %s has %s, which is not a state of the machine.", label, place, unknown)
			} else {
				e.check(slices.Equal(got, want), "For %s, the set %s is wrong: %s %s.", label, place, given.SetName(got), setFault(given, got, want))
			}
		}
	}
	if len(trace.Sets) > len(run.Word)+1 {
		e.check(false, "For %s, there are %d sets; write one for the start, and one after each symbol.", label, len(trace.Sets))
	}
	if trace.Accepts != nil {
		e.check(*trace.Accepts == nfa.Accepting(want), "For %s, the verdict is wrong: a word is accepted if its last set has an accepting state.", label)
	} else if !run.IsClosure() {
		e.check(false, "For %s, the verdict is missing; end the line with accept or reject.", label)
	}
	return e
}
