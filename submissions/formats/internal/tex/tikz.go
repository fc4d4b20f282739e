package tex

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// A tikzPicture is a picture that uses TikZ's automata library, or plain
// circles in the same way. Anything in it that is not understood is refused.
type tikzPicture struct {
	*draft.Draft
	scanner
	styles    tikzStyles
	nodes     map[string]tikzNode
	starts    []tikzStart
	headless  bool // some move has no arrowhead
	splitLine int  // of a state that is drawn in two halves, or 0
}

var nodePart = lazy.Regexp(`\\nodepart\s*\{[^}]*\}`)

// A tikzNode is a place that a line can start or end at.
type tikzNode struct {
	state  int32 // -1 for text or a bare point
	name   string
	at     draft.Point
	placed bool
}

// A tikzStart is an arrow from nowhere.
type tikzStart struct {
	state int32
	line  int
}

func readTikZ(d *draft.Draft, preamble, body string, line int) error {
	d.Format = "TikZ"
	d.Placed = true
	d.TypedPlaces = true
	d.StartHelp = "give one the option initial"
	d.AcceptHelp = "give each that is the option accepting"
	p := &tikzPicture{Draft: d, scanner: scanner{rest: body, line: line}, nodes: map[string]tikzNode{}}
	p.styles = tikzStyles{defined: map[string][]string{}, room: maxExpansion + 16*len(body)}
	look := tikzLook{distance: 2, scale: 1}
	p.styles.collect(preamble, &look)
	p.styles.apply(&look, "every picture", line)
	if err := cmp.Or(p.scope(look, 0), p.styles.err); err != nil {
		return err
	}
	if p.splitLine > 0 {
		if !slices.ContainsFunc(p.States, func(s automata.State) bool { return s.Accept }) {
			return draft.NotAcceptor(p.splitLine, "a transducer (Moore machine), whose states have outputs")
		}
		p.Note("The two halves of a state were read as its name, and not as an output.")
	}
	if p.headless {
		p.Note("Some lines have no arrowhead in this file, and were read in the direction in which they are written.")
	}
	marked := slices.ContainsFunc(p.States, func(s automata.State) bool { return s.Start })
	for _, start := range p.starts {
		state := &p.States[start.state]
		if marked && !state.Start {
			return text.ErrorAt(start.line, "the arrow into %s comes from no state; "+
				"start it at a state and label it, or give %[1]s the option initial", text.Quote(state.Name))
		}
	}
	for _, start := range p.starts {
		p.States[start.state].Start = true
	}
	return nil
}

func (p *tikzPicture) unknown(what string) error {
	return text.ErrorAt(p.line,
		`fsagrade does not understand %s in a picture; draw each state with \node[state] and each move with edge`, what)
}

// options applies any options in brackets that come next.
func (p *tikzPicture) options(look *tikzLook) error {
	for p.at("[") {
		line := p.line
		options, closed := p.brackets()
		if !closed {
			return text.ErrorAt(line, "options are not closed, or are nested more than %d deep; add ]", text.MaxNesting)
		}
		p.styles.apply(look, options, line)
	}
	return p.styles.err
}

// scope reads commands up to the end of the picture or of a scope in it.
func (p *tikzPicture) scope(look tikzLook, depth int) error {
	if depth > text.MaxNesting {
		return text.ErrorAt(p.line, "scopes are nested more than %d deep; flatten them", text.MaxNesting)
	}
	if err := p.options(&look); err != nil {
		return err
	}
	for p.more() {
		var err error
		command := p.token()
		switch command {
		case ";":
		case `\node`, `\coordinate`, `\path`, `\draw`:
			err = p.path(command, look)
		case `\tikzset`, `\tikzstyle`:
			if !p.styles.command(command, &p.scanner, &look) {
				err = p.unknown("this " + command)
			}
		case `\usetikzlibrary`:
			p.braces()
		case `\useasboundingbox`:
			before, _, _ := strings.Cut(p.rest, ";")
			p.consume(len(before))
		case "{":
			err = p.scope(look, depth+1)
		case `\begin`:
			if err := p.scopeName(command); err != nil {
				return err
			}
			err = p.scope(look, depth+1)
		case `\end`:
			if err := p.scopeName(command); err != nil {
				return err
			}
			return p.endScope(depth)
		case "}":
			return p.endScope(depth)
		default:
			settings, ok := looksOnly(`\` + strings.TrimPrefix(command, `\`))
			if !ok || settings > 0 || command[0] != '\\' {
				err = p.unknown(text.Quote(command + p.rest[:text.Letters(p.rest)]))
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// scopeName reads the name after \begin or \end, and refuses any but "scope".
func (p *tikzPicture) scopeName(command string) error {
	if name, _ := p.braces(); name != "scope" {
		return p.unknown(fmt.Sprintf("%s{%s}", command, text.Clip(name)))
	}
	return nil
}

func (p *tikzPicture) endScope(depth int) error {
	if depth == 0 {
		return p.unknown("a scope that ends without having begun")
	}
	return nil
}

// nodeName takes an anchor such as .north off a reference to a node.
func nodeName(reference string) string {
	name, _, _ := strings.Cut(reference, ".")
	return strings.TrimSpace(name)
}

// A tikzText is a node as it is written.
type tikzText struct {
	look     tikzLook
	tex      string
	position string // after "at"
	line     int
}

// node reads what follows the word node or coordinate.
func (p *tikzPicture) node(outer tikzLook, hasText bool) (tikzText, error) {
	n := tikzText{line: p.line}
	// A node inherits a shape from its picture, but not the look of its line.
	n.look = tikzLook{
		state:      outer.state,
		circle:     outer.circle,
		distance:   outer.distance,
		scale:      outer.scale,
		coordinate: !hasText,
	}
	p.styles.apply(&n.look, "every node", n.line)
	for {
		if err := p.options(&n.look); err != nil {
			return n, err
		}
		var ok bool
		switch {
		case p.accept("at"):
			n.position, ok = p.parens()
		case p.at("(") && (hasText || n.look.name == ""):
			n.look.name, ok = p.parens()
		case !hasText:
			return n, nil
		default:
			n.tex, ok = p.braces()
			if ok {
				return n, nil
			}
		}
		if !ok {
			return n, text.ErrorAt(n.line, `the node is incomplete; write it as \node[state] (name) at (0,0) {text};`)
		}
	}
}

func (n tikzText) isState() bool {
	look := n.look
	if look.coordinate || look.hidden && !look.filled {
		return false
	}
	visibleCircle := look.circle && (look.drawn || look.filled)
	return look.state || look.initial || look.accepting || visibleCircle
}

// place adds a node that is not the label of a move.
func (p *tikzPicture) place(n tikzText, current tikzNode) (tikzNode, error) {
	at := current.at
	known := current.placed
	if other, named := p.nodes[nodeName(n.position)]; named {
		at = other.at
		known = other.placed
	} else if n.position != "" {
		at, known = coordinate(n.position)
		at = draft.Point{X: at.X * n.look.scale, Y: at.Y * n.look.scale}
	}
	node := tikzNode{state: -1, name: strings.TrimSpace(n.look.name)}
	node.at, node.placed = p.locate(at, known, &n.look)
	written := nameFromTeX(n.tex)
	if parts := nodePart().Split(n.tex, 2); len(parts) == 2 {
		written = "(" + nameFromTeX(parts[0]) + "," + nameFromTeX(parts[1]) + ")"
		p.splitLine = n.line
	} else if n.look.output {
		p.splitLine = n.line
	}
	switch {
	case n.isState():
		if err := draft.CheckStateText(n.line, written); err != nil {
			return node, err
		}
		node.state = int32(len(p.States))
		p.Placed = p.Placed && node.placed && draft.IsCoordinate(node.at.X) && draft.IsCoordinate(node.at.Y)
		state := automata.State{
			Name:   cmp.Or(written, node.name, fmt.Sprint("state ", node.state+1)),
			Start:  n.look.initial,
			Accept: n.look.accepting || n.look.double,
		}
		if p.Placed {
			state.X, state.Y = node.at.X*pixelsPerCm, -node.at.Y*pixelsPerCm
		}
		p.States = append(p.States, state)
	case written == "" && strings.Trim(n.tex, " ${}") == "", draft.IsStartWord(written):
	case looksLikeLabel(written):
		return node, text.ErrorAt(n.line, "%s is neither a state nor the label of a move; "+
			"give it the option state, or put it on its edge", text.Quote(written))
	default:
		p.Note("The text %s on line %d is not part of the machine.", text.Quote(cmp.Or(written, n.tex)), n.line)
	}
	if node.name != "" {
		p.nodes[node.name] = node
	}
	return node, nil
}

// looksLikeLabel reports whether shown is single characters with commas between them.
func looksLikeLabel(shown string) bool {
	isLong := func(item string) bool { return utf8.RuneCountInString(item) > 1 }
	return shown != "" && !slices.ContainsFunc(strings.Split(shown, ","), isLong)
}
