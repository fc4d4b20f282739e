package machine

import (
	"fmt"
	"html"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// GivenHTML returns the given machines of p as the figures of a student's page, without the cost of a template.
func GivenHTML(p *grader.Problem) string {
	var b strings.Builder
	for _, shown := range p.Shown() {
		if shown.Machine.Size() <= ShownSize {
			fmt.Fprintf(&b, "<figure><figcaption>%s</figcaption>%s</figure>",
				htmlText(shown.Caption), figureHTML(shown.Machine))
		}
	}
	return b.String()
}

func figureHTML(m *automata.Machine) string {
	const frame = `<div class="%s" tabindex="0" role="group" aria-label="%s">%s</div>`
	if svg, ok := InlineSVG(m); ok {
		return fmt.Sprintf(frame, "machine", "State diagram", svg)
	}
	var b strings.Builder
	writeRow := func(cellFormat string, cells []string) {
		b.WriteString("<tr>")
		for _, cell := range cells {
			fmt.Fprintf(&b, cellFormat, htmlText(cell))
		}
		b.WriteString("</tr>")
	}
	table := TransitionTable(m)
	b.WriteString(`<table class="moves"><thead>`)
	writeRow(`<th scope="col">%s</th>`, table[0])
	b.WriteString("</thead><tbody>")
	for _, row := range table[1:] {
		writeRow("<td>%s</td>", row)
	}
	b.WriteString("</tbody></table>")
	return fmt.Sprintf(frame, "machine tall", "Transition table", b.String())
}

func htmlText(text string) string {
	return html.EscapeString(display.Visible(display.Clip(text, display.LineChars)))
}
