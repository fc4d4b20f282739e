package grader

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/wording"
)

var wordsExercise = exercise{
	grade: gradeWords,
	solve: solveWords,
	task:  func(p *Problem) wording.Task { return wording.WordsTask{In: p.WordsIn, Out: p.WordsOut} },
	form:  func(*Problem) Form { return Form{Input: LinesInput, Template: "in: \nout: \n"} },
}

// A wordList is the words that a student puts on one side of a language.
type wordList struct {
	words, opposite []automata.Word
	wanted          int
	in              bool
}

// gradeWords checks every word listed. One that is repeated, or was given as
// an example, does not count. Each wrong word takes the place of a right one, so
// that a long list is no hedge.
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
	words := slices.SortedFunc(slices.Values(list.words), func(a, b automata.Word) int {
		return cmp.Or(len(a)-len(b), slices.Compare(a, b))
	})
	var right int
	var faults []wording.Finding
	for _, w := range slices.CompactFunc(words, slices.Equal) {
		key := p.Alphabet.Spell(w)
		shown := p.Alphabet.Show(w)
		member, known := p.Language.Contains(w)
		switch {
		case !known:
			g.undecided = wording.WordBeyondSeal{Word: shown}
			right++ // the answer is undecided, and not short of a word
		case opposite[key]:
			faults = append(faults, wording.WordOnBothSides{Word: shown})
		case member != list.in:
			faults = append(faults, wording.WordOnWrongSide{Word: shown, In: list.in})
		case examples[key]:
			g.find(RemarkNote, wording.WordIsExample{Word: shown})
		default:
			right++
		}
	}
	if list.wanted == 0 && len(faults) > 0 {
		e.addExtra(faults[0])
	}
	given := right + len(faults)
	if given > list.wanted && min(len(faults), list.wanted, right) > 0 {
		e.displaced = true
	}
	for place := range list.wanted {
		if place < len(faults) {
			e.wrong(faults[place])
		} else {
			e.check(place < given, wording.TooFewWords{Wanted: list.wanted, Given: given, In: list.in})
		}
	}
}

func spelled(alphabet *automata.Alphabet, words []automata.Word) map[string]bool {
	set := map[string]bool{}
	for _, w := range words {
		set[alphabet.Spell(w)] = true
	}
	return set
}

func solveWords(p *Problem) (*Solution, error) {
	in, inErr := p.leastWords(true, p.WordsIn)
	out, outErr := p.leastWords(false, p.WordsOut)
	var lines []string
	if len(in) > 0 {
		lines = append(lines, "in: "+typedWords(p.Alphabet, in))
	}
	if len(out) > 0 {
		lines = append(lines, "out: "+typedWords(p.Alphabet, out))
	}
	return &Solution{Text: strings.Join(lines, "\n")}, cmp.Or(inErr, outErr)
}

// typedWord quotes a word that a reader could take for a comment or for markup.
func typedWord(alphabet *automata.Alphabet, w automata.Word) string {
	if spelling := alphabet.Spell(w); strings.ContainsAny(spelling, "#*_`$%/-:;") {
		return strconv.Quote(spelling)
	}
	return alphabet.Show(w)
}

func typedWords(alphabet *automata.Alphabet, words []automata.Word) string {
	var shown []string
	for _, w := range words {
		shown = append(shown, typedWord(alphabet, w))
	}
	return strings.Join(shown, ", ")
}

// mostListedWords is as many words as one search can list.
const mostListedWords = 255

// leastWords returns the first words on one side of the language that are no examples.
func (p *Problem) leastWords(in bool, count int) ([]automata.Word, error) {
	examples := spelled(p.Alphabet, slices.Concat(p.Accepts, p.Rejects))
	words, _ := p.Language.nfa.Least(in, min(count+len(examples)+1, mostListedWords), automata.FullLimit())
	words = slices.DeleteFunc(words, func(w automata.Word) bool { return examples[p.Alphabet.Spell(w)] })
	if len(words) < count {
		return nil, errors.New("too few words were found besides the examples; ask for fewer")
	}
	return words[:count], nil
}
