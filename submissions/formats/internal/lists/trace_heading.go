package lists

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
)

// This file finds the run that a line of a trace names.

// cutLabel takes off a run's own label and its colon. Any sign may be a symbol in that.
func (r *traceReader) cutLabel(l dress.Line) (run int, label, body string) {
	for _, line := range []string{l.Raw, l.Text} {
		colon := strings.LastIndexByte(line, ':')
		if colon <= 0 {
			continue
		}
		written, from, _ := strings.Cut(line[:colon], " from ")
		written, _ = text.Unquote(strings.TrimSpace(written))
		if run := r.findRun(written, strings.TrimSpace(from)); run != noRun {
			return run, written, ":" + dress.WithoutMarkup(line[colon+1:], r.problem.Alphabet)
		}
	}
	return r.cutClosureRow(l)
}

// cutClosureRow reads a state and its closure, as two cells of a table or with an arrow between them.
func (r *traceReader) cutClosureRow(l dress.Line) (run int, label, body string) {
	row := strings.Replace(strings.TrimSpace(l.Plain), "->", "|", 1)
	cells := strings.FieldsFunc(row, func(c rune) bool { return c == '|' || c == '\t' })
	onlyClosures := !slices.ContainsFunc(r.problem.Runs, func(run grader.Run) bool { return !run.IsClosure() })
	if len(cells) != 2 || !onlyClosures || strings.ContainsAny(cells[1], "{}[]()") {
		return noRun, "", l.Text
	}
	from := strings.TrimSpace(cells[0])
	run = r.findRun("", from)
	if run == noRun || !r.states[automata.PlainName(from)] {
		return noRun, "", l.Text
	}
	return run, "", ": {" + cells[1] + "}"
}

// findRun returns the one run on that word. from may be empty.
func (r *traceReader) findRun(written, from string) int {
	word, isWord := r.word(written)
	var found []int
	for i, run := range r.problem.Runs {
		if !isWord || !slices.Equal(word, run.Word) {
			continue
		}
		if automata.PlainName(from) == automata.PlainName(run.From) {
			return i
		}
		if from == "" || slices.Equal(r.origin(run), stateNames(from)) {
			found = append(found, i)
		}
	}
	if len(found) != 1 {
		return noRun
	}
	return found[0]
}

// findHeading returns the run that a line names in its own words, as in "Trace for w = 100".
func (r *traceReader) findHeading(steps, conclusion []item) (run int, label string) {
	if slices.ContainsFunc(steps, item.isCall) {
		return noRun, ""
	}
	from := ""
	for i, it := range steps {
		next := itemAt(steps, i+1)
		if it.kind == state && (itemAt(steps, i-1).Is("from") || r.labelsClosure(steps, i) || next.Is(":")) {
			from = it.Text
			steps[i] = item{Token: token.Token{Kind: token.Sign, Text: ","}}
			break
		}
	}
	sets := count(steps, item.isSet)
	var symbols []string
	for i, it := range slices.Concat(steps, conclusion) {
		if it.isSet() && sets > 0 && r.isOpen() {
			break
		}
		if it.kind != mark || itemAt(steps, i-1).Is("step") && !itemAt(steps, i-1).Spaced && sets > 0 {
			continue
		}
		if word, isWord := r.word(it.Text); isWord && len(word) == 1 {
			symbols = append(symbols, it.Text)
		}
		isArticle := it.Is("a") && i >= len(steps)
		if label == "" && !isArticle && r.findRun(it.Text, from) != noRun {
			label = it.Text
		}
		if sets > 0 && label != "" {
			break
		}
	}
	if spelled := strings.Join(symbols, " "); sets == 0 && len(symbols) > 1 && r.findRun(spelled, from) != noRun {
		label = spelled
	}
	if label == "" && from == "" {
		return noRun, ""
	}
	run = r.findRun(label, from)
	if run == noRun {
		r.current = noRun
	}
	return run, label
}

// labelsClosure recognises the q1 of "q1 -> {q1,q2}" where only closures are asked for.
func (r *traceReader) labelsClosure(steps []item, i int) bool {
	onlyClosures := i < 2 && !slices.ContainsFunc(r.problem.Runs, func(run grader.Run) bool { return !run.IsClosure() })
	return onlyClosures && !itemAt(steps, i-1).isSet() && count(steps, item.isSet) == 2 &&
		slices.ContainsFunc(steps, func(it item) bool { return it.kind == set })
}

// isOpen reports whether the current run has room for another set.
func (r *traceReader) isOpen() bool {
	if r.current == noRun {
		return false
	}
	trace := r.answer.Traces[r.current]
	return len(trace.Sets) <= len(r.problem.Runs[r.current].Word) && (trace.Accepts == nil || len(trace.Sets) == 0)
}

// enter turns to the run that a line names, unless the name is that of the next step.
func (r *traceReader) enter(run int, label string, steps []item) error {
	sets := count(steps, item.isSet)
	if run == noRun {
		r.stepwise = r.stepwise || sets > 0
		return nil
	}
	if sets > 0 && r.stepwise && r.isOpen() && r.isNextStep(label) && (sets == 1 || !hasBraces(steps)) {
		return nil
	}
	if sets > 0 && r.lines[run] > 0 && !r.restates(run, steps) {
		return text.ErrorAt(r.line, "line %d is for the same word; keep one", r.lines[run])
	}
	r.current = run
	r.stepwise = sets == 0
	return nil
}

func hasBraces(items []item) bool {
	return slices.ContainsFunc(items, func(it item) bool { return it.kind == set && len(it.states) > 0 })
}

// restates reports whether the only set of a line repeats the last set of a whole run.
func (r *traceReader) restates(run int, steps []item) bool {
	sets := r.answer.Traces[run].Sets
	if len(sets) <= len(r.problem.Runs[run].Word) || count(steps, item.isSet) != 1 {
		return false
	}
	return slices.Equal(steps[slices.IndexFunc(steps, item.isSet)].states, sets[len(sets)-1])
}

// isNextStep reports whether label is the next symbol, the prefix that ends in it, or its number.
func (r *traceReader) isNextStep(label string) bool {
	whole := r.problem.Runs[r.current].Word
	done := len(r.answer.Traces[r.current].Sets)
	word, _ := r.word(label)
	if r.problem.Runs[r.current].IsClosure() {
		return false
	}
	for _, read := range []int{done, min(done+1, len(whole))} { // the first set may be left out
		if slices.Equal(word, whole[:read]) || read > 0 && slices.Equal(word, whole[read-1:read]) {
			return true
		}
	}
	return done == 1 && label == "1" || done == 0 && label == "0"
}

func (r *traceReader) errNoRun() error {
	var labels []string
	for _, run := range r.problem.Runs {
		labels = append(labels, run.Label(r.problem.Alphabet))
	}
	return text.ErrorAt(r.line, "the line does not start with one of the problem's words and a colon; "+
		"they are: %s", text.Clip(strings.Join(labels, ", ")))
}
