package formats

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// DOT knows nothing of automata. By convention a double outline accepts, and
// an arrow from a node that is not drawn marks the start.

func isDOT(text string) bool {
	l := newDOTLexer(text)
	l.accept("strict")
	if !l.accept("digraph") && !l.accept("graph") {
		return false
	}
	l.advance()
	return strings.Contains(text, "{")
}

func readDOT(text string, _ Options) (*draft, error) {
	g, err := StraightenedOnFailure(text, parseDOT)
	if err != nil {
		return nil, err
	}
	d := &draft{
		format: "Graphviz DOT", source: text, readLabel: dotLabel, typedPlaces: true,
		startHelp:  `add a line such as "start [shape=point]; start -> q0"`,
		acceptHelp: "give each that is shape=doublecircle",
	}
	edges, err := g.drawnEdges(d)
	if err != nil {
		return nil, err
	}
	state, err := g.addStates(d, edges)
	if err != nil {
		return nil, err
	}
	for _, e := range edges {
		from, to, label := g.nodes[e.from], g.nodes[e.to], e.label()
		switch {
		case state[e.to] < 0:
			return nil, errorAt(e.line, "the arrow from %s ends at %s, which is not drawn as a state; to make a state accept, give it shape=doublecircle", quote(from.id), quote(to.id))
		case state[e.from] < 0 && !isStartLabel(label):
			return nil, errorAt(e.line, "the arrow labelled %s comes from %s, which is not drawn as a state; remove the label if it marks the start, or draw the state", quote(label), quote(from.id))
		case state[e.from] < 0:
			d.states[state[e.to]].Start = true
		case label == "":
			return nil, unlabelled(e.line, from.id, to.id)
		default:
			d.addEdge(state[e.from], state[e.to], label, e.line)
		}
	}
	if !slices.ContainsFunc(d.states, func(s automata.State) bool { return s.Start }) {
		for q, node := range g.nodes {
			if node.look.root == "true" && state[q] >= 0 {
				d.states[state[q]].Start = true
			}
		}
	}
	return d, nil
}

func (e dotEdge) label() string {
	if e.look.label != "" && e.look.xlabel != "" {
		return e.look.label + "," + e.look.xlabel
	}
	return e.look.label + e.look.xlabel
}

// drawnEdges returns the edges as they appear, each in the direction of its arrowhead.
func (g *dotGraph) drawnEdges(d *draft) ([]dotEdge, error) {
	var edges []dotEdge
	merged := map[[2]int32]string{}
	for _, e := range g.edges {
		if strings.Contains(e.look.style, "invis") {
			if e.label() != "" {
				d.note("The edge on line %d is invisible, so it is not a move.", e.line)
			}
			continue
		}
		if g.strict {
			if earlier, twice := merged[[2]int32{e.from, e.to}]; twice && earlier != e.label() {
				return nil, errorAt(e.line, `in a strict graph this edge replaces the one labelled %s; remove "strict", or put both symbols on one edge`, quote(earlier))
			}
			merged[[2]int32{e.from, e.to}] = e.label()
		}
		forward := e.look.dir != "back" && e.look.dir != "none" && e.look.arrowhead != "none"
		backward := (e.look.dir == "back" || e.look.dir == "both") && e.look.arrowtail != "none"
		if !forward && !backward {
			return nil, errorAt(e.line, "the edge has no arrowhead, so its direction is unclear; remove dir=none or arrowhead=none")
		}
		if forward {
			edges = append(edges, e)
		}
		if backward {
			edges = append(edges, dotEdge{e.to, e.from, e.look, e.line})
		}
	}
	return edges, nil
}

// addStates returns the state of each node, or -1 for a node that is none.
func (g *dotGraph) addStates(d *draft, edges []dotEdge) ([]int32, error) {
	// A node that takes part in a labelled move from or to a state is a state,
	// however faintly it is drawn. One that only points at states may be a marker.
	entered, points, moves := make([]bool, len(g.nodes)), make([]bool, len(g.nodes)), make([]bool, len(g.nodes))
	for _, e := range edges {
		entered[e.to], points[e.from] = true, true
		moves[e.from] = moves[e.from] || e.label() != "" && !isStartWord(e.label())
		moves[e.to] = moves[e.to] || e.label() != ""
	}
	state := make([]int32, len(g.nodes))
	d.placed = true
	for q, node := range g.nodes {
		look, name := node.look, node.name()
		bare := slices.Contains([]string{"none", "plaintext", "plain", "point"}, look.shape) || look.peripheries == "0" ||
			look.height == "0" && look.labelled && look.label == "" || look.color == "white" || look.color == "transparent"
		accept := look.peripheries == "" && strings.HasPrefix(look.shape, "double") || len(look.peripheries) == 1 && look.peripheries >= "2"
		named := node.id == "" || isStartWord(node.id) || isStartWord(name) || look.labelled && look.label == ""
		if strings.Contains(look.style, "invis") || bare && !(entered[q] && moves[q]) || named && points[q] && !entered[q] && !moves[q] {
			state[q] = -1
			continue
		}
		if err := checkStateText(node.line, name); err != nil {
			return nil, err
		}
		across, up, _ := strings.Cut(strings.TrimSuffix(look.pos, "!"), ",")
		x, errX := strconv.ParseFloat(across, 64)
		y, errY := strconv.ParseFloat(up, 64)
		if d.placed = d.placed && errX == nil && errY == nil && isCoordinate(x) && isCoordinate(y); !d.placed {
			x, y = 0, 0
		}
		state[q] = int32(len(d.states))
		d.states = append(d.states, automata.State{Name: name, Accept: accept, X: x, Y: -y})
	}
	return state, nil
}

func (n dotNode) name() string {
	if n.look.label == `\N` {
		return n.id
	}
	return strings.Join(strings.Fields(cmp.Or(n.look.label, n.id, "unnamed")), " ")
}

// dotLabel is listLabel, except that blanks separate symbols too and that some
// programs have their own names for the empty move.
func dotLabel(c *labelContext, text string) ([]spelling, error) {
	if c.has(text) {
		return listLabel(c, text)
	}
	var items []string
	for _, part := range splitLabel(text, func(r rune) bool { return r == ',' || r == '\n' }) {
		words := fields(part, false, unicode.IsSpace)
		if len(words) < 2 || strings.ContainsAny(part, "|+-./;→") && slices.ContainsFunc(words, func(w string) bool { return !c.has(w) }) {
			words = []string{part}
		}
		for _, word := range words {
			switch bare := strings.Trim(word, `<>$\`); {
			case c.has(word):
			case word == "_":
				word, c.doubt = "ε", "was read with _ as the empty move"
			case automata.IsEpsilon(bare), bare == "varepsilon":
				word = "ε"
			}
			items = append(items, word)
		}
	}
	return listLabel(c, strings.Join(items, ","))
}
