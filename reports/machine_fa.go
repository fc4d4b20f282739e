package reports

import (
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// writeArrows writes the arrow form of a typed answer.
func writeArrows(w io.Writer, m *automata.Machine, _ Options) error {
	m = m.Expand()
	p := newPrinter(w)
	names, _ := typedNames(m)
	var symbols, starts, accepts []string
	for s := range automata.Symbol(m.Alphabet.Len()) {
		symbols = append(symbols, symbolText(m.Alphabet, s))
	}
	for q, state := range m.States {
		if state.Start {
			starts = append(starts, names[q])
		}
		if state.Accept {
			accepts = append(accepts, names[q])
		}
	}
	for _, directive := range []struct {
		word  string
		items []string
	}{{"alphabet:", symbols}, {"states:", names}, {"start:", starts}, {"accept:", accepts}} {
		p.line("%s", strings.TrimSpace(directive.word+" "+strings.Join(directive.items, ", ")))
	}
	for _, e := range edgesOf(m) {
		p.line("%s %s -> %s", names[e.from], strings.Join(e.symbols(m.Alphabet), ","), names[e.to])
	}
	return p.Flush()
}

// MachineText returns m in the arrow form of a typed answer.
func MachineText(m *automata.Machine) string {
	var b strings.Builder
	_ = writeArrows(&b, m, Options{}) // a Builder does not fail
	return b.String()
}
