package machine

import (
	"fmt"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// mermaidChars is where a name, or a label in a sketch, is cut.
const mermaidChars = 200

// WriteMermaid leaves the layout to Mermaid, which takes no positions.
func WriteMermaid(w io.Writer, m *automata.Machine) error {
	return writeMermaid(w, m.Expand(), func(e edge) string { return strings.Join(e.symbols(m.Alphabet), ",") })
}

// SketchMermaid is [WriteMermaid] with labels that are shortened for a reader,
// and so may not read back.
func SketchMermaid(w io.Writer, m *automata.Machine) error {
	return writeMermaid(w, m, func(e edge) string {
		return display.Clip(strings.Join(e.shown(m.Alphabet), ","), mermaidChars)
	})
}

func writeMermaid(w io.Writer, m *automata.Machine, label func(edge) string) error {
	p := display.NewPrinter(w)
	p.Line("flowchart LR")
	for q, state := range m.States {
		name := mermaidText(display.Clip(state.Name, mermaidChars))
		if state.Accept {
			p.Line("  s%d(((%s)))", q, name)
		} else {
			p.Line("  s%d((%s))", q, name)
		}
	}
	for _, q := range m.Starts() {
		p.Line("  start%d[\" \"] --> s%[1]d\n  style start%[1]d fill:none,stroke:none", q)
	}
	for _, e := range edgesOf(m) {
		p.Line("  s%d -->|%s| s%d", e.from, mermaidText(label(e)), e.to)
	}
	return p.Flush()
}

// mermaidText writes every sign as an entity, since Mermaid reads Markdown and
// HTML even inside quotes.
func mermaidText(text string) string {
	var b strings.Builder
	for _, r := range display.Visible(text) {
		if isWordChar(r) || r == ',' || r == ' ' || r > '~' {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return `"` + b.String() + `"`
}
