package formats

import (
	"iter"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/editors"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/tex"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/typed"
)

const fence = "```"

// codeBlock returns the machine in a Markdown code block, with empty lines
// before it so that line numbers hold. Without one, it returns all of source.
func codeBlock(source string) (string, error) {
	if text.IsXML(source) || editors.IsJSON(source) || !strings.Contains(source, fence) || tex.Detect(source) {
		return source, nil
	}
	var machine fencedBlock
	for block := range fencedBlocks(source) {
		recognises := func(f format) bool { return f.detect(block.body) }
		if text.IsEmpty(block.body) || !slices.ContainsFunc(known, recognises) {
			continue
		}
		if machine.body != "" {
			return "", text.ErrorAt(block.line,
				"this is a second machine, after the one on line %d; put each in a file of its own", machine.line)
		}
		machine = block
	}
	if machine.body == "" || continuesOutside(source, machine.body) {
		return source, nil
	}
	return strings.Repeat("\n", machine.line) + machine.body, nil
}

// A fencedBlock is the text between two fences.
type fencedBlock struct {
	body string
	line int // of the opening fence
}

// fencedBlocks yields the code blocks that are closed.
func fencedBlocks(source string) iter.Seq[fencedBlock] {
	return func(yield func(fencedBlock) bool) {
		var number, offset, begin, beginLine int
		inside := false
		for line := range strings.Lines(source) {
			number++
			offset += len(line)
			if !strings.HasPrefix(strings.TrimSpace(line), fence) {
				continue
			}
			inside = !inside
			if inside {
				begin = offset
				beginLine = number
			} else if !yield(fencedBlock{body: source[begin : offset-len(line)], line: beginLine}) {
				return
			}
		}
	}
}

// continuesOutside reports whether typed lines outside a block, such as
// "accept: q1", may belong to the machine in it.
func continuesOutside(source, body string) bool {
	if isMadeByTool(body) {
		return false
	}
	outside := strings.Replace(source, body, "", 1)
	if text.IsEmpty(outside) {
		return false
	}
	return typed.IsTable(outside) || strings.Contains(text.Straighten(outside), "->") || typed.HasDirective(outside)
}
