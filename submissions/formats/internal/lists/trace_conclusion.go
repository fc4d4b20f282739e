package lists

import (
	"slices"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
)

// This file reads what a line of a trace says after its steps.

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
	return t.Kind == token.Arrow || isSign(t, ",;:=|()-─.⊢∪") || t.Is("U") ||
		means(t, spelling.ListFiller, spelling.StepFiller, spelling.Start)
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
