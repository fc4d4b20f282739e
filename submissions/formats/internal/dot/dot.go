// Package dot reads an automaton that is drawn in Graphviz's DOT language.
package dot

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// DOT knows nothing of automata. By convention a double outline accepts, and
// an arrow from a node that is not drawn marks the start.

// Detect reports whether text starts as a DOT graph does.
func Detect(text string) bool {
	l := newLexer(text)
	l.accept("strict")
	if !l.accept("digraph") && !l.accept("graph") {
		return false
	}
	l.advance()
	return strings.Contains(text, "{")
}

// Read reads the one graph in source.
func Read(source string, _ draft.Options) (*draft.Draft, error) {
	g, err := text.StraightenedOnFailure(source, parse)
	if err != nil {
		return nil, err
	}
	d := &draft.Draft{
		Format: "Graphviz DOT", Source: source, ReadLabel: dotLabel, TypedPlaces: true,
		StartHelp:  `add a line such as "start [shape=point]; start -> q0"`,
		AcceptHelp: "give each that is shape=doublecircle",
	}
	edges, err := g.drawnEdges(d)
	if err != nil {
		return nil, err
	}
	state, err := g.addStates(d, edges)
	if err != nil {
		return nil, err
	}
	markers := map[int32]bool{} // the nodes that start arrows come from
	for _, e := range edges {
		from := g.nodes[e.from]
		to := g.nodes[e.to]
		label := e.label()
		switch {
		case state[e.to] == notAState:
			return nil, text.ErrorAt(e.line, "the arrow from %s ends at %s, which is not drawn as a state; "+
				"to make a state accept, give it shape=doublecircle", text.Quote(from.id), text.Quote(to.id))
		case state[e.from] == notAState && !draft.IsStartLabel(label):
			return nil, text.ErrorAt(e.line, "the arrow labelled %s comes from %s, which is not drawn as a state; "+
				"remove the label if it marks the start, or draw the state", text.Quote(label), text.Quote(from.id))
		case state[e.from] == notAState:
			d.States[state[e.to]].Start = true
			markers[e.from] = true
		case label == "":
			return nil, draft.Unlabelled(e.line, from.id, to.id)
		default:
			d.AddEdge(state[e.from], state[e.to], label, e.line)
		}
	}
	if !slices.ContainsFunc(d.States, func(s automata.State) bool { return s.Start }) {
		for q, node := range g.nodes {
			if node.look.root == "true" && state[q] != notAState {
				d.States[state[q]].Start = true
			}
		}
	}
	g.checkStarts(d, len(markers))
	return d, nil
}

// checkStarts looks for signs that the start is not marked as it was meant to be.
func (g *graph) checkStarts(d *draft.Draft, markers int) {
	starts := 0
	for _, state := range d.States {
		if state.Start {
			starts++
		}
	}
	isColoured := func(n dotNode) bool { return n.look.color != "" || strings.Contains(n.look.style, "filled") }
	switch {
	case starts == 0 && slices.ContainsFunc(g.nodes, isColoured):
		d.StartHelp = "a colour does not mark it, so " + d.StartHelp
	case markers > starts: // machines that share the names of their states have run together
		d.Doubt(doubt.SeveralMachines{Parts: markers})
	default:
		d.CheckOneMachine()
	}
}

func (e dotEdge) label() string {
	if e.look.label != "" && e.look.xlabel != "" {
		return e.look.label + "," + e.look.xlabel
	}
	return e.look.label + e.look.xlabel
}

// drawnEdges returns the edges as they appear, each in the direction of its arrowhead.
func (g *graph) drawnEdges(d *draft.Draft) ([]dotEdge, error) {
	var edges []dotEdge
	merged := map[[2]int32]string{}
	for _, e := range g.edges {
		if strings.Contains(e.look.style, "invis") {
			if e.label() != "" {
				d.Note("The edge on line %d is invisible, so it is not a move.", e.line)
			}
			continue
		}
		if g.strict {
			if earlier, twice := merged[[2]int32{e.from, e.to}]; twice && earlier != e.label() {
				return nil, text.ErrorAt(e.line, `in a strict graph this edge replaces the one labelled %s; `+
					`remove "strict", or put both symbols on one edge`, text.Quote(earlier))
			}
			merged[[2]int32{e.from, e.to}] = e.label()
		}
		forward := e.look.dir != "back" && e.look.dir != "none" && e.look.arrowhead != "none"
		backward := (e.look.dir == "back" || e.look.dir == "both") && e.look.arrowtail != "none"
		if !forward && !backward {
			return nil, text.ErrorAt(e.line,
				"the edge has no arrowhead, so its direction is unclear; remove dir=none or arrowhead=none")
		}
		if forward {
			edges = append(edges, e)
		}
		if backward {
			edges = append(edges, dotEdge{from: e.to, to: e.from, look: e.look, line: e.line})
		}
	}
	return edges, nil
}

// addStates returns the state of each node, or notAState.
func (g *graph) addStates(d *draft.Draft, edges []dotEdge) ([]int32, error) {
	uses := make([]nodeUse, len(g.nodes))
	for _, e := range edges {
		uses[e.to].entered = true
		uses[e.from].left = true
		if e.label() == "" {
			continue
		}
		uses[e.to].inMove = true
		if !draft.IsStartWord(e.label()) {
			uses[e.from].inMove = true
		}
	}
	state := make([]int32, len(g.nodes))
	d.Placed = true
	for q, node := range g.nodes {
		look := node.look
		name := node.name()
		if !node.isState(uses[q]) {
			state[q] = notAState
			continue
		}
		if err := draft.CheckStateText(node.line, name); err != nil {
			return nil, err
		}
		across, up, _ := strings.Cut(strings.TrimSuffix(look.pos, "!"), ",")
		x, errX := strconv.ParseFloat(across, 64)
		y, errY := strconv.ParseFloat(up, 64)
		d.Placed = d.Placed && errX == nil && errY == nil && draft.IsCoordinate(x) && draft.IsCoordinate(y)
		if !d.Placed {
			x, y = 0, 0
		}
		state[q] = int32(len(d.States))
		d.States = append(d.States, automata.State{Name: name, Accept: look.accepts(), X: x, Y: -y})
	}
	return state, nil
}

// notAState stands for a node that only marks the start, or is not drawn.
const notAState = -1

// A nodeUse says how the edges of a graph touch one node.
type nodeUse struct {
	entered bool
	left    bool
	inMove  bool // an edge at it has a label that may be a symbol
}

// isState tells a state from a marker of the start. A node that is entered and
// takes part in a labelled move is a state, even if it has no outline.
func (n dotNode) isState(use nodeUse) bool {
	if strings.Contains(n.look.style, "invis") {
		return false
	}
	if n.look.lacksOutline() && !(use.entered && use.inMove) {
		return false
	}
	namedAsMarker := n.id == "" || draft.IsStartWord(n.id) || draft.IsStartWord(n.name()) || n.look.blank()
	onlyPoints := use.left && !use.entered && !use.inMove
	return !(namedAsMarker && onlyPoints)
}

// blank reports whether the label was set to nothing.
func (look *dotLook) blank() bool { return look.labelled && look.label == "" }

func (look *dotLook) lacksOutline() bool {
	return slices.Contains([]string{"none", "plaintext", "plain", "point"}, look.shape) ||
		look.peripheries == "0" ||
		look.height == "0" && look.blank() ||
		look.color == "white" || look.color == "transparent"
}

// accepts reports whether a node has more than one outline.
func (look *dotLook) accepts() bool {
	if look.peripheries == "" {
		return strings.HasPrefix(look.shape, "double")
	}
	return len(look.peripheries) == 1 && look.peripheries >= "2"
}

func (n dotNode) name() string {
	if n.look.label == `\N` {
		return n.id
	}
	return strings.Join(strings.Fields(cmp.Or(n.look.label, n.id, "unnamed")), " ")
}

// dotLabel is [draft.ListLabel], except that blanks separate symbols too and that some
// programs have their own names for the empty move.
func dotLabel(c *draft.LabelContext, written string) ([]draft.Spelling, error) {
	if c.Has(written) {
		return draft.ListLabel(c, written)
	}
	if words, isSet, err := c.SymbolSet(written); isSet {
		return words, err
	}
	var items []string
	for _, part := range text.SplitLabel(written, func(r rune) bool { return r == ',' || r == '\n' }) {
		words := text.Fields(part, false, unicode.IsSpace)
		isUnknown := func(word string) bool { return !c.Has(word) }
		hasOperator := strings.ContainsAny(part, "|+-./;→") && slices.ContainsFunc(words, isUnknown)
		if len(words) < 2 || hasOperator || slices.Contains(words, "or") && !c.Has("or") {
			words = []string{part}
		}
		for _, word := range words {
			bare := strings.Trim(word, `<>$\`)
			switch {
			case c.Has(word):
			case word == "_":
				word = "ε"
				c.Doubt = "was read with _ as the empty move"
			case automata.IsEpsilon(bare), bare == "varepsilon":
				word = "ε"
			}
			items = append(items, word)
		}
	}
	return draft.ListLabel(c, strings.Join(items, ","))
}
