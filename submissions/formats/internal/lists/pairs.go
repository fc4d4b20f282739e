package lists

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

const pairMember = `[\pL\pN_'′∅]+`

var (
	bracketedPair = lazy.Regexp(`[(\[{<⟨〈] *(` + pairMember + `) *, *(` + pairMember + `) *[)\]}>⟩〉]`)
	commaList     = lazy.Regexp(pairMember + `(?:,` + pairMember + `)+`)
)

// WithRoundPairs writes each pair of a product's states as (p,q). To the readers of machines,
// [p,q] and p,q are sets, and so the same state as [q,p]. Bare pairs count only if none has brackets.
func WithRoundPairs(source string, p *grader.Problem) string {
	states := map[string]bool{"∅": true}
	for _, m := range p.Operands {
		for _, state := range m.States {
			states[automata.PlainName(state.Name)] = true
		}
	}
	isPair := func(names []string) bool {
		isOther := func(name string) bool { return !states[automata.PlainName(name)] }
		return len(names) == 2 && !slices.ContainsFunc(names, isOther)
	}
	bracketed := false
	source = bracketedPair().ReplaceAllStringFunc(source, func(written string) string {
		names := bracketedPair().FindStringSubmatch(written)[1:]
		if !isPair(names) || p.Alphabet.Lookup(written) != nil {
			return written
		}
		bracketed = true
		return "(" + strings.Join(names, ",") + ")"
	})
	if bracketed {
		return source
	}
	return commaList().ReplaceAllStringFunc(source, func(written string) string {
		names := strings.Split(written, ",")
		if !isPair(names) || p.Alphabet.Lookup(names[0]) != nil && p.Alphabet.Lookup(names[1]) != nil {
			return written
		}
		return "(" + written + ")"
	})
}
