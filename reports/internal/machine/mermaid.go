package machine

import (
	"fmt"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// mermaidChars is where a name or a label is cut.
const mermaidChars = 200

// WriteMermaid leaves the layout to Mermaid, which takes no positions.
func WriteMermaid(w io.Writer, m *automata.Machine) error {
	p := display.NewPrinter(w)
	p.Line("flowchart LR")
	for q, state := range m.States {
		if state.Accept {
			p.Line("  s%d(((%s)))", q, mermaidText(state.Name))
		} else {
			p.Line("  s%d((%s))", q, mermaidText(state.Name))
		}
	}
	for _, q := range m.Starts() {
		p.Line("  start%d[\" \"] --> s%[1]d\n  style start%[1]d fill:none,stroke:none", q)
	}
	for _, e := range edgesOf(m) {
		p.Line("  s%d -->|%s| s%d", e.from, mermaidText(strings.Join(e.shown(m.Alphabet), ",")), e.to)
	}
	return p.Flush()
}

// mermaidText writes every sign as an entity, since Mermaid reads Markdown and
// HTML even inside quotes.
func mermaidText(text string) string {
	var b strings.Builder
	for _, r := range display.Clip(display.Visible(text), mermaidChars) {
		if isWordChar(r) || r == ',' || r == ' ' || r > '~' {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return `"` + b.String() + `"`
}
