package lists

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
)

// A line of a trace has a heading that names a run, then steps, then a
// conclusion. Any of the three may be missing.
//
//	01: {q0} {q0,q1} {q0} reject
//	S1 = {q0,q1}
//	δ*(q0, 01) = {q0}, so 01 ∉ L(M)

const noRun = -1

type traceReader struct {
	reading
	states map[string]bool // the given machine's, by plain name
	stems  map[string]bool // their names without the number
	starts []string

	current  int   // the run that steps belong to, or noRun
	opening  int   // the run whose first set was given as a closure, or noRun
	stepwise bool  // its sets are not on the line of its heading
	lines    []int // where each run's sets began
	values   map[application][]string
}

// ReadTraces reads the sets and the verdict for each of the problem's runs.
func ReadTraces(source string, p *grader.Problem, a *grader.Answer) error {
	a.Traces = make([]grader.RunTrace, len(p.Runs))
	r := newTraceReader(p, a)
	lines := dress.Lines(quoteHashWords(source, p.Alphabet), p.Alphabet)
	for i, l := range lines {
		r.line = l.Number
		if len(p.Runs) == 0 {
			return r.errNoRun()
		}
		headsTable := i+1 < len(lines) && isRule(lines[i+1].Plain) && strings.Contains(l.Plain, "|")
		for _, part := range r.parts(l) {
			if err := r.readLine(part, headsTable); err != nil {
				return err
			}
		}
	}
	if err := r.assemble(); err != nil {
		return err
	}
	if !slices.ContainsFunc(a.Traces, func(t grader.RunTrace) bool { return len(t.Sets) > 0 || t.Accepts != nil }) {
		return text.ErrStub
	}
	return nil
}

func newTraceReader(p *grader.Problem, a *grader.Answer) *traceReader {
	r := &traceReader{
		reading: reading{problem: p, answer: a},
		states:  map[string]bool{},
		stems:   map[string]bool{},
		current: noRun,
		opening: noRun,
		lines:   make([]int, len(p.Runs)),
		values:  map[application][]string{},
	}
	if len(p.Runs) == 1 {
		r.current = 0
	}
	if p.Given == nil {
		return r
	}
	for _, q := range p.Given.States {
		name := automata.PlainName(q.Name)
		r.states[name] = true
		r.stems[stem(name)] = true
		if q.Start {
			r.starts = append(r.starts, name)
		}
	}
	slices.Sort(r.starts)
	return r
}

// parts cuts a line before each word of another run that follows a verdict.
func (r *traceReader) parts(l dress.Line) []dress.Line {
	if len(r.problem.Runs) == 1 {
		return []dress.Line{l}
	}
	var parts []dress.Line
	cut := func(part string) {
		parts = append(parts, dress.Undress(text.Line{Number: l.Number, Text: part}, r.problem.Alphabet))
	}
	tokens := token.Scan(withoutComment(l.Text, r.problem.Alphabet))
	begin := 0
	named := false
	judged := false
	for i, t := range tokens {
		before := at(tokens, i-1)
		judged = judged || named && isVerdictWord(t)
		if t.Kind == token.Sign || r.findRun(t.Text, "") == noRun {
			continue
		}
		if judged && (isSign(before, ",;.") || before.Is("and") || before.Is("but")) {
			cut(l.Text[begin:before.Begin])
			begin = t.Begin
			judged = false
		}
		named = true
	}
	if begin == 0 {
		return []dress.Line{l}
	}
	cut(l.Text[begin:])
	return parts
}

func (r *traceReader) readLine(l dress.Line, headsTable bool) error {
	isEmptySets := strings.Contains(l.Plain, " -") && !strings.Contains(l.Plain, "--")
	if isRule(l.Plain) && !isEmptySets {
		return nil
	}
	run, label, body := r.cutLabel(l)
	items := r.items(withoutComment(body, r.problem.Alphabet))
	if run == noRun && r.isAside(l, items, headsTable) {
		r.skip(l.Text)
		return nil
	}
	r.findLabels(items, run)
	steps, conclusion := withVerdictLast(splitConclusion(items))
	if run == noRun {
		run, label = r.findHeading(steps, conclusion)
	}
	if err := r.enter(run, label, steps); err != nil {
		return err
	}
	if err := r.readSteps(r.resolve(steps, conclusion, run == noRun || r.stepwise)); err != nil {
		return err
	}
	return r.conclude(conclusion, l.Text)
}

// origin returns the states that a run starts in.
func (r *traceReader) origin(run grader.Run) []string {
	if run.From == "" {
		return r.starts
	}
	return []string{automata.PlainName(run.From)}
}

// isAside recognises a name, a title, a sentence, or the head of a table.
func (r *traceReader) isAside(l dress.Line, items []item, headsTable bool) bool {
	if slices.ContainsFunc(items, func(it item) bool { return it.kind == set }) {
		return false
	}
	if label, _, found := strings.Cut(l.Text, ":"); found && spelling.Is(spelling.HeaderLabel, label) {
		return true
	}
	if len(items) <= 5 && means(itemAt(items, 0).Token, spelling.ListTitle) && !strings.Contains(l.Text, ":") {
		return true
	}
	if slices.ContainsFunc(items, func(it item) bool { return it.kind != other }) {
		return false
	}
	if headsTable || strings.HasSuffix(strings.TrimRight(l.Text, "| "), "?") {
		return true
	}
	mayCount := func(it item) bool {
		return means(it.Token, spelling.Accepted, spelling.Rejected, spelling.Language, spelling.NoMove)
	}
	return len(items) > 0 && !slices.ContainsFunc(items, mayCount)
}

// findLabels tells the names of steps, as in "S0 =", and symbols from states.
func (r *traceReader) findLabels(items []item, run int) {
	if run == noRun {
		run = r.current
	}
	hasSymbols := r.hasSymbols(items, run)
	for i := range items {
		it := &items[i]
		next := itemAt(items, i+1)
		_, isWord := r.word(it.Text)
		labels := isSign(next.Token, ":=")
		isStepName := labels && it.Kind == token.Word && len(stem(automata.PlainName(it.Text))) == 1
		remains := itemAt(items, i-1).Is(",") && next.Is(")")
		switch {
		case it.kind == state && isWord && (labels || remains || hasSymbols):
			it.kind = mark
		case isStepName && (it.kind == other || it.kind == state && next.Is("=")):
			it.kind = other
			it.Text = "step"
		}
	}
}

// hasSymbols reports whether the bare names on a line are symbols, where they
// could be states too. They are if it is one step, or has no room for more sets.
func (r *traceReader) hasSymbols(items []item, run int) bool {
	sets := count(items, func(it item) bool { return it.kind == set })
	steps, _ := splitConclusion(items)
	bare := count(steps, func(it item) bool { return it.kind == state })
	if sets == 1 {
		hasColon := slices.ContainsFunc(items, func(it item) bool { return it.Is(":") })
		return !hasColon && (bare == 1 || itemAt(items, 0).Is("|"))
	}
	hasRoom := run != noRun && sets+bare <= len(r.problem.Runs[run].Word)+1
	return sets >= bare && !hasRoom
}
