package dot

import (
	"html"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// A dotLook holds the attributes that bear on what a node or an edge means.
type dotLook struct {
	label, xlabel                            string
	labelled                                 bool // label was set, if only to ""
	shape, style, peripheries, root, pos     string
	dir, arrowhead, arrowtail, color, height string
}

type dotNode struct {
	id   string
	look *dotLook
	line int
}

type dotEdge struct {
	from, to int32
	look     *dotLook
	line     int
}

// A graph is a DOT file with its defaults applied. Looks are shared, and
// copied before they are changed.
type graph struct {
	*lexer
	strict   bool
	nodes    []dotNode
	index    map[string]int32
	edges    []dotEdge
	maxEdges int
}

// A dotScope is the defaults inside one pair of braces.
type dotScope struct {
	node, edge *dotLook
	depth      int
}

func parse(source string) (*graph, error) {
	g := &graph{lexer: newLexer(source), index: map[string]int32{}, maxEdges: text.MaxMoves(source)}
	g.strict = g.accept("strict")
	if !g.accept("digraph") {
		return nil, text.ErrorAt(g.tok.line,
			"the graph is undirected, so its moves have no direction; write digraph, and -> for each move")
	}
	if g.tok.isID() {
		g.advance()
	}
	g.block(dotScope{node: &dotLook{}, edge: &dotLook{}})
	g.accept(";")
	if g.tok.kind != dotEnd {
		g.fail(g.tok.line, "%s follows the end of the graph; keep one graph in a file", text.Quote(g.tok.text))
	}
	return g, g.err
}

func (g *graph) unexpected(want string) {
	if g.tok.kind == dotEnd {
		g.fail(g.tok.line, "the file ends too early; add %s", want)
	} else {
		g.fail(g.tok.line, "%s is out of place; "+
			"write %s here, and put quotes around any name or label that is not a plain word", text.Quote(g.tok.text),
			want)
	}
}

// block reads { ... } and returns the nodes named in it.
func (g *graph) block(scope dotScope) []int32 {
	scope.depth++
	if scope.depth > text.MaxNesting {
		g.fail(g.tok.line, "subgraphs are nested more than %d deep; flatten them", text.MaxNesting)
	}
	if !g.accept("{") {
		g.unexpected("{")
	}
	var members []int32
	for g.err == nil && !g.accept("}") {
		switch {
		case g.accept(";"):
		case g.accept("graph"):
			g.attributes(&dotLook{})
		case g.accept("node"):
			scope.node = g.attributes(scope.node)
		case g.accept("edge"):
			scope.edge = g.attributes(scope.edge)
		case scope.depth == 1:
			g.statement(scope)
		default:
			members = append(members, g.statement(scope)...)
		}
	}
	slices.Sort(members)
	return slices.Compact(members)
}

// statement reads nodes or a chain of edges, and returns the nodes named.
func (g *graph) statement(scope dotScope) []int32 {
	isBlock := g.tok.is("{") || g.tok.is("subgraph")
	left := g.endpoint(scope)
	all := left
	first := len(g.edges)
	chained := g.tok.is("->")
	for g.tok.is("->") {
		line := g.advance().line
		right := g.endpoint(scope)
		if len(g.edges)+len(left)*len(right) > g.maxEdges {
			g.fail(line, "the graph has more than %d edges, the limit for a file of this size; make it smaller",
				g.maxEdges)
			return nil
		}
		for _, from := range left {
			for _, to := range right {
				g.edges = append(g.edges, dotEdge{from: from, to: to, line: line})
			}
		}
		left = right
		all = append(all, right...)
	}
	switch {
	case g.tok.is("--"):
		g.fail(g.tok.line, "an edge drawn with -- has no direction; write ->")
	case chained:
		look := g.attributes(scope.edge)
		for i := first; i < len(g.edges); i++ {
			if g.edges[i].look == nil { // not one inside a subgraph of the chain
				g.edges[i].look = look
			}
		}
	case isBlock: // Graphviz ignores attributes after a subgraph
		g.attributes(&dotLook{})
	default:
		changes := g.attributeList()
		for _, q := range left {
			g.nodes[q].look = changes.over(g.nodes[q].look)
		}
	}
	return all
}

// endpoint reads a subgraph, or nodes with commas between them. It also reads
// a graph attribute, which starts as a node does.
func (g *graph) endpoint(scope dotScope) []int32 {
	if g.accept("subgraph") && g.tok.isID() {
		g.advance()
		return g.block(scope)
	} else if g.tok.is("{") {
		return g.block(scope)
	}
	var nodes []int32
	for len(nodes) == 0 || g.accept(",") {
		id := g.id("a node or }")
		if g.accept("=") {
			g.id("a value")
			g.accept(",")
			return nodes
		}
		for g.accept(":") {
			g.id("a port")
		}
		q, known := g.index[id.text]
		if !known {
			q = int32(len(g.nodes))
			g.index[id.text] = q
			g.nodes = append(g.nodes, dotNode{id: labelText(id), look: scope.node, line: id.line})
		}
		nodes = append(nodes, q)
	}
	return nodes
}

func (g *graph) id(want string) token {
	if !g.tok.isID() {
		g.unexpected(want)
	}
	id := g.advance()
	var joined []string
	for id.kind == dotString && g.accept("+") {
		if g.tok.kind != dotString {
			g.unexpected("a string")
		}
		joined = append(joined, g.advance().text)
	}
	id.text += strings.Join(joined, "")
	return id
}

// dotChanges are the attributes in brackets, the last of each name.
type dotChanges []dotChange

type dotChange struct {
	field       func(*dotLook) *string
	name, value string
}

var dotFields = map[string]func(*dotLook) *string{
	"label":       func(l *dotLook) *string { return &l.label },
	"xlabel":      func(l *dotLook) *string { return &l.xlabel },
	"headlabel":   func(l *dotLook) *string { return &l.xlabel },
	"taillabel":   func(l *dotLook) *string { return &l.xlabel },
	"shape":       func(l *dotLook) *string { return &l.shape },
	"style":       func(l *dotLook) *string { return &l.style },
	"peripheries": func(l *dotLook) *string { return &l.peripheries },
	"root":        func(l *dotLook) *string { return &l.root },
	"pos":         func(l *dotLook) *string { return &l.pos },
	"dir":         func(l *dotLook) *string { return &l.dir },
	"arrowhead":   func(l *dotLook) *string { return &l.arrowhead },
	"arrowtail":   func(l *dotLook) *string { return &l.arrowtail },
	"color":       func(l *dotLook) *string { return &l.color },
	"height":      func(l *dotLook) *string { return &l.height },
}

func (changes dotChanges) over(base *dotLook) *dotLook {
	if len(changes) == 0 {
		return base
	}
	look := *base
	for _, c := range changes {
		*c.field(&look) = c.value
		look.labelled = look.labelled || c.name == "label"
	}
	return &look
}

func (g *graph) attributes(base *dotLook) *dotLook { return g.attributeList().over(base) }

func (g *graph) attributeList() (changes dotChanges) {
	for g.accept("[") {
		for g.err == nil && !g.accept("]") {
			if g.accept(",") || g.accept(";") {
				continue
			}
			name := g.id("an attribute or ]")
			if !g.accept("=") {
				g.fail(name.line, `%s has no value; put quotes around a label with several symbols, as in label="a,b"`,
					text.Quote(name.text))
			}
			value := g.id("a value")
			key := strings.ToLower(name.text)
			field := dotFields[key]
			if field == nil {
				continue
			}
			text := strings.ToLower(value.text)
			if strings.HasSuffix(key, "label") {
				text = labelText(value)
			}
			for i, c := range changes {
				if c.name == key && key == "label" && c.value != text {
					g.fail(name.line,
						`there are two labels, and Graphviz draws only the last; write one, as in label="a,b"`)
				}
				if c.name == key {
					changes = slices.Delete(changes, i, i+1)
					break
				}
			}
			changes = append(changes, dotChange{field: field, name: key, value: text})
		}
	}
	return changes
}

var (
	dotEscapes = strings.NewReplacer("\\\n", "", `\"`, `"`, `\\`, `\`, `\n`, "\n", `\l`, "\n", `\r`, "\n")
	htmlBreak  = lazy.Regexp(`(?i)<(br[^>]*|/td)>`)
	htmlTag    = lazy.Regexp(`<[^>]*>`)
)

// labelText returns the text that Graphviz draws for a name or a label.
func labelText(t token) string {
	text := t.text
	switch {
	case t.kind == dotHTML:
		text = htmlTag().ReplaceAllString(htmlBreak().ReplaceAllString(strings.ReplaceAll(text, "\n", " "), "\n"), "")
	case strings.Contains(text, `\`):
		text = dotEscapes.Replace(text)
	}
	if strings.Contains(text, ";") {
		text = html.UnescapeString(text)
	}
	return strings.TrimSpace(text)
}
