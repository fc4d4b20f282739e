package machine

import (
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// WriteDOT writes a graph for Graphviz.
func WriteDOT(w io.Writer, m *automata.Machine) error {
	m = m.Expand()
	p := display.NewPrinter(w)
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	quote := func(text string) string { return `"` + escape.Replace(display.Plain(text)) + `"` }
	p.Line("digraph {\n  rankdir=LR\n  node [shape=circle]")
	for q, state := range m.States {
		shape := ""
		if state.Accept {
			shape = ", shape=doublecircle"
		}
		p.Line("  s%d [label=%s%s]", q, quote(state.Name), shape)
	}
	for _, q := range m.Starts() {
		p.Line("  start%d [label=\"\", shape=none, width=0, height=0]\n  start%[1]d -> s%[1]d", q)
	}
	for _, e := range edgesOf(m) {
		p.Line("  s%d -> s%d [label=%s]", e.from, e.to, quote(strings.Join(e.symbols(m.Alphabet), ",")))
	}
	p.Line("}")
	return p.Flush()
}
