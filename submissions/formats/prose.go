package formats

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file finds an answer that stands in a code block or a table amid prose.

// maxProseBytes bounds the text that is tried a second time. Nobody writes more by hand.
const maxProseBytes = 64 << 10

// readAmidProse passes source to read. If that fails, it tries again without
// the sentences around the one code block or table, and says so in a note.
func readAmidProse(source string, read func(source string) error) (notes []string, err error) {
	err = read(source)
	if err == nil || len(source) > maxProseBytes {
		return nil, err
	}
	lines := strings.Split(source, "\n")
	block, found := onlyBlock(source, lines)
	if !found {
		return nil, err
	}
	inBlock := map[string]bool{}
	for _, word := range words(strings.Join(lines[block.begin:block.end], "\n")) {
		inBlock[word] = true
	}
	var skipped []int
	for i, line := range lines {
		switch {
		case block.begin <= i && i < block.end, text.IsEmpty(line):
		case strings.HasPrefix(strings.TrimSpace(line), fence):
			lines[i] = ""
		case isProse(line, inBlock):
			lines[i] = ""
			skipped = append(skipped, i+1)
		}
	}
	if len(skipped) == 0 || read(strings.Join(lines, "\n")) != nil {
		return nil, err
	}
	if len(skipped) == 1 {
		return []string{fmt.Sprintf("Line %d was taken as prose, and not read.", skipped[0])}, nil
	}
	const note = "%d lines around the answer, from line %d, were taken as prose, and not read."
	return []string{fmt.Sprintf(note, len(skipped), skipped[0])}, nil
}

// A lineRange holds the indexes of a run of lines.
type lineRange struct{ begin, end int }

// onlyBlock finds the code block, or failing that the table, if there is just one.
func onlyBlock(source string, lines []string) (lineRange, bool) {
	var blocks []lineRange
	for block := range fencedBlocks(source) {
		blocks = append(blocks, lineRange{begin: block.line, end: block.line + strings.Count(block.body, "\n")})
	}
	if len(blocks) == 0 {
		blocks = tables(lines)
	}
	if len(blocks) != 1 {
		return lineRange{}, false
	}
	return blocks[0], true
}

func tables(lines []string) []lineRange {
	var found []lineRange
	for i, line := range lines {
		last := len(found) - 1
		switch {
		case !strings.HasPrefix(strings.TrimSpace(line), "|"):
		case last >= 0 && found[last].end == i:
			found[last].end++
		default:
			found = append(found, lineRange{begin: i, end: i + 1})
		}
	}
	return found
}

func words(line string) []string {
	return strings.FieldsFunc(line, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// isProse recognises a lead-in or a sentence that adds nothing to the block.
// It has no sign of an answer, and no keyword beside a word of the block.
func isProse(line string, inBlock map[string]bool) bool {
	const fewestWords = 3
	all := words(line)
	plainWords := 0
	for _, word := range all {
		if len(word) >= 3 && !inBlock[word] && !strings.ContainsFunc(word, unicode.IsDigit) {
			plainWords++
		}
	}
	unstyled := strings.ReplaceAll(text.Straighten(line), "**", "")
	if strings.ContainsAny(unstyled, "|=>*^{∪δ") {
		return false
	}
	namesPart := slices.ContainsFunc(all, func(word string) bool { return inBlock[word] && !isKeyword(word) })
	if namesPart && slices.ContainsFunc(all, isKeyword) {
		return false
	}
	isLeadIn := strings.HasSuffix(strings.TrimSpace(unstyled), ":") && plainWords > 0
	return isLeadIn || plainWords >= fewestWords && !namesPart
}

func isKeyword(word string) bool {
	meanings := []spelling.Meaning{spelling.Start, spelling.Accepting, spelling.Accepted, spelling.Rejected}
	return slices.ContainsFunc(meanings, func(m spelling.Meaning) bool { return spelling.Is(m, word) })
}
