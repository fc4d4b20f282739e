package reports

import (
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// writeTable writes the table form of a typed answer.
func writeTable(w io.Writer, m *automata.Machine, _ Options) error {
	p := newPrinter(w)
	printColumns(p, "", transitionTable(m))
	return p.Flush()
}

// transitionTable returns the header and then a row for each state.
func transitionTable(m *automata.Machine) [][]string {
	m = m.Expand()
	names, setNamed := typedNames(m)
	k := m.Alphabet.Len()
	targets := make([][][]string, len(m.States)) // by state and column; ε is the last
	columns := k
	for _, e := range edgesOf(m) {
		if targets[e.from] == nil {
			targets[e.from] = make([][]string, k+1)
		}
		for _, w := range e.words {
			column := int(symbolOf(w))
			if len(w) == 0 {
				column, columns = k, k+1
			}
			targets[e.from][column] = append(targets[e.from][column], names[e.to])
		}
	}
	header := []string{"δ"}
	for s := range automata.Symbol(k) {
		header = append(header, symbolText(m.Alphabet, s))
	}
	if columns = max(columns, 1); columns > k {
		header = append(header, "ε")
	}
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

// printColumns aligns rows of equal length.
func printColumns(p printer, indent string, rows [][]string) {
	widths := make([]int, len(slices.MaxFunc(rows, func(a, b []string) int { return len(a) - len(b) })))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = min(max(widths[i], utf8.RuneCountInString(cell)), shownChars)
		}
	}
	for _, row := range rows {
		line := indent
		for i, cell := range row {
			line += cell + strings.Repeat(" ", 3+max(0, widths[i]-utf8.RuneCountInString(cell)))
		}
		p.line("%s", strings.TrimRight(line, " "))
	}
}
