package reports

import (
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/diagram"
)

// pixelsPerCm makes a state of TikZ's usual size as large as ours.
const pixelsPerCm = 50

var texEscaper = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"~", `\textasciitilde{}`, "^", `\textasciicircum{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"ε", `$\varepsilon$`, "λ", `$\lambda$`, "Σ", `$\Sigma$`, "∅", `$\emptyset$`, "δ", `$\delta$`,
)

func writeTikZ(w io.Writer, m *automata.Machine, _ Options) error {
	m = m.Expand()
	d, edges := picture(m), edgesOf(m)
	if d == nil { // too large to lay out with care
		d = &diagram.Diagram{Edges: make([]diagram.Edge, len(edges)), Starts: make([]diagram.Stroke, len(m.Starts()))}
		for _, at := range diagram.Positions(m) {
			d.Nodes = append(d.Nodes, diagram.Node{Centre: at})
		}
		for i := range d.Edges {
			d.Edges[i].Bend, d.Edges[i].Heading, d.Edges[i].Along = 15, 90, 0.5
		}
		for i := range d.Starts {
			d.Starts[i].Heading = 180
		}
	}
	p := newPrinter(w)
	p.line(`%% Needs \usepackage{tikz} and \usetikzlibrary{automata}.`)
	definitions := glyphDefinitions(m)
	if len(definitions) > 0 {
		p.line(`\begingroup %% How pdfLaTeX draws the characters outside ASCII:`)
	}
	for _, definition := range definitions {
		p.line("%s%%", definition)
	}
	p.line(`\begin{tikzpicture}[->, >=stealth, auto, initial text=]`)
	starts := d.Starts
	for q, state := range m.States {
		options, name := "state", texEscaper.Replace(visible(state.Name))
		if state.Start {
			options += ", initial " + []string{"right", "above", "left", "below"}[int(starts[0].Heading+44)/90%4]
			starts = starts[1:]
		}
		if state.Accept {
			options += ", accepting"
		}
		if d.Nodes[q].Stretch > 0 {
			options += ", rectangle, rounded corners=12pt"
		}
		if base, index, ok := subscript(state.Name); ok {
			name = "$" + base + "_{" + index + "}$"
		}
		at := d.Nodes[q].Centre
		p.line(`  \node[%s] (s%d) at (%.2f, %.2f) {%s};`, options, q, at.X/pixelsPerCm, -at.Y/pixelsPerCm, name)
	}
	for i, e := range edges {
		drawn, shape, spot := d.Edges[i], "", ""
		switch {
		case e.from == e.to:
			shape = fmt.Sprintf("[out=%g, in=%g, loop, looseness=6]", drawn.Heading+22, drawn.Heading-22)
		case drawn.Bend > 0:
			shape = fmt.Sprintf("[bend left=%g]", drawn.Bend)
		case drawn.Bend < 0:
			shape = fmt.Sprintf("[bend right=%g]", math.Abs(drawn.Bend))
		}
		if drawn.Right {
			spot = fmt.Sprintf("[swap, pos=%.2f]", drawn.Along)
		} else if drawn.Along != 0.5 {
			spot = fmt.Sprintf("[pos=%.2f]", drawn.Along)
		}
		p.line(`  \path (s%d) edge%s node%s {\texttt{%s}} (s%d);`, e.from, shape, spot, texEscaper.Replace(strings.Join(e.symbols(m.Alphabet), ",")), e.to)
	}
	p.line(`\end{tikzpicture}`)
	if len(definitions) > 0 {
		p.line(`\endgroup`)
	}
	return p.Flush()
}
