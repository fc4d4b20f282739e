package reports

import (
	"fmt"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// writeMermaid leaves the layout to Mermaid, which takes no positions.
func writeMermaid(w io.Writer, m *automata.Machine, _ Options) error {
	p := newPrinter(w)
	p.line("flowchart LR")
	for q, state := range m.States {
		if state.Accept {
			p.line("  s%d(((%s)))", q, mermaidText(state.Name))
		} else {
			p.line("  s%d((%s))", q, mermaidText(state.Name))
		}
	}
	for _, q := range m.Starts() {
		p.line("  start%d[\" \"] --> s%[1]d\n  style start%[1]d fill:none,stroke:none", q)
	}
	for _, e := range edgesOf(m) {
		p.line("  s%d -->|%s| s%d", e.from, mermaidText(strings.Join(e.shown(m.Alphabet), ",")), e.to)
	}
	return p.Flush()
}

// mermaidText writes every sign as an entity, since Mermaid reads Markdown and
// HTML even inside quotes.
func mermaidText(text string) string {
	var b strings.Builder
	for _, r := range clip(visible(text), 200) {
		if isWordChar(r) || r == ',' || r == ' ' || r > '~' {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return `"` + b.String() + `"`
}
