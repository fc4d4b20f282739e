package machine

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/diagram"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

const (
	svgNamespace = `xmlns="http://www.w3.org/2000/svg"`
	labelFont    = `font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace"`
	nameFont     = `font-family="Cambria,'Times New Roman','Liberation Serif',serif"`

	whiteBackground = `<rect width="100%" height="100%" fill="#fff"/>`
)

// WriteSVG writes a picture in black on white, or for a large machine its table.
func WriteSVG(w io.Writer, m *automata.Machine) error {
	p := display.NewPrinter(w)
	if d := picture(m); d != nil {
		p.Line("%s", svgOf(m, d, whiteBackground))
		return p.Flush()
	}
	var table strings.Builder
	if err := WriteTable(&table, m); err != nil {
		return err
	}
	lines := strings.Split(strings.TrimSuffix(table.String(), "\n"), "\n")
	widest := 0
	for _, line := range lines {
		widest = max(widest, utf8.RuneCountInString(line))
	}
	const charWidth, lineHeight = 9, 20
	p.Line(`<svg %s width="%d" height="%d" font-size="14" %s><title>Transition table</title>%s`,
		svgNamespace, charWidth*(widest+2), lineHeight*(len(lines)+1), labelFont, whiteBackground)
	for i, line := range lines {
		p.Line(`<text x="%d" y="%d" xml:space="preserve">%s</text>`, charWidth, lineHeight*(i+1), xmlText(line))
	}
	p.Line("</svg>")
	return p.Flush()
}

// InlineSVG returns a picture for a web page, or false if m is too large to draw.
// The hinted states get a class of that name.
func InlineSVG(m *automata.Machine, hinted ...int) (svg string, ok bool) {
	d := picture(m)
	if d == nil {
		return "", false
	}
	return svgOf(m, d, "", hinted...), true
}

// svgOf draws in the colour of the text around it. States and edges carry
// their numbers, so that a page can light them up.
func svgOf(m *automata.Machine, d *diagram.Diagram, background string, hinted ...int) string {
	const usualPartBytes = 300
	var b strings.Builder
	b.Grow(usualPartBytes * (2 + len(d.Nodes) + len(d.Edges)))
	fmt.Fprintf(&b, `<svg %s width="%g" height="%g" viewBox="0 0 %[2]g %[3]g"`, svgNamespace, d.Width, d.Height)
	b.WriteString(` role="img" fill="currentColor" text-anchor="middle">`)
	fmt.Fprintf(&b, "<title>State diagram with %s</title>%s\n", display.Plural(len(m.States), "state"), background)
	fmt.Fprintf(&b, `<g font-size="%g" %s>`+"\n", diagram.LabelSize, labelFont)
	for _, s := range d.Starts {
		b.WriteString(`<g class="start">` + svgArrow(s) + "</g>\n")
	}
	for _, e := range d.Edges {
		fmt.Fprintf(&b, `<g class="edge" data-edge="%d-%d">%s%s</g>`+"\n",
			e.From, e.To, svgArrow(e.Stroke), svgText(e.Text, ""))
	}
	captionStyle := fmt.Sprintf(` font-size="%g" opacity=".7"`, diagram.CaptionSize)
	for _, node := range d.Nodes {
		b.WriteString(svgText(node.Caption, captionStyle))
	}
	fmt.Fprintf(&b, `</g><g font-size="%g" %s>`+"\n", diagram.NameSize, nameFont)
	for q, node := range d.Nodes {
		class := "state"
		if slices.Contains(hinted, q) {
			class += " hinted"
		}
		fmt.Fprintf(&b, `<g class="%s" data-state="%d">%s`, class, q, svgOutline(node, diagram.Radius))
		if m.States[q].Accept {
			b.WriteString(svgOutline(node, diagram.Radius-4))
		}
		name := xmlText(node.Name)
		if base, index, ok := subscript(node.Name); ok {
			name = `<tspan font-style="italic">` + base + `</tspan><tspan dy="4" font-size="12">` + index + `</tspan>`
			node.Centre.Y -= 2
		}
		b.WriteString(`<text x="` + pixels(node.Centre.X) + `" y="` + pixels(node.Centre.Y+5) + `">`)
		b.WriteString(name + "</text></g>\n")
	}
	b.WriteString("</g></svg>")
	return b.String()
}

const svgLine = `fill="none" stroke="currentColor" stroke-width="1.4"`

func svgOutline(node diagram.Node, radius float64) string {
	c := node.Centre
	if node.Stretch == 0 {
		return fmt.Sprintf(`<circle cx="%s" cy="%s" r="%g" %s/>`, pixels(c.X), pixels(c.Y), radius, svgLine)
	}
	return fmt.Sprintf(`<rect x="%.1f" y="%.1f" width="%.1f" height="%g" rx="%g" %s/>`,
		c.X-node.Stretch-radius, c.Y-radius, 2*(node.Stretch+radius), 2*radius, radius, svgLine)
}

func svgArrow(s diagram.Stroke) string {
	head, base := s.Arrowhead()
	way := "L"
	if radius, large, clockwise := s.Circle(); radius > 0 {
		way = "A" + pixels(radius) + " " + pixels(radius) + " 0 " + svgFlag(large) + " " + svgFlag(clockwise) + " "
	}
	path := "M" + svgPoint(s.Points[0], " ") + way + svgPoint(base, " ")
	corners := svgPoint(head[0], ",") + " " + svgPoint(head[1], ",") + " " + svgPoint(head[2], ",")
	return `<path d="` + path + `" ` + svgLine + `/><polygon points="` + corners + `"/>`
}

func svgPoint(p diagram.Point, separator string) string { return pixels(p.X) + separator + pixels(p.Y) }

func svgFlag(set bool) string {
	if set {
		return "1"
	}
	return "0"
}

func svgText(t diagram.Text, style string) string {
	var b strings.Builder
	for i, line := range t.Lines {
		y := t.Centre.Y + diagram.LineHeight*(float64(i)-float64(len(t.Lines)-1)/2) + 5
		b.WriteString(`<text x="` + pixels(t.Centre.X) + `" y="` + pixels(y) + `"` + style + ">")
		b.WriteString(xmlText(line) + "</text>")
	}
	return b.String()
}
