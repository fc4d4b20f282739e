package problems

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

var traceExercise = exercise{
	kind:      grader.Trace,
	takes:     []anyKey{givenKey},
	ownKeys:   []anyKey{traceWordsKey, traceFromKey},
	read:      readRuns,
	seal:      sealRuns,
	givesAway: `"fsagrade run" computes the answer from the given machine`,
}

var (
	traceWordsKey = &key[[]string]{name: "words", read: value.texts}
	traceFromKey  = &key[[]string]{name: "from", read: value.oneOrMore}
)

// readRuns asks for a run of each word from each state.
func readRuns(d *draft) {
	p := d.problem
	if p.Given == nil && p.GivenAnswer == nil {
		return // a fault has said why
	}
	texts := traceWordsKey.in(d.settings)
	starts := traceFromKey.in(d.settings)
	if !d.settings.has(traceWordsKey) && len(starts) > 0 {
		texts = []string{""} // a run of the empty word gives the ε-closure
	}
	if len(texts) == 0 && !d.settings.refused(traceWordsKey) {
		d.fault(traceWordsKey,
			`list the words to trace, as in words = ["010"], or ask for an ε-closure with from = "q0"`)
	}
	for _, name := range starts {
		if p.Given != nil && !hasState(p.Given, name) {
			d.fault(traceFromKey, "the given machine has no state %q; correct the name", name)
		}
	}
	if len(starts) == 0 {
		starts = []string{""} // the machine's own start
	}
	asked := map[string]bool{}
	for _, w := range d.parseWords(traceWordsKey, texts) {
		for _, from := range starts {
			run := grader.Run{Word: w, From: from}
			label := run.Label(p.Alphabet)
			if asked[label] {
				d.fault(traceWordsKey, "%s is listed twice; remove one", label)
				continue
			}
			asked[label] = true
			p.Runs = append(p.Runs, run)
		}
	}
}

func hasState(m *automata.Machine, name string) bool {
	return slices.ContainsFunc(m.States, func(q automata.State) bool {
		return automata.PlainName(q.Name) == automata.PlainName(name)
	})
}

func sealRuns(p *grader.Problem, out *specWriter) {
	var words, starts []string
	for _, run := range p.Runs {
		if word := p.Alphabet.Spell(run.Word); !slices.Contains(words, word) {
			words = append(words, word)
		}
		if run.From != "" && !slices.Contains(starts, run.From) {
			starts = append(starts, run.From)
		}
	}
	writeList(out, traceWordsKey, words)
	writeList(out, traceFromKey, starts)
}
