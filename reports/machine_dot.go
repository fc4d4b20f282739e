package reports

import (
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

func writeDOT(w io.Writer, m *automata.Machine, _ Options) error {
	m = m.Expand()
	p := newPrinter(w)
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	quote := func(text string) string { return `"` + escape.Replace(Plain(text)) + `"` }
	p.line("digraph {\n  rankdir=LR\n  node [shape=circle]")
	for q, state := range m.States {
		shape := ""
		if state.Accept {
			shape = ", shape=doublecircle"
		}
		p.line("  s%d [label=%s%s]", q, quote(state.Name), shape)
	}
	for _, q := range m.Starts() {
		p.line("  start%d [label=\"\", shape=none, width=0, height=0]\n  start%[1]d -> s%[1]d", q)
	}
	for _, e := range edgesOf(m) {
		p.line("  s%d -> s%d [label=%s]", e.from, e.to, quote(strings.Join(e.symbols(m.Alphabet), ",")))
	}
	p.line("}")
	return p.Flush()
}
