package mermaid

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file holds what both kinds of diagram share: nodes, arrows and styles.

type node struct {
	id, name      string
	line          int
	start, accept bool
	faceless      bool // it has no text, or is not drawn
	entered, left bool
	hasMove       bool // an arrow from it has a label that may be a symbol
	state         int32
}

type arrow struct {
	from, to *node
	label    string
	line     int
}

type diagram struct {
	*draft.Draft
	nodes      []*node
	index      map[string]*node
	arrows     []arrow
	maxArrows  int
	decoration map[string]int // by id, the line of a style or a note that was not understood
	openNote   int            // the line of a note that has not ended, or 0
	hidden     []string       // the ids that a style hides
}

func (g *diagram) node(id string, line int) *node {
	if g.index[id] == nil {
		g.index[id] = &node{id: id, line: line}
		g.nodes = append(g.nodes, g.index[id])
	}
	return g.index[id]
}

func (g *diagram) addArrow(a arrow) error {
	if len(g.arrows) == g.maxArrows {
		return text.ErrorAt(a.line, "the diagram has more than %d arrows, the limit for a file of this size; "+
			"make it smaller", g.maxArrows)
	}
	g.arrows = append(g.arrows, a)
	a.to.entered = true
	a.from.left = true
	a.from.hasMove = a.from.hasMove || a.label != "" && !draft.IsStartWord(a.label)
	return nil
}

// describe takes a class or a note on a node, which may say what kind of state it is.
func (g *diagram) describe(n *node, description string, line int) {
	kind := strings.TrimSuffix(strings.ToLower(description), "state")
	switch {
	case spelling.Is(spelling.Accepting, kind):
		n.accept = true
	case spelling.Is(spelling.Start, kind):
		n.start = true
	default:
		g.decoration[n.id] = line
	}
}

var (
	layoutLine = lazy.Regexp(`^(?:(?:direction|classDef|linkStyle|click)\s+\w|(?:accTitle|accDescr)\s*:|hide empty )`)
	classLine  = lazy.Regexp(`^class\s+(\w.*?)\s+(\w[\w-]*);?$`)
	styleLine  = lazy.Regexp(`^style\s+([^\s-]+)\s+(\w.*)$`)
	hiding     = lazy.Regexp(`stroke:\s*(?:none|transparent)|opacity:\s*0\s*(?:[,;]|$)|(?:display|visibility):`)
)

// looks reads a statement about layout or style, and reports whether it is one.
func (g *diagram) looks(line text.Line) bool {
	if class := classLine().FindStringSubmatch(line.Text); class != nil {
		for id := range strings.SplitSeq(class[1], ",") {
			g.describe(g.node(strings.TrimSpace(id), line.Number), class[2], line.Number)
		}
		return true
	}
	if style := styleLine().FindStringSubmatch(line.Text); style != nil {
		g.decoration[style[1]] = line.Number
		if hiding().MatchString(style[2]) {
			g.hidden = append(g.hidden, style[1])
		}
		return true
	}
	return line.Text == "" || layoutLine().MatchString(line.Text) && !strings.Contains(line.Text, "-->")
}

// marksStart reports whether n is only the tail of a start arrow.
func (n *node) marksStart() bool {
	looksLikeMarker := n.faceless || draft.IsStartWord(n.id) || draft.IsStartWord(n.name)
	return looksLikeMarker && n.left && !n.entered && !n.hasMove
}

func (g *diagram) finish() error {
	for _, id := range g.hidden {
		if n := g.index[id]; n != nil {
			n.faceless = true
		}
	}
	for _, n := range g.nodes {
		if n.marksStart() {
			continue
		}
		name := strings.Join(strings.Fields(cmp.Or(n.name, n.id)), " ")
		if err := draft.CheckStateText(n.line, name); err != nil {
			return err
		}
		n.state = int32(len(g.States))
		g.States = append(g.States, automata.State{Name: name, Start: n.start, Accept: n.accept})
	}
	for _, a := range g.arrows {
		switch {
		case a.from.marksStart():
			g.States[a.to.state].Start = true
		case a.label == "":
			return draft.Unlabelled(a.line, a.from.id, a.to.id)
		default:
			g.AddEdge(a.from.state, a.to.state, a.label, a.line)
		}
	}
	g.checkDecorations()
	g.CheckOneMachine()
	return nil
}

// checkDecorations raises a doubt if only a style or a note can have marked the accepting states.
func (g *diagram) checkDecorations() {
	if slices.ContainsFunc(g.States, func(s automata.State) bool { return s.Accept }) {
		return
	}
	for _, n := range g.nodes {
		if line := g.decoration[n.id]; line > 0 && !n.marksStart() {
			g.Doubt(doubt.MeaningInStyle{Line: line})
			return
		}
	}
}
