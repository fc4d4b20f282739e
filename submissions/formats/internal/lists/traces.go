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

// cutClosureRow reads a table's row of two cells: a state and its closure.
func (r *traceReader) cutClosureRow(l dress.Line) (run int, label, body string) {
	cells := strings.FieldsFunc(strings.TrimSpace(l.Plain), func(c rune) bool { return strings.ContainsRune("|│\t", c) })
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

// withVerdictLast rearranges a line whose verdict stands before all of its sets.
func withVerdictLast(steps, conclusion []item) (allSteps, allConclusion []item) {
	first := slices.IndexFunc(conclusion, item.isSet)
	if first < 0 || slices.ContainsFunc(steps, item.isSet) {
		return steps, conclusion
	}
	verdict := conclusion[:first]
	isForeign := func(it item) bool { return it.kind != mark && !isPhraseWord(it.Token) && !isStepFiller(it.Token) }
	later, rest := splitConclusion(conclusion[first:])
	if slices.ContainsFunc(verdict, isForeign) || count(later, item.isSet) < 2 {
		return steps, conclusion
	}
	return slices.Concat(steps, later), slices.Concat(verdict, rest)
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

// splitConclusion cuts a line where its steps end.
func splitConclusion(items []item) (steps, conclusion []item) {
	for i, it := range items {
		next := itemAt(items, i+1)
		isSubject := it.kind == state && (next.Is("is") || means(next.Token, spelling.Member, spelling.NonMember))
		isSubject = isSubject || i == 0 && it.kind == set && next.Is("∩")
		if isSubject || it.kind == other && !isStepFiller(it.Token) {
			return items[:i], items[i:]
		}
	}
	return items, nil
}

// isStepFiller recognises what may stand between the sets without changing them.
func isStepFiller(t token.Token) bool {
	return t.Kind == token.Arrow || isSign(t, ",;:=|│()-─.⊢∪") || t.Is("U") ||
		means(t, spelling.ListFiller, spelling.StepFiller, spelling.Start)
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

// conclude reads the verdict, and the reasons around it.
func (r *traceReader) conclude(conclusion []item, line string) error {
	if len(conclusion) == 0 {
		return nil
	}
	var phrase []token.Token
	var stray *item
	inReason := isSign(itemAt(conclusion, 1).Token, "∩∈∉")
	for i, it := range conclusion {
		phrase = append(phrase, it.Token)
		inReason = inReason || means(it.Token, spelling.Because) || isSign(it.Token, "(∩∈∉")
		known := it.kind == mark || isPhraseWord(it.Token) || isStepFiller(it.Token) || isSign(it.Token, "!?")
		if stray == nil && !known && !inReason {
			stray = &conclusion[i]
		}
	}
	said := verdictOf(phrase, true)
	if r.current == noRun {
		return r.errNoRun()
	}
	trace := &r.answer.Traces[r.current]
	if trace.Accepts != nil {
		said = said.and(map[bool]verdict{true: accepted, false: rejected}[*trace.Accepts])
	}
	first := conclusion[0]
	isShort := len(trace.Sets) <= len(r.problem.Runs[r.current].Word)
	hasSets := slices.ContainsFunc(conclusion, item.isSet)
	switch {
	case said == contradictory:
		return text.ErrorAt(r.line, "the word is said to be both accepted and rejected; keep one verdict")
	case first.kind == other && isSign(first.Token, "{}[]"):
		return r.errUnclearSet(first.Text)
	case stray != nil && stray.kind == set && isVerdictWord(first.Token):
		return r.errAfterVerdict(stray.Text)
	case stray != nil && (hasSets && isShort && first.kind != state || said == unsaid && first.kind != state):
		return text.ErrorAt(r.line, "%s is neither a set of states, a symbol nor a verdict; "+
			"remove it, or put it on a line that starts with #", text.Quote(stray.Text))
	case stray != nil || said == unsaid || hasSets && isShort:
		r.unsure(line)
	}
	if said != unsaid {
		accepts := said == accepted
		trace.Accepts = &accepts
	}
	return nil
}

func (r *traceReader) errUnclearSet(part string) error {
	return text.ErrorAt(r.line, "it is unclear which set %s belongs to; put each set in braces, as in {q0,q1}",
		text.Quote(part))
}

func (r *traceReader) errAfterVerdict(part string) error {
	return text.ErrorAt(r.line, "%s follows the verdict; end the line with accept or reject", text.Quote(part))
}
