package grader

import (
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// gradeWords checks every word listed. One that is repeated, or was given as
// an example, does not count.
func gradeWords(g *grading) {
	p, lists := g.Problem, g.answer.Words
	e := &entries{noun: "words"}
	spelled := func(words ...[]automata.Word) map[string]bool {
		set := map[string]bool{}
		for _, w := range slices.Concat(words...) {
			set[p.Alphabet.Spell(w)] = true
		}
		return set
	}
	examples := spelled(p.Accepts, p.Rejects)
	side := func(words, opposite []automata.Word, wanted int, in bool, where string) {
		seen, other, counted := map[string]bool{}, spelled(opposite), 0
		for _, w := range words {
			key, shown := p.Alphabet.Spell(w), p.Alphabet.Show(w)
			if seen[key] {
				continue
			}
			seen[key] = true
			switch member, known := p.Language.Contains(w); {
			case !known:
				g.undecided, g.Error = true, fmt.Sprintf("%s is too long to check here: give a shorter word, or leave it to your instructor's own run", shown)
			case other[key]:
				e.check(false, "You list %s both as in the language and as not in it.", shown)
			case member != in:
				e.check(false, "You list %s as %s the language, but that is wrong.", shown, where)
			case examples[key]:
				g.note("%s is an example from the problem, so it does not count.", shown)
				continue
			case counted >= wanted:
				continue
			default:
				e.check(true, "")
			}
			counted++
		}
		for have := counted; counted < wanted; counted++ {
			e.check(false, "The problem asks for %d different words that are %s the language, and you give %d.", wanted, where, have)
		}
	}
	side(lists.In, lists.Out, p.WordsIn, true, "in")
	side(lists.Out, lists.In, p.WordsOut, false, "not in")
	g.record(e)
}
