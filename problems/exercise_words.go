package problems

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

var wordsExercise = exercise{
	kind:             grader.Words,
	ownKeys:          []anyKey{wordsInKey, wordsOutKey},
	read:             readWordCounts,
	validate:         validateWordCounts,
	seal:             sealWordCounts,
	needsSealedWords: true,
	givesAway:        "it records which short words are in the language",
}

var (
	wordsInKey  = &key[int]{name: "words_in", read: readWordCount}
	wordsOutKey = &key[int]{name: "words_out", read: readWordCount}
)

const (
	// maxWords bounds the words that a problem asks for each way.
	maxWords = 100
	// maxWordsSought is the most words that [automata.NFA.Least] is asked for.
	maxWordsSought = 255
)

func readWordCount(v value, into *int) error { return v.count(into, 0, maxWords) }

func readWordCounts(d *draft) {
	p := d.problem
	p.WordsIn = wordsInKey.in(d.settings)
	p.WordsOut = wordsOutKey.in(d.settings)
	if p.WordsIn+p.WordsOut == 0 && !d.settings.refused(wordsInKey) && !d.settings.refused(wordsOutKey) {
		d.fault(wordsInKey,
			"say how many words to give in the language and outside it, as in words_in = 2 and words_out = 2")
	}
}

// validateWordCounts checks that there are as many words as the problem asks for.
func validateWordCounts(d *draft) {
	language := d.automaton()
	if language == nil {
		return
	}
	check := func(k *key[int], inLanguage bool, examples []automata.Word) {
		wanted := k.in(d.settings)
		if wanted == 0 {
			return
		}
		sought := min(wanted+len(examples), maxWordsSought)
		words, complete := language.Least(inLanguage, sought, automata.FullLimit())
		if !complete || len(words) >= maxWordsSought {
			return
		}
		words = slices.DeleteFunc(words, func(w automata.Word) bool {
			return slices.ContainsFunc(examples, func(example automata.Word) bool { return slices.Equal(example, w) })
		})
		if len(words) < wanted {
			d.fault(k, "there are only %d such words besides the examples; ask for fewer", len(words))
		}
	}
	check(wordsInKey, true, d.problem.Accepts)
	check(wordsOutKey, false, d.problem.Rejects)
}

func sealWordCounts(p *grader.Problem, out *specWriter) {
	writeUnlessZero(out, wordsInKey, p.WordsIn)
	writeUnlessZero(out, wordsOutKey, p.WordsOut)
}
