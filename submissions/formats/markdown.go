package formats

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/dot"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/editors"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/tex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/typed"
)

// codeBlock returns the machine in a Markdown code block, with empty lines
// before it so that line numbers hold. Without one, it returns all of text.
func codeBlock(source string) (string, error) {
	if text.IsXML(source) || editors.IsJSON(source) || !strings.Contains(source, "```") || tex.Detect(source) {
		return source, nil
	}
	found := ""
	foundLine := 0
	number := 0
	offset := 0
	begin := -1
	beginLine := 0
	for l := range strings.Lines(source) {
		number = number + 1
		offset = offset + len(l)
		if !strings.HasPrefix(strings.TrimSpace(l), "```") {
			continue
		}
		if begin < 0 {
			begin = offset
			beginLine = number
			continue
		}
		block := source[begin : offset-len(l)]
		begin = -1
		if text.IsEmpty(block) || !slices.ContainsFunc(known, func(f format) bool { return f.detect(block) }) {
			continue
		}
		if found != "" {
			return "", text.ErrorAt(beginLine, "this is a second machine, after the one on line %d; put each in a file of its own", foundLine)
		}
		found = block
		foundLine = beginLine
	}
	// Typed lines outside the block may belong to it, as "accept: q1" does.
	outside := strings.Replace(source, found, "", 1)
	if found == "" || !text.IsEmpty(outside) && (typed.IsTable(outside) || strings.Contains(text.Straighten(outside), "->") || typed.HasDirective(outside)) &&
		!text.IsXML(found) && !editors.IsJSON(found) && !dot.Detect(found) {
		return source, nil
	}
	return strings.Repeat("\n", foundLine) + found, nil
}
