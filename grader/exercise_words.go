package grader

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var wordsExercise = exercise{
	grade: gradeWords,
	task:  func(p *Problem) wording.Task { return wording.WordsTask{In: p.WordsIn, Out: p.WordsOut} },
}

// A wordList is the words that a student puts on one side of a language.
type wordList struct {
	words, opposite []automata.Word
	wanted          int
	in              bool
}

// gradeWords checks every word listed. One that is repeated, or was given as
// an example, does not count.
func gradeWords(g *grading) {
	p, lists := g.Problem, g.answer.Words
	e := &entries{noun: "words"}
	g.checkWords(e, wordList{words: lists.In, opposite: lists.Out, wanted: p.WordsIn, in: true})
	g.checkWords(e, wordList{words: lists.Out, opposite: lists.In, wanted: p.WordsOut, in: false})
	g.record(e)
}

func (g *grading) checkWords(e *entries, list wordList) {
	p := g.Problem
	examples := spelled(p.Alphabet, slices.Concat(p.Accepts, p.Rejects))
	opposite := spelled(p.Alphabet, list.opposite)
	seen := map[string]bool{}
	counted := 0
	for _, w := range list.words {
		key := p.Alphabet.Spell(w)
		if seen[key] {
			continue
		}
		seen[key] = true
		shown := p.Alphabet.Show(w)
		member, known := p.Language.Contains(w)
		switch {
		case !known:
			g.undecided = wording.WordBeyondSeal{Word: shown}
		case opposite[key]:
			e.wrong(wording.WordOnBothSides{Word: shown})
		case member != list.in:
			e.wrong(wording.WordOnWrongSide{Word: shown, In: list.in})
		case examples[key]:
			g.find(RemarkNote, wording.WordIsExample{Word: shown})
			continue
		case counted >= list.wanted:
			continue
		default:
			e.check(true, nil)
		}
		counted++
	}
	for range list.wanted - counted {
		e.wrong(wording.TooFewWords{Wanted: list.wanted, Given: counted, In: list.in})
	}
}

func spelled(alphabet *automata.Alphabet, words []automata.Word) map[string]bool {
	set := map[string]bool{}
	for _, w := range words {
		set[alphabet.Spell(w)] = true
	}
	return set
}
