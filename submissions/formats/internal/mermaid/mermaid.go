// Package mermaid reads an automaton that is drawn in Mermaid, as a state
// diagram or a flowchart. It takes time in proportion to the text.
package mermaid

import (
	"html"
	"iter"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

var (
	header    = lazy.Regexp(`^(?:(stateDiagram(?:-v2)?)|flowchart|(?:flowchart|graph)\s+(?:LR|RL|TB|TD|BT))\s*(?:;|$)`)
	entity    = lazy.Regexp(`&?#(\w+);`)
	lineBreak = lazy.Regexp(`(?i)<br\s*/?>`)
	fontTag   = lazy.Regexp(`(?i)</?(?:sub|sup|b|i|em|strong|code)>`)
)

// lines yields the lines that are not blank, comments or front matter.
func lines(source string) iter.Seq[text.Line] {
	return func(yield func(text.Line) bool) {
		number := 0
		begun := false
		inFrontMatter := false
		for line := range strings.Lines(source) {
			number++
			line = strings.TrimSpace(line)
			switch {
			case line == "---" && !begun:
				inFrontMatter = !inFrontMatter
			case inFrontMatter, line == "", strings.HasPrefix(line, "%%"), strings.HasPrefix(line, "```"):
			default:
				begun = true
				if !yield(text.Line{Number: number, Text: line}) {
					return
				}
			}
		}
	}
}

// Detect reports whether source starts as a Mermaid state diagram or flowchart does.
func Detect(source string) bool {
	for line := range lines(source) {
		// DOT's "graph LR" has a brace on its next line.
		_, rest, _ := strings.Cut(source, line.Text)
		return header().MatchString(line.Text) && !strings.HasPrefix(strings.TrimSpace(rest), "{")
	}
	return false
}

// Read reads the one diagram in source.
func Read(source string, _ draft.Options) (*draft.Draft, error) {
	g := &diagram{Draft: &draft.Draft{Format: "Mermaid", Source: source, ReadLabel: draft.ListLabel}}
	g.index = map[string]*node{}
	g.maxArrows = text.MaxMoves(source)
	g.decoration = map[string]int{}
	var read func(text.Line) error
	for line := range lines(source) {
		if kind := header().FindStringSubmatch(line.Text); kind != nil {
			if read != nil {
				return nil, text.ErrorAt(line.Number, "a second diagram starts here; keep one in a file")
			}
			read = g.begin(kind[1] != "")
			line.Text = strings.TrimSpace(line.Text[len(kind[0]):])
		}
		if read == nil {
			return nil, text.ErrorAt(line.Number, "the diagram has no type; start it with stateDiagram-v2")
		}
		if err := read(line); err != nil {
			return nil, err
		}
	}
	if g.openNote > 0 {
		return nil, text.ErrorAt(g.openNote, `the note is not closed; add "end note"`)
	}
	return g.Draft, g.finish()
}

// begin returns the reader of a line, for one of the two kinds of diagram.
func (g *diagram) begin(isStateDiagram bool) func(text.Line) error {
	if isStateDiagram {
		g.StartHelp = `add a line such as "[*] --> q0"`
		g.AcceptHelp = `give each that is a line such as "q1 --> [*]"`
		return g.stateLine
	}
	g.StartHelp = `add a line such as "start --> q0"`
	g.AcceptHelp = "write each that is with three parentheses, as in q1(((q1)))"
	return g.flowLine
}

// shown returns the text that Mermaid draws for a name or a label.
func shown(written string) string {
	written = strings.TrimSpace(written)
	if len(written) > 1 && strings.Count(written, `"`) == 2 && written[0] == '"' && written[len(written)-1] == '"' {
		written = written[1 : len(written)-1]
	}
	if strings.Contains(written, "<") {
		written = fontTag().ReplaceAllString(lineBreak().ReplaceAllString(written, "\n"), "")
		written = strings.ReplaceAll(written, ",\n", ",")
	}
	written = strings.ReplaceAll(written, "$$", "")
	if strings.Contains(written, ";") {
		written = html.UnescapeString(entity().ReplaceAllStringFunc(written, htmlEntity))
	}
	return strings.TrimSpace(written)
}

// htmlEntity turns Mermaid's #60; or #lt; into HTML's spelling.
func htmlEntity(written string) string {
	_, name, _ := strings.Cut(written, "#")
	if '0' <= name[0] && name[0] <= '9' || written[0] == '&' {
		return "&#" + name
	}
	return "&" + name
}
