package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
)

// Triples are a table with one row for each move. The header is optional.
//
//	from,symbol,to
//	q0,a,q1

// tripleColumns says which column holds each part of a move.
type tripleColumns struct{ source, label, targets int }

// tripleCells returns the three cells of a line, or nil.
func tripleCells(l dress.Line) []string {
	written := l.Plain
	if l.Marker != "*" && l.Marker != ">" && !strings.Contains(written, "\t") {
		written = l.Text
	}
	for _, cut := range cuttersFor(written) {
		if cells := cut(written, false); len(cells) == 3 && !strings.Contains(cells[0], "\t") {
			return cells
		}
	}
	return nil
}

func parseTripleHeader(cells []string) (tripleColumns, bool) {
	if len(cells) == 3 { // q, σ and δ(q,σ)
		if m, ok := parseFunction(cells[2] + " = q"); ok && m.source == cells[0] && m.label == cells[1] {
			return tripleColumns{source: 0, label: 1, targets: 2}, true
		}
	}
	label := slices.IndexFunc(cells, func(cell string) bool { return spelling.Is(spelling.SymbolColumn, cell) })
	if label < 1 || !allOf(cells, isTableWords) {
		return tripleColumns{}, false
	}
	return tripleColumns{source: 0, label: label, targets: 3 - label}, true
}

// takeTriples keeps the lines that are triples, and returns the others. It takes
// none if they could be a table with two symbols.
func (d *description) takeTriples(lines []dress.Line) []dress.Line {
	columns := tripleColumns{source: 0, label: 1, targets: 2}
	headed := false
	repeated := false
	sources := map[string]bool{}
	var moves []move
	var rest []dress.Line
	for _, l := range lines {
		cells := tripleCells(l)
		if header, ok := parseTripleHeader(cells); ok && len(moves) == 0 {
			columns = header
			headed = true
		} else if cells != nil && cells[0] != "" && cells[columns.label] != "" && cells[columns.targets] != "" &&
			(headed || d.isSymbolList(cells[columns.label]) && !isCorner(cells[0])) {
			name, _ := cutMarks(cells[0])
			repeated = repeated || sources[name]
			sources[name] = true
			moves = append(moves,
				move{line: l.Number, source: cells[0], label: cells[columns.label], targets: cells[columns.targets]})
		} else {
			rest = append(rest, l)
		}
		if len(rest) > 2*maxTitleLines {
			return lines
		}
	}
	if len(moves) == 0 {
		return lines
	}
	if headed && allOf(moves, func(m move) bool { return sources[m.label] && !repeated }) {
		return lines // the headings are symbols
	}
	names := d.mentionedWords(lines)
	likeTable := slices.ContainsFunc(rest, func(l dress.Line) bool {
		return d.judge(l, names) == partOfAnswer || len(lineWords(l.Text)) > 0 && isCorner(lineWords(l.Text)[0])
	}) || !repeated && slices.ContainsFunc(moves, func(m move) bool {
		return sources[m.label] || d.isSymbol(m.targets) && !names[strings.ToLower(m.targets)]
	})
	if likeTable && !headed {
		return lines
	}
	d.moves = append(d.moves, moves...)
	return rest
}
