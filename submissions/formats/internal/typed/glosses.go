package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// A gloss says in words what a state stands for, and may mark it:
//
//	q0 = nothing read yet (start)      q1: the last symbol was 0
type gloss struct {
	state string
	marks marks
	words []string // of its sentence, in lower case
}

var glossForm = lazy.Regexp(`^(?:[Ss]tate )?([\pL\pN_']+)( \([\pL, ]+\))?(?: ?[:=]| -| means| represents) +` +
	`([\pL\pN ,'"/-]+?)( \([\pL, ]+\))?$`)

// isOrdinaryWord recognises a word that is neither a name such as q0 nor a way to write a cell.
func isOrdinaryWord(word string) bool {
	return text.Letters(word) >= 3 && text.Letters(word) == len(word) &&
		!isNoMove(word) && !spelling.Is(spelling.Trap, word) && !spelling.Is(spelling.EmptyWord, word)
}

func hasLongWord(written string) bool {
	for i := range written {
		if text.Letters(written[i:min(i+3, len(written))]) == 3 {
			return true
		}
	}
	return false
}

// parseGloss reads a line that has the form of a gloss, and says nothing of moves or marks in its sentence.
func parseGloss(l dress.Line) (gloss, bool) {
	if strings.Count(l.Text, " ") < 2 || strings.Contains(l.Text, ">") || len(l.Text) > text.MaxLabelBytes {
		return gloss{}, false
	}
	if _, sentence, _ := strings.Cut(l.Text, " "); !hasLongWord(sentence) { // which is quicker than the pattern
		return gloss{}, false
	}
	parts := glossForm().FindStringSubmatch(l.Text)
	if parts == nil || keywordOf(parts[1]) != noKeyword || letterKeyword(parts[1]) > startKeyword {
		return gloss{}, false
	}
	g := gloss{state: parts[1]}
	for _, piece := range append(strings.Split(parts[3], ","), parts[2], parts[4]) {
		said, isMarks := parseMarkWords(piece)
		g.marks = g.marks.plus(said)
		if !isMarks {
			g.words = append(g.words, lineWords(piece)...)
		}
	}
	isTelling := func(word string) bool { return isMarkWord(word) || spelling.Is(spelling.ArrowWord, word) }
	isSentence := len(g.words) > 1 && slices.ContainsFunc(g.words, isOrdinaryWord)
	return g, isSentence && !slices.ContainsFunc(g.words, isTelling)
}

// takeGlosses keeps the marks of the glosses among lines, and returns the other lines.
// A gloss is about a name that those use, and its sentence names no state.
func (d *description) takeGlosses(lines []dress.Line) []dress.Line {
	glosses := map[int]gloss{}
	for i, l := range lines {
		if g, ok := parseGloss(l); ok {
			glosses[i] = g
		}
	}
	if len(glosses) == 0 {
		return lines
	}
	uses := map[string]int{}
	for i, l := range lines {
		if _, isGloss := glosses[i]; !isGloss {
			for _, word := range lineWords(l.Text) {
				uses[keyOf(word)]++
			}
		}
	}
	subjects := map[string]bool{}
	for _, g := range glosses {
		subjects[strings.ToLower(g.state)] = true
	}
	isName := func(word string) bool { return uses[keyOf(strings.ToLower(word))] > 1 }
	mayBeState := func(word string) bool {
		return (isName(word) || subjects[word]) && !d.isSymbol(word) && !spelling.Is(spelling.Filler, word)
	}
	var others []dress.Line
	for i, l := range lines {
		g, isGloss := glosses[i]
		if !isGloss || !isName(g.state) || slices.ContainsFunc(g.words, mayBeState) {
			others = append(others, l)
			continue
		}
		d.skip(l, commentary)
		d.glosses = append(d.glosses, g)
	}
	return others
}

// markGlossed gives states the marks of their glosses.
func (t *machine) markGlossed() error {
	for _, g := range t.glosses {
		if q, known := t.find(g.state); known {
			t.mark(q, g.marks)
		}
	}
	return nil
}
