package machine

import (
	"fmt"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// WriteArrows writes the arrow form of a typed answer.
func WriteArrows(w io.Writer, m *automata.Machine) error {
	_, err := io.WriteString(w, Text(m))
	return err
}

// Text returns m in the arrow form of a typed answer.
func Text(m *automata.Machine) string {
	m = m.Expand()
	names, _ := typedNames(m)
	var symbols []string
	for s := range automata.Symbol(m.Alphabet.Len()) {
		symbols = append(symbols, SymbolText(m.Alphabet, s))
	}
	return directive("alphabet:", symbols) + directive("states:", names) + ShortText(m)
}

// ShortText is [Text] without the lines that declare the alphabet and the states.
func ShortText(m *automata.Machine) string {
	m = m.Expand()
	names, _ := typedNames(m)
	var starts, accepts []string
	for q, state := range m.States {
		if state.Start {
			starts = append(starts, names[q])
		}
		if state.Accept {
			accepts = append(accepts, names[q])
		}
	}
	var b strings.Builder
	b.WriteString(directive("start:", starts))
	b.WriteString(directive("accept:", accepts))
	for _, e := range edgesOf(m) {
		fmt.Fprintf(&b, "%s %s -> %s\n", names[e.from], strings.Join(e.symbols(m.Alphabet), ","), names[e.to])
	}
	return b.String()
}

func directive(word string, items []string) string {
	return strings.TrimSpace(word+" "+strings.Join(items, ", ")) + "\n"
}
