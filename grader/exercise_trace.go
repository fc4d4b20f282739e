package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var traceExercise = exercise{grade: gradeTrace, task: traceTask}

func traceTask(p *Problem) wording.Task {
	var task wording.TraceTask
	for _, run := range p.Runs {
		line := wording.Run{Label: run.Label(p.Alphabet), Symbols: len(run.Word), NeedsVerdict: !run.IsClosure()}
		task.Runs = append(task.Runs, line)
	}
	return task
}

// gradeTrace checks each set of states, and each verdict.
func gradeTrace(g *grading) {
	given := g.Problem.Given
	t := tracer{given: given, nfa: given.NFA(), index: indexStates(given)}
	all := &entries{noun: "steps"}
	for i, run := range g.Problem.Runs {
		trace := g.answer.Traces[i]
		e := t.check(run, trace, 0)
		if len(trace.Sets) == len(run.Word) && len(run.Word) > 0 {
			if withoutStart := t.check(run, trace, 1); withoutStart.right >= e.right {
				e = withoutStart
			}
		}
		all.add(e)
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
	e := &entries{}
	label := run.Label(t.given.Alphabet)
	want := t.nfa.Start()
	if run.From != "" {
		want = t.nfa.Closure([]int{t.index[automata.PlainName(run.From)]})
	}
	for read := 0; read <= len(run.Word); read++ {
		step := wording.Step{Run: label, Read: read}
		if read > 0 {
			want = t.nfa.Step(want, run.Word[read-1])
			step.Symbol = t.given.Alphabet.Name(run.Word[read-1])
		}
		switch {
		case read < skipped:
		case len(trace.Sets) == 0:
			e.wrong(wording.MissingRun{Run: label})
		case read-skipped >= len(trace.Sets):
			e.wrong(wording.MissingStep{Step: step})
		default:
			t.checkSet(e, step, trace.Sets[read-skipped], want)
		}
	}
	if len(trace.Sets) > len(run.Word)+1 {
		e.wrong(wording.TooManySteps{Run: label, Sets: len(trace.Sets)})
	}
	if trace.Accepts != nil {
		e.check(*trace.Accepts == t.nfa.Accepting(want), wording.WrongVerdict{Run: label})
	} else if !run.IsClosure() {
		e.wrong(wording.MissingVerdict{Run: label})
	}
	return e
}

func (t tracer) checkSet(e *entries, step wording.Step, names []string, want []int) {
	got, unknown := t.index.set(names)
	if unknown != "" {
		e.wrong(wording.UnknownInStep{Step: step, Name: unknown})
		return
	}
	e.check(slices.Equal(got, want), wording.WrongStep{Step: step, Set: wrongSet(t.given, got, want)})
}
