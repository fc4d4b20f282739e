package formats

import (
	"slices"
	"strings"
)

// codeBlock returns the machine in a Markdown code block, with empty lines
// before it so that line numbers hold. Without one, it returns all of text.
func codeBlock(text string) (string, error) {
	if isXML(text) || isJSON(text) || !strings.Contains(text, "```") || isTeX(text) {
		return text, nil
	}
	found, foundLine := "", 0
	number, offset, begin, beginLine := 0, 0, -1, 0
	for l := range strings.Lines(text) {
		number, offset = number+1, offset+len(l)
		if !strings.HasPrefix(strings.TrimSpace(l), "```") {
			continue
		}
		if begin < 0 {
			begin, beginLine = offset, number
			continue
		}
		block := text[begin : offset-len(l)]
		if begin = -1; isEmpty(block) || !slices.ContainsFunc(known, func(f format) bool { return f.detect(block) }) {
			continue
		}
		if found != "" {
			return "", errorAt(beginLine, "this is a second machine, after the one on line %d; put each in a file of its own", foundLine)
		}
		found, foundLine = block, beginLine
	}
	// Typed lines outside the block may belong to it, as "accept: q1" does.
	outside := strings.Replace(text, found, "", 1)
	if found == "" || !isEmpty(outside) && (isTable(outside) || strings.Contains(straighten(outside), "->") || hasDirective(outside)) &&
		!isXML(found) && !isJSON(found) && !isDOT(found) {
		return text, nil
	}
	return strings.Repeat("\n", foundLine) + found, nil
}

func hasDirective(text string) bool {
	for l := range contentLines(text) {
		if word, _ := directive(l.text); word != noKeyword {
			return true
		}
	}
	return false
}
