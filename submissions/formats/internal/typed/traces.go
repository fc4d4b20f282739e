package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// A trace has a line for each word: the word, a colon, the sets and the verdict.
//
//	01: {q0} {q0,q1} {q0} reject
//	ε from q1: {q1,q2}

// traceArrow matches an arrow between two sets, with or without a symbol on it.
var traceArrow = lazy.Regexp(`[-─=]+(?:[^\s{}\[\]∅>─-]+[-─]+)?>|⊢`)

func ReadTraces(source string, p *grader.Problem, a *grader.Answer) error {
	a.Traces = make([]grader.RunTrace, len(p.Runs))
	lines := make([]int, len(p.Runs))
	blank := true
	for l := range text.ContentLines(source) {
		run, body, err := findRun(l, p)
		if err != nil {
			return err
		}
		if lines[run] > 0 {
			return text.ErrorAt(l.Number, "line %d is for the same word; keep one", lines[run])
		}
		lines[run] = l.Number
		trace := &a.Traces[run]
		for _, item := range withoutComment(text.ListItems(traceArrow().ReplaceAllString(body, " "), true)) {
			item = strings.Clone(item) // so that the answer does not keep its file in memory
			members, isSet := automata.SetMembers(item)
			accepts, isVerdict := parseVerdict(item)
			blank = false
			switch {
			case trace.Accepts != nil:
				return text.ErrorAt(l.Number, "%s follows the verdict; end the line with accept or reject",
					text.Quote(item))
			case isVerdict:
				trace.Accepts = &accepts
			case isSet, item == "-":
				trace.Sets = append(trace.Sets, members)
			case strings.ContainsAny(item, "{}[]") || strings.Contains(body, item+",") && !strings.Contains(body, "{"):
				return text.ErrorAt(l.Number,
					"it is unclear which set %s belongs to; put each set in braces, as in {q0,q1}", text.Quote(item))
			default:
				trace.Sets = append(trace.Sets, []string{item})
			}
		}
	}
	if blank {
		return text.ErrStub
	}
	return nil
}

// findRun returns which of the problem's runs a line is for, and the rest of it.
func findRun(l text.Line, p *grader.Problem) (int, string, error) {
	at := strings.LastIndexByte(l.Text, ':')
	if at < 0 && len(p.Runs) == 1 {
		return 0, l.Text, nil
	}
	written, from, _ := strings.Cut(l.Text[:max(at, 0)], " from ")
	written, _ = text.Unquote(strings.TrimSpace(written))
	word, err := p.Alphabet.Parse(written)
	from = automata.PlainName(strings.TrimSpace(from))
	var found []int
	var labels []string
	for i, run := range p.Runs {
		labels = append(labels, run.Label(p.Alphabet))
		if at >= 0 && err == nil && slices.Equal(word, run.Word) &&
			(from == "" || from == automata.PlainName(run.From)) {
			found = append(found, i)
		}
	}
	if len(found) != 1 {
		return 0, "", text.ErrorAt(l.Number, "the line does not start with one of the problem's words and a colon; "+
			"they are: %s", text.Clip(strings.Join(labels, ", ")))
	}
	return found[0], l.Text[at+1:], nil
}

func parseVerdict(word string) (accepts, ok bool) {
	switch strings.ToLower(strings.Trim(word, "().")) {
	case "accept", "accepts", "accepted":
		return true, true
	case "reject", "rejects", "rejected":
		return false, true
	}
	return false, false
}
