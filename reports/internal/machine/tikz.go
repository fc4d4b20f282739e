package machine

import (
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/diagram"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// pixelsPerCm makes a state of TikZ's usual size as large as ours.
const pixelsPerCm = 50

var texEscaper = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"~", `\textasciitilde{}`, "^", `\textasciicircum{}`,
	"<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"ε", `$\varepsilon$`, "λ", `$\lambda$`, "Σ", `$\Sigma$`, "∅", `$\emptyset$`, "δ", `$\delta$`,
)

// WriteTikZ writes a picture for LaTeX.
func WriteTikZ(w io.Writer, m *automata.Machine) error {
	m = m.Expand()
	edges := edgesOf(m)
	d := picture(m)
	if d == nil {
		d = roughPicture(m, len(edges))
	}
	p := display.NewPrinter(w)
	p.Line(`%% Needs \usepackage{tikz} and \usetikzlibrary{automata}.`)
	definitions := glyphDefinitions(m)
	if len(definitions) > 0 {
		p.Line(`\begingroup %% How pdfLaTeX draws the characters outside ASCII:`)
	}
	for _, definition := range definitions {
		p.Line("%s%%", definition)
	}
	p.Line(`\begin{tikzpicture}[->, >=stealth, auto, initial text=]`)
	starts := d.Starts
	for q, state := range m.States {
		options := "state"
		name := TeXText(state.Name)
		if state.Start {
			options += ", initial " + nearestSide(starts[0].Heading)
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
		p.Line(`  \node[%s] (s%d) at (%.2f, %.2f) {%s};`, options, q, at.X/pixelsPerCm, -at.Y/pixelsPerCm, name)
	}
	for i, e := range edges {
		drawn := d.Edges[i]
		var shape, spot string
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
		label := texEscaper.Replace(strings.Join(e.symbols(m.Alphabet), ","))
		p.Line(`  \path (s%d) edge%s node%s {\texttt{%s}} (s%d);`, e.from, shape, spot, label, e.to)
	}
	p.Line(`\end{tikzpicture}`)
	if len(definitions) > 0 {
		p.Line(`\endgroup`)
	}
	return p.Flush()
}

// roughPicture lays out a machine that is too large to draw with care. All of
// its edges bend alike, its loops point up, and its start arrows come from the left.
func roughPicture(m *automata.Machine, edges int) *diagram.Diagram {
	d := &diagram.Diagram{Edges: make([]diagram.Edge, edges), Starts: make([]diagram.Stroke, len(m.Starts()))}
	for _, at := range diagram.Positions(m) {
		d.Nodes = append(d.Nodes, diagram.Node{Centre: at})
	}
	for i := range d.Edges {
		d.Edges[i].Bend = 15
		d.Edges[i].Heading = 90
		d.Edges[i].Along = 0.5
	}
	for i := range d.Starts {
		d.Starts[i].Heading = 180
	}
	return d
}

// nearestSide returns TikZ's word for the side of a state that is nearest to a heading in degrees.
func nearestSide(heading float64) string {
	sides := []string{"right", "above", "left", "below"}
	return sides[int(heading+44)/90%len(sides)]
}
