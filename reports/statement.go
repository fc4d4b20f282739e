package reports

import (
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/regex"
)

// statement returns the sentences that tell a student what a problem asks for,
// besides its prompt.
func statement(p *grader.Problem) []string {
	var parts []string
	say := func(when bool, format string, args ...any) {
		if when {
			parts = append(parts, fmt.Sprintf(format, args...))
		}
	}
	var runs []string
	for _, run := range p.Runs {
		runs = append(runs, run.Label(p.Alphabet))
	}
	isDFA := p.Type == grader.DFA || p.Type == grader.Subset
	say(true, "The alphabet is %s.", p.Alphabet)
	say(isDFA && !p.AllowPartial, "The DFA needs one move from each state on each symbol.")
	say(isDFA && p.AllowPartial, "The DFA may leave out moves.")
	say(p.Type == grader.Subset, "Name each state by its set.")
	say(p.Minimal, "It must be minimal.")
	say(p.MaxStates > 0, "Use at most %s.", plural(p.MaxStates, "state"))
	say(p.Type == grader.NFA && p.ForbidEpsilon, "Use no ε-moves.")
	say(p.Type == grader.NFA && p.AllowMultipleStarts, "There may be several start states.")
	say(p.Type == grader.Regex && p.Plus == regex.PlusUnion, "+ means union.")
	say(p.Type == grader.Regex && p.Plus == regex.PlusRepeat, "+ means one or more.")
	say(p.Type == grader.Trace, "Trace: %s.", strings.Join(runs, ", "))
	say(p.Type == grader.Words, "Give %s in the language, and %d not in it.", plural(p.WordsIn, "word"), p.WordsOut)
	say(len(p.Accepts) > 0, "In the language: %s.", strings.Join(showWords(p.Alphabet, p.Accepts), ", "))
	say(len(p.Rejects) > 0, "Not in it: %s.", strings.Join(showWords(p.Alphabet, p.Rejects), ", "))
	return parts
}
