package machine

import (
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// WriteTable writes the table form of a typed answer.
func WriteTable(w io.Writer, m *automata.Machine) error {
	p := display.NewPrinter(w)
	p.Columns("", TransitionTable(m))
	return p.Flush()
}

// TransitionTable returns the header and then a row for each state.
func TransitionTable(m *automata.Machine) [][]string {
	m = m.Expand()
	names, setNamed := typedNames(m)
	epsilonColumn := m.Alphabet.Len()
	needsEpsilon := m.Alphabet.Len() == 0        // a table needs at least one column
	targets := make([][][]string, len(m.States)) // by state and column
	for _, e := range edgesOf(m) {
		if targets[e.from] == nil {
			targets[e.from] = make([][]string, epsilonColumn+1)
		}
		for _, w := range e.words {
			column := int(symbolOf(w))
			if len(w) == 0 {
				column = epsilonColumn
				needsEpsilon = true
			}
			targets[e.from][column] = append(targets[e.from][column], names[e.to])
		}
	}
	header := []string{"δ"}
	for s := range automata.Symbol(m.Alphabet.Len()) {
		header = append(header, SymbolText(m.Alphabet, s))
	}
	if needsEpsilon {
		header = append(header, "ε")
	}
	columns := len(header) - 1
	braces := !setNamed && !m.Deterministic()
	rows := [][]string{header}
	for q, state := range m.States {
		row := []string{marks(state) + names[q]}
		for column := range columns {
			var cell []string
			if targets[q] != nil {
				cell = targets[q][column]
			}
			switch {
			case len(cell) == 0 && braces:
				row = append(row, "∅")
			case len(cell) == 0:
				row = append(row, "-")
			case braces:
				row = append(row, "{"+strings.Join(cell, ",")+"}")
			default:
				row = append(row, strings.Join(cell, ","))
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func marks(state automata.State) string {
	switch {
	case state.Start && state.Accept:
		return "→*"
	case state.Start:
		return " →"
	case state.Accept:
		return " *"
	}
	return "  "
}
