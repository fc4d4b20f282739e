package grader

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var traceExercise = exercise{namesGiven: true, grade: gradeTrace, solve: solveTrace, task: traceTask, form: traceForm}

func traceForm(p *Problem) Form {
	form := Form{Input: LinesInput}
	for _, run := range p.Runs {
		form.Template += run.Label(p.Alphabet) + ": \n"
	}
	return form
}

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
		all.add(t.checkRun(run, g.answer.Traces[i]))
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

// checkRun reads a trace with and without the set before the first symbol.
func (t tracer) checkRun(run Run, trace RunTrace) *entries {
	best := t.check(run, trace, 0)
	if len(run.Word) == 0 {
		return best
	}
	other := t.check(run, trace, 1)
	if other.right > best.right || other.right == best.right && len(trace.Sets) == len(run.Word) {
		best, other = other, best
	}
	best.takeBestOf(other)
	return best
}

// check takes the first set of the trace to be the one after skipped symbols.
// A set that is left out is as right as the one that follows from it.
func (t tracer) check(run Run, trace RunTrace, skipped int) *entries {
	e := &entries{}
	label := run.Label(t.given.Alphabet)
	sets := t.expectedSets(run)
	for read, want := range sets {
		shown := max(read, skipped)
		step := wording.Step{Run: label, Read: shown}
		if shown > 0 {
			step.Symbol = t.given.Alphabet.Name(run.Word[shown-1])
		}
		fault := t.stepFault(step, trace.Sets, shown-skipped, sets[shown])
		e.countSet(want, fault == nil)
		if e.first == nil {
			e.first = fault
		}
	}
	if len(trace.Sets)+skipped > len(sets) {
		e.addExtra(wording.TooManySteps{Run: label, Sets: len(trace.Sets)})
	}
	accepts := t.nfa.Accepting(sets[len(run.Word)])
	switch {
	case run.IsClosure():
		if trace.Accepts != nil && *trace.Accepts != accepts {
			e.addExtra(wording.WrongVerdict{Run: label})
		}
	case trace.Accepts == nil:
		e.wrong(wording.MissingVerdict{Run: label})
	default:
		e.check(*trace.Accepts == accepts, wording.WrongVerdict{Run: label})
	}
	return e
}

// expectedSets returns the set before the first symbol, and the one after each.
func (t tracer) expectedSets(run Run) [][]int {
	set := t.nfa.Start()
	if run.From != "" {
		set = t.nfa.Closure([]int{t.index[automata.PlainName(run.From)]})
	}
	sets := [][]int{set}
	for _, s := range run.Word {
		set = t.nfa.Step(set, s)
		sets = append(sets, set)
	}
	return sets
}

// stepFault returns what is wrong with the set at one place of a trace, if anything.
func (t tracer) stepFault(step wording.Step, written [][]string, place int, want []int) wording.Finding {
	if len(written) == 0 {
		return wording.MissingRun{Run: step.Run}
	}
	if place >= len(written) {
		return wording.MissingStep{Step: step}
	}
	got, unknown := t.index.readMembers(written[place])
	if unknown != "" {
		return wording.UnknownInStep{Step: step, Name: unknown}
	}
	if !slices.Equal(got, want) {
		return wording.WrongStep{Step: step, Set: wrongSet(t.given, got, want)}
	}
	return nil
}

func solveTrace(p *Problem) (*Solution, error) {
	t := tracer{given: p.Given, nfa: p.Given.NFA(), index: indexStates(p.Given)}
	var lines []string
	for _, run := range p.Runs {
		label := typedWord(p.Alphabet, run.Word)
		if run.From != "" {
			label += " from " + run.From
		}
		parts := []string{label + ":"}
		sets := t.expectedSets(run)
		for _, set := range sets {
			parts = append(parts, p.Given.SetName(set))
		}
		switch {
		case run.IsClosure():
		case t.nfa.Accepting(sets[len(run.Word)]):
			parts = append(parts, "accept")
		default:
			parts = append(parts, "reject")
		}
		lines = append(lines, strings.Join(parts, " "))
	}
	return &Solution{Text: strings.Join(lines, "\n")}, nil
}
