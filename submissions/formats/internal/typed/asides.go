package typed

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file decides which lines around a machine may be passed over.

// A relevance says how much a line has to do with the machine.
type relevance int

const (
	unrelated    relevance = iota // a name, a date or a title
	commentary                    // a sentence that may say something of the machine
	partOfAnswer                  // never skipped
)

// sentenceWords is how many ordinary words make a line a sentence.
const sentenceWords = 2

// lineWords returns the words of a line in lower case.
func lineWords(written string) []string {
	var words []string
	for _, t := range token.Scan(written) {
		if t.Kind == token.Word {
			words = append(words, strings.ToLower(t.Text))
		}
	}
	return words
}

func addWords(set map[string]bool, written string) {
	for _, word := range lineWords(written) {
		set[word] = true
	}
}

// mentionedWords returns the words that seem to name states: those in moves and
// directives, and those that start one of lines and are used again.
func (d *description) mentionedWords(lines []dress.Line) map[string]bool {
	names := map[string]bool{}
	if len(lines) == 0 {
		return names
	}
	for _, m := range d.moves {
		addWords(names, m.source+" "+m.targets)
	}
	for _, found := range d.directives {
		if found.word != alphabetKeyword {
			addWords(names, found.value)
		}
	}
	first := map[string]bool{}
	later := map[string]bool{}
	for _, l := range lines {
		for i, word := range lineWords(l.Text) {
			first[word] = first[word] || i == 0
			later[word] = later[word] || i > 0
		}
	}
	for word, again := range later {
		names[word] = names[word] || again && first[word] && !spelling.Is(spelling.Filler, word)
	}
	return names
}

func (d *description) judge(l dress.Line, names map[string]bool) relevance {
	words := lineWords(l.Text)
	isName := func(word string) bool { return names[strings.ToLower(word)] }
	holdsName := func(word string) bool {
		return isName(word) || !unicode.IsDigit(rune(word[0])) && slices.ContainsFunc(lineWords(word), isName)
	}
	isAbout := func(word string) bool {
		return spelling.Is(spelling.Trap, word) || spelling.Is(spelling.Transitions, word) ||
			spelling.Is(spelling.ArrowWord, word)
	}
	ordinary := 0
	for _, word := range words {
		if text.Letters(word) >= 3 && !names[word] {
			ordinary++
		}
	}
	// "a" is an article too, so it is no sign of a state or a symbol.
	telling := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return word == "a" })
	namesState := slices.ContainsFunc(telling, isName)
	switch {
	case l.Text == "δ", isNumberedTitle(words) && !slices.ContainsFunc(words[:1], isName):
		return unrelated
	case l.IsAside(holdsName) && !slices.ContainsFunc(words, isAbout):
		return unrelated
	case ordinary < sentenceWords || strings.Contains(l.Text, "->") || namesState && strings.ContainsAny(l.Text, "{[="):
		return partOfAnswer
	case namesState && (slices.ContainsFunc(words, isMarkWord) || slices.ContainsFunc(words, isAbout)):
		return partOfAnswer
	}
	return commentary
}

// isNumberedTitle recognises "Problem 2" and "Question 1(b)".
func isNumberedTitle(words []string) bool {
	const most = 3
	return len(words) > 0 && len(words) <= most && spelling.Is(spelling.MachineTitle, words[0])
}

func (d *description) skip(l dress.Line, how relevance) {
	line := text.Line{Number: l.Number, Text: strings.Trim(l.Raw, " \t,;")}
	d.skipped = append(d.skipped, line)
	if how != unrelated {
		d.doubts = append(d.doubts, doubt.UnreadRemark{Line: line.Number, Text: text.Clip(line.Text)})
	}
}
