package tex

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A tikzLine is a line being drawn. One that passes bare points goes on until
// it reaches a node or its path ends.
type tikzLine struct {
	from, to tikzNode
	look     tikzLook
	line     int
}

// A tikzPath is the state of one command, such as \draw, up to its semicolon.
type tikzPath struct {
	*tikzPicture
	look    tikzLook
	current tikzNode
	last    *tikzLine // drawn with -- or to; labels may still follow it
}

func (p *tikzPicture) path(command string, look tikzLook) error {
	path := tikzPath{tikzPicture: p, look: look, current: tikzNode{state: -1, placed: true}}
	path.look.drawn = command == `\draw`
	p.styles.apply(&path.look, "every path", p.line)
	word := command[1:]
	if word == "path" || word == "draw" {
		word = ""
	}
	for start := p.line; ; word = "" {
		if word == "" {
			if err := p.options(&path.look); err != nil {
				return err
			}
			if p.accept(";") {
				return path.finish()
			}
			if !p.more() {
				return text.ErrorAt(start, "this %s does not end; add a semicolon", command)
			}
			word = p.operation()
		}
		if err := path.step(word); err != nil {
			return err
		}
	}
}

// operation reads the word or sign that starts the next part of a path.
func (p *tikzPicture) operation() string {
	for _, sign := range []string{"--", "-|", "|-", "..", "node", "edge", "to", "coordinate"} {
		if p.accept(sign) {
			return sign
		}
	}
	if p.at("(") || p.at("+") {
		return "("
	}
	if n := text.Letters(p.rest); n > 0 {
		return p.consume(n)
	}
	return p.token()
}

func (p *tikzPath) step(word string) (err error) {
	switch word {
	case "(":
		err = p.finish()
		if err == nil {
			p.current, err = p.target()
		}
		return err
	case "node", "coordinate":
		return p.nodeOnPath(word == "node")
	case "edge":
		l := tikzLine{from: p.current, look: p.look, line: p.line}
		l.look.drawn = true
		l.look.labels = nil
		p.styles.apply(&l.look, "every edge", l.line)
		if err = p.segment(&l); err != nil {
			return err
		}
		return p.add(l)
	case "to", "--", "-|", "|-", "..":
		if p.last == nil || p.last.to.state >= 0 {
			if err = p.finish(); err != nil {
				return err
			}
			p.last = &tikzLine{from: p.current, look: p.look, line: p.line}
			p.last.look.labels = nil
		}
		if word == ".." && !p.skipControls() {
			return p.unknown("this curve")
		}
		err = p.segment(p.last)
		p.current = p.last.to
		return err
	}
	if word[0] == '\\' && word != `\foreach` {
		return text.ErrorAt(p.line,
			"%s stands inside a path; add the semicolon before it, or define the macro in this file", text.Clip(word))
	}
	return p.unknown(text.Quote(word))
}

// skipControls reads "controls (a) and (b) ..".
func (p *tikzPath) skipControls() bool {
	for ok := p.accept("controls"); ok; ok = p.accept("and") {
		for p.accept("+") {
		}
		if _, closed := p.parens(); !closed {
			return false
		}
	}
	return p.accept("..")
}

// segment reads the options, labels and target of a line.
func (p *tikzPath) segment(l *tikzLine) (err error) {
	for {
		if err := p.options(&l.look); err != nil {
			return err
		}
		if !p.accept("node") {
			break
		}
		n, err := p.node(p.look, true)
		if err != nil {
			return err
		}
		l.look.labels = append(l.look.labels, n.tex)
	}
	if p.accept("()") || p.accept("( )") {
		l.to = l.from
		return nil
	}
	if !p.at("(") && !p.at("+") {
		return text.ErrorAt(p.line, "the line has no target; name a state after it, as in (q1)")
	}
	if l.look.loop && p.at("(") {
		p.endLoop(l)
		return nil
	}
	l.to, err = p.target()
	return err
}

// endLoop reads the target of a loop. TikZ never looks at it, so it need not exist.
func (p *tikzPath) endLoop(l *tikzLine) {
	written, _ := p.parens()
	if target, named := p.nodes[nodeName(written)]; !named || target.state != l.from.state {
		p.Note("The edge on line %d is a loop, so TikZ draws it back to %s whatever its target.", l.line,
			text.Quote(l.from.name))
	}
	l.to = l.from
}

// target reads a reference to a node, or a point.
func (p *tikzPath) target() (tikzNode, error) {
	relative := false
	for p.accept("+") {
		relative = true
	}
	line := p.line
	written, closed := p.parens()
	if !closed {
		return tikzNode{}, text.ErrorAt(line, "a coordinate is not closed; add )")
	}
	inner := scanner{rest: written}
	inner.brackets() // a shift
	if node, named := p.nodes[nodeName(inner.rest)]; named && !relative && !strings.ContainsAny(inner.rest, ",|") {
		return node, nil
	}
	if node, named := p.nodes[strings.TrimSpace(written)]; named {
		return node, nil
	}
	if !strings.ContainsAny(written, ",:$|") {
		return tikzNode{},
			text.ErrorAt(line, "no node before this line is named %s; correct the name", text.Quote(written))
	}
	at, known := coordinate(written)
	at = draft.Point{X: at.X * p.look.scale, Y: at.Y * p.look.scale}
	if relative {
		at = at.Plus(p.current.at)
		known = known && p.current.placed
	}
	return tikzNode{state: -1, at: at, placed: known}, nil
}

// nodeOnPath reads a node that is not between an operation and its target.
func (p *tikzPath) nodeOnPath(hasText bool) error {
	n, err := p.node(p.look, hasText)
	switch {
	case err != nil:
		return err
	case p.last != nil && hasText && (n.look.onEdge || p.last.to.state < 0 && !n.isState()):
		p.last.look.labels = append(p.last.look.labels, n.tex)
		return nil
	}
	node, err := p.place(n, p.current)
	if node.state >= 0 || p.last == nil && p.current.state < 0 {
		p.current = node // an edge that follows a node starts at it
	}
	return err
}

// finish adds the line that was drawn last.
func (p *tikzPath) finish() error {
	if p.last == nil {
		return nil
	}
	l := *p.last
	l.look.drawn = l.look.drawn || p.look.drawn
	if l.look.tips == (tikzTips{}) {
		l.look.tips = p.look.tips // they may be given at the end of the path
	}
	p.last = nil
	return p.add(l)
}

// add makes a move or a start arrow of a line.
func (p *tikzPicture) add(l tikzLine) error {
	var labels []string
	for _, tex := range l.look.labels {
		text, err := labelFromTeX(tex, l.line)
		if err != nil {
			return err
		}
		if text != "" {
			labels = append(labels, text)
		}
	}
	label := strings.Join(labels, "\n")
	tips := l.look.tips
	if tips.back && !tips.forward {
		l.from, l.to = l.to, l.from
	}
	from := l.from.state
	to := l.to.state
	switch {
	case (!l.look.drawn || l.look.hidden) && label == "":
		return nil
	case !l.look.drawn || l.look.hidden:
		return text.ErrorAt(l.line, `the line labelled %s is not drawn; use \draw or edge for a move`,
			text.Quote(label))
	case to < 0:
		return text.ErrorAt(l.line,
			"the line does not end at a state; end it at one, or use the option accepting to make a state accept")
	case from < 0 && (label == "" || draft.IsStartWord(label)):
		p.starts = append(p.starts, tikzStart{state: to, line: l.line})
		return nil
	case from < 0:
		return text.ErrorAt(l.line, "the arrow labelled %s does not start at a state; start it at one, as in (q0)",
			text.Quote(label))
	case label == "":
		return draft.Unlabelled(l.line, p.States[from].Name, p.States[to].Name)
	}
	p.headless = p.headless || tips == tikzTips{} && from != to
	p.AddEdge(from, to, label, l.line)
	if tips.back && tips.forward {
		p.AddEdge(to, from, label, l.line)
	}
	return nil
}
