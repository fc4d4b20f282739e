package mermaid

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file reads a state diagram, in which [*] is both the start and the end.

const (
	terminal = "[*]"
	// stateForm matches a state's id and any class on it.
	stateForm = `(\[\*\]|[\pL\pN_'.]+)(?::::(\w+))?`
)

var (
	stateArrow   = lazy.Regexp(`^` + stateForm + `\s*--?>\s*` + stateForm + `\s*(?::(.*)|;)?$`)
	stateAlias   = lazy.Regexp(`^state\s+("[^"]*")\s+as\s+([\pL\pN_'.]+)$`)
	stateAlone   = lazy.Regexp(`^(?:state\s+)?` + stateForm + `\s*(?::(.*))?$`)
	noteOnAState = lazy.Regexp(`^note\s+(?:left|right)\s+of\s+([^\s:]+)\s*(:.*)?$`)
)

func (g *diagram) stateLine(line text.Line) error {
	if g.openNote > 0 {
		if line.Text == "end note" {
			g.openNote = 0
		}
		return nil
	}
	written, _, _ := strings.Cut(line.Text, "%%")
	line.Text = strings.TrimSpace(written)
	if parts := stateArrow().FindStringSubmatch(line.Text); parts != nil {
		from := g.classedState(parts[1], parts[2], line.Number)
		to := g.classedState(parts[3], parts[4], line.Number)
		return g.stateArrow(arrow{from: from, to: to, label: shown(parts[5]), line: line.Number})
	}
	if g.looks(line) {
		return nil
	}
	if parts := stateAlias().FindStringSubmatch(line.Text); parts != nil {
		g.node(parts[2], line.Number).name = shown(parts[1])
		return nil
	}
	if parts := noteOnAState().FindStringSubmatch(line.Text); parts != nil {
		if parts[2] == "" {
			g.openNote = line.Number
		}
		g.Note("The note on line %d adds no move to the machine.", line.Number)
		g.describe(g.node(parts[1], line.Number), shown(strings.TrimPrefix(parts[2], ":")), line.Number)
		return nil
	}
	if parts := stateAlone().FindStringSubmatch(line.Text); parts != nil && parts[1] != terminal {
		n := g.classedState(parts[1], parts[2], line.Number)
		if parts[3] != "" {
			g.describe(n, shown(parts[3]), line.Number)
		}
		return nil
	}
	return text.ErrorAt(line.Number, `%s is not a plain state or move; write each move as "q0 --> q1 : a", `+
		"with no states inside others", text.Quote(line.Text))
}

// classedState returns the state with an id, or nil for [*].
func (g *diagram) classedState(id, class string, line int) *node {
	if id == terminal {
		return nil
	}
	n := g.node(id, line)
	if class != "" {
		g.describe(n, class, line)
	}
	return n
}

func (g *diagram) stateArrow(a arrow) error {
	switch {
	case a.from != nil && a.to != nil:
		return g.addArrow(a)
	case a.to != nil && draft.IsStartLabel(a.label):
		a.to.start = true
		a.to.entered = true
	case a.from != nil && (draft.IsStartLabel(a.label) || spelling.Is(spelling.Accepting, a.label)):
		a.from.accept = true
	default:
		return text.ErrorAt(a.line, "[*] is not a state, so an arrow at it reads no symbol; "+
			`mark a state as in "[*] --> q0" or "q1 --> [*]"`)
	}
	return nil
}
