package lists

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file gives the sets of a line to the runs that they belong to.

// An application is δ* of some states and a word. Runs with a common prefix share one.
type application struct{ from, word string }

func (r *traceReader) application(from []string, word automata.Word) application {
	return application{from: strings.Join(from, ","), word: r.problem.Alphabet.Show(word)}
}

// withBareSets joins the states that make one set without braces. They do so between commas if
// something else separates the steps, and between blanks too if they cannot each be a step.
func (r *traceReader) withBareSets(steps []item, isStep bool) []item {
	separates := func(it item) bool { return it.Kind == token.Arrow || isSign(it.Token, "|⊢;") || it.isCall() }
	labelled := slices.ContainsFunc(steps, func(it item) bool { return isSign(it.Token, ":=") })
	isClosure := r.current != noRun && r.problem.Runs[r.current].IsClosure()
	if !slices.ContainsFunc(steps, separates) && !(isStep && labelled) && !isClosure {
		return steps
	}
	joined := joinStates(steps, func(link item) bool { return link.Is(",") || link.Is("and") })
	readsSymbol := isStep && itemAt(steps, 0).kind == mark && itemAt(steps, 1).Is(":")
	if isClosure || readsSymbol || r.current != noRun && count(joined, item.isSet) > r.room() {
		return joinStates(joined, nil)
	}
	return joined
}

// joinStates joins the states that have a link between them, or nothing if isLink is nil.
func joinStates(steps []item, isLink func(item) bool) []item {
	var joined []item
	for _, it := range steps {
		first := len(joined) - 1
		linked := isLink == nil
		if !linked {
			linked = itemAt(joined, first).kind == other && isLink(itemAt(joined, first))
			first--
		}
		if linked && it.kind == state && itemAt(joined, first).kind == state {
			joined[first].states = append(joined[first].states, it.states...)
			joined = joined[:first+1]
		} else {
			joined = append(joined, it)
		}
	}
	return joined
}

// room returns how many sets the current run still lacks.
func (r *traceReader) room() int {
	return len(r.problem.Runs[r.current].Word) + 1 - len(r.answer.Traces[r.current].Sets)
}

// resolve makes sets of states without braces, and of the dashes that stand for ∅.
func (r *traceReader) resolve(steps, conclusion []item, isStep bool) []item {
	resolved := r.withBareSets(steps, isStep)
	sets := count(resolved, item.isSet)
	isDash := func(it item) bool { return it.kind == other && it.Is("-") }
	if r.current == noRun || isStep && sets == 1 || means(itemAt(conclusion, 0).Token, spelling.Accepted) &&
		isDash(itemAt(resolved, len(resolved)-1)) {
		return resolved
	}
	room := r.room() - sets
	begun := false
	for i, it := range resolved {
		begun = begun || it.isSet() || isSign(it.Token, ":=|")
		if isDash(it) && begun && room > 0 {
			resolved[i].kind = set
			room--
		}
	}
	return resolved
}

func (r *traceReader) readSteps(steps []item) error {
	braced := slices.ContainsFunc(steps, func(it item) bool { return strings.HasPrefix(it.Text, "{") })
	if r.current != noRun && r.restates(r.current, steps) && !slices.ContainsFunc(steps, item.isCall) &&
		!slices.ContainsFunc(steps, func(it item) bool { return it.kind == mark }) {
		r.unsure(steps[slices.IndexFunc(steps, item.isSet)].Text)
		return nil
	}
	for i := 0; i < len(steps); i++ {
		it := steps[i]
		if it.kind == mark && !r.fits(it.Text) {
			if i == 0 && itemAt(steps, 1).Is(":") && len(it.Text) > 1 {
				return r.errNoRun()
			}
			r.unsure(it.Text)
		}
		if !it.isSet() && !it.isCall() {
			continue
		}
		if it.kind == state && !braced && itemAt(steps, i+1).Is(",") && itemAt(steps, i+2).isSet() {
			return r.errUnclearSet(it.Text)
		}
		i += workingLength(steps[i:])
		result := steps[i]
		if !result.isSet() || isUnion(itemAt(steps, i-1)) {
			return text.ErrorAt(r.line, "%s is not worked out; end it with = and one set", text.Quote(result.Text))
		}
		if slices.ContainsFunc(result.states, func(name string) bool { return !r.looksLikeState(name) }) {
			r.unsure(result.Text)
		}
		if err := r.record(it, result); err != nil {
			return err
		}
	}
	return nil
}

func isUnion(it item) bool { return it.kind == other && (it.Is("∪") || it.Text == "U") }

// workingLength counts the items before the last term of "δ(q0,a) ∪ δ(q1,a) = {q0} ∪ ∅ = {q0}".
func workingLength(steps []item) int {
	for i := 0; ; i += 2 {
		link := itemAt(steps, i+1)
		term := itemAt(steps, i+2)
		defines := steps[i].isCall() && (link.Kind == token.Arrow || link.Is("is") || isSign(link.Token, ":|-"))
		if !(link.Is("=") || isUnion(link) || defines) || !term.isSet() && !term.isCall() {
			return i
		}
	}
}

// fits reports whether a mark is part of the current word, or the number of a step.
func (r *traceReader) fits(written string) bool {
	if r.current == noRun {
		return false
	}
	whole := r.problem.Runs[r.current].Word
	if number, err := strconv.Atoi(written); err == nil && number <= len(whole)+1 && strconv.Itoa(number) == written {
		return true
	}
	word, isWord := r.word(written)
	return isWord && strings.Contains(r.problem.Alphabet.Spell(whole), r.problem.Alphabet.Spell(word))
}

// record keeps the set that subject comes to.
func (r *traceReader) record(subject, result item) error {
	word, isWord := r.word(subject.argument)
	if subject.kind == closure {
		word = nil
		isWord = true
	}
	isExtended := subject.kind == closure || subject.kind == moves ||
		subject.kind == move && (len(word) != 1 || len(r.values) > 0 && !r.hasSteps())
	isStart := subject.kind == closure && r.isStartSet(subject.states)
	if isStart {
		r.opening = r.current
	} else if subject.kind == moves && r.opening != noRun {
		r.reopen()
	}
	if isExtended && isWord && !isStart {
		if run := r.runThrough(subject.states, word); run != noRun && r.lines[run] == 0 {
			return r.define(run, r.application(subject.states, word), result)
		}
	}
	if r.current == noRun {
		return r.errNoRun()
	}
	if len(r.values) > 0 && r.stepwise {
		r.unsure(subject.Text) // it is a step among values of δ*
	}
	if subject.isCall() && !isStart && (subject.kind != move || !r.isOpen() || !r.isNextStep(subject.argument)) {
		r.unsure(subject.Text)
		if subject.kind == closure {
			r.skip(subject.Text)
			return nil
		}
	}
	trace := &r.answer.Traces[r.current]
	if trace.Accepts != nil && len(trace.Sets) > len(r.problem.Runs[r.current].Word) {
		return r.errAfterVerdict(result.Text)
	}
	if r.lines[r.current] == 0 {
		r.lines[r.current] = r.line
	}
	trace.Sets = append(trace.Sets, result.states)
	if r.room() == -1 && (r.stepwise || result.kind == state) {
		r.unsure(result.Text) // some of the lines may be working, or several states may be one set
	}
	return nil
}

// isStartSet reports whether the closure of those states is the first set of
// the current run, and is not asked for by itself.
func (r *traceReader) isStartSet(from []string) bool {
	if r.current == noRun || r.hasSteps() {
		return false
	}
	isAsked := func(run grader.Run) bool { return run.IsClosure() && slices.Equal(r.origin(run), from) }
	return slices.Equal(r.origin(r.problem.Runs[r.current]), from) && !slices.ContainsFunc(r.problem.Runs, isAsked)
}

// reopen makes a value of δ* of a closure that was taken as the first set of a run.
func (r *traceReader) reopen() {
	trace := &r.answer.Traces[r.opening]
	if len(trace.Sets) == 1 {
		r.values[r.application(r.origin(r.problem.Runs[r.opening]), nil)] = trace.Sets[0]
		trace.Sets = nil
		r.lines[r.opening] = 0
	}
	r.opening = noRun
}

func (r *traceReader) hasSteps() bool { return r.current != noRun && r.lines[r.current] > 0 }

// runThrough returns a run from those states that begins with prefix. It
// prefers one that ends there, and then the current one.
func (r *traceReader) runThrough(from []string, prefix automata.Word) int {
	found := noRun
	for i, run := range r.problem.Runs {
		if len(prefix) > len(run.Word) || !slices.Equal(run.Word[:len(prefix)], prefix) ||
			!slices.Equal(r.origin(run), from) {
			continue
		}
		if len(prefix) == len(run.Word) {
			return i
		}
		if found == noRun || i == r.current {
			found = i
		}
	}
	return found
}

func (r *traceReader) define(run int, key application, result item) error {
	if earlier, found := r.values[key]; found && !slices.Equal(earlier, result.states) {
		return text.ErrorAt(r.line, "an earlier line gives another set for %s from %s; keep one",
			text.Clip(key.word), text.Clip(key.from))
	}
	r.values[key] = result.states
	r.current = run
	r.stepwise = true
	return nil
}

// assemble makes traces of the values of δ*. That notation has no place for a
// verdict, so the last set gives it.
func (r *traceReader) assemble() error {
	for i, run := range r.problem.Runs {
		trace := &r.answer.Traces[i]
		if len(r.values) == 0 || len(trace.Sets) > 0 {
			continue
		}
		missing := ""
		complete := false
		for read := range len(run.Word) + 1 {
			key := r.application(r.origin(run), run.Word[:read])
			states, found := r.values[key]
			complete = found
			switch {
			case found && missing != "":
				return text.ErrorAt(0, "the trace of %s has no set for %s; give the set after each symbol",
					text.Clip(run.Label(r.problem.Alphabet)), text.Clip(missing))
			case found:
				trace.Sets = append(trace.Sets, states)
			case read > 0:
				missing = key.word
			}
		}
		if complete && trace.Accepts == nil && !run.IsClosure() {
			accepts := r.hasAccepting(trace.Sets[len(trace.Sets)-1])
			trace.Accepts = &accepts
			r.note(doubt.ImpliedVerdictNote(run.Label(r.problem.Alphabet)))
		}
	}
	return nil
}

func (r *traceReader) hasAccepting(names []string) bool {
	return r.problem.Given != nil && slices.ContainsFunc(r.problem.Given.States, func(q automata.State) bool {
		return q.Accept && slices.Contains(names, automata.PlainName(q.Name))
	})
}
