package typed

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file cuts the lines of a table into cells, whether they are split by
// bars, tabs, semicolons, commas or blanks.

// A row is a line as cells.
type row struct {
	number int
	cells  []string
}

// A cutter splits a line into cells. A header has no sets in it, and its
// brackets may be symbols.
type cutter func(text string, header bool) []string

// cuttersFor returns the ways to try on a table with this header.
func cuttersFor(header string) []cutter {
	var cutters []cutter
	for _, delimiter := range "|\t;," {
		if len(text.SplitLabel(header, func(r rune) bool { return r == delimiter })) > 1 {
			cutters = append(cutters, func(text string, header bool) []string { return cutAt(text, header, delimiter) })
		}
	}
	return append(cutters, cutAtBlanks)
}

func cutAt(written string, header bool, delimiter rune) []string {
	if delimiter == '|' {
		written = strings.TrimSpace(written)
		if strings.HasPrefix(written, "|") {
			written = strings.TrimSuffix(written[1:], "|")
		}
	}
	cells := text.Split(written, !header, func(r rune) bool { return r == delimiter })
	for i, cell := range cells {
		if delimiter != '|' && len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
			cell = strings.TrimSpace(strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`))
			if header && len(cell) == 1 && strings.Contains(",;", cell) {
				cell = `"` + cell + `"`
			}
		}
		cells[i] = withoutMarkup(cell)
	}
	return cells
}

// cutAtBlanks keeps together a list with commas, and a mark with its state.
func cutAtBlanks(written string, header bool) []string {
	var cells, pending []string
	words := text.Fields(written, !header, func(r rune) bool { return r == '|' || r == '│' || unicode.IsSpace(r) })
	if !header {
		words = withoutComment(words)
	}
	for _, word := range words {
		word = withoutMarkup(word)
		pending = append(pending, word)
		if !header && len(cells) == 0 && onlyMarks(word) || len(word) > 1 && strings.HasSuffix(word, ",") {
			continue
		}
		cells = append(cells, strings.Join(pending, ""))
		pending = pending[:0]
	}
	if len(pending) > 0 || len(cells) == 0 {
		cells = append(cells, strings.Join(pending, ""))
	}
	return cells
}

var markup = strings.NewReplacer(
	`\rightarrow`, "->", `\to`, "->", "&rarr;", "->", "&gt;", ">", `\emptyset`, "∅", `\varnothing`, "∅", "&empty;", "∅",
	`\varepsilon`, "ε", `\epsilon`, "ε", "&epsilon;", "ε", `\lambda`, "λ", `\delta`, "δ", `\ast`, "*",
	`\{`, "{", `\}`, "}", `\*`, "*", `\_`, "_", `\[`, "[", `\]`, "]", "<sub>", "", "</sub>", "", "`", "", "$", "",
)

// withoutMarkup removes Markdown's bold, code and mathematics from a cell.
func withoutMarkup(cell string) string {
	if len(cell) < 2 || strings.Contains(cell, `"`) {
		return cell
	}
	if strings.Count(cell, "**") >= 2 {
		first := strings.Index(cell, "**")
		last := strings.LastIndex(cell, "**")
		cell = cell[:first] + cell[first+2:last] + cell[last+2:]
	}
	if strings.ContainsAny(cell, "\\&<`$") {
		cell = strings.TrimSpace(markup.Replace(cell))
	}
	if len(cell) > 1 && cell[0] == '\'' && strings.ContainsAny(cell[1:2], "->*") &&
		text.SingleQuoted(cell) != len(cell) {
		cell = cell[1:] // keeps a spreadsheet from taking the cell as a formula
	}
	return cell
}

func onlyMarks(cell string) bool { return strings.Trim(cell, "->* ") == "" && cell != "-" }

// isRule recognises the lines that only draw a table.
func isRule(text string) bool {
	return strings.Trim(text, "-=+|: \t_─│┼├┤┌┐└┘┬┴═") == "" && (len(text) > 2 || strings.Contains(text, "|"))
}

// isCorner recognises what people write in the top left cell.
func isCorner(cell string) bool {
	cell = strings.ToLower(cell)
	return cell == "" || slices.ContainsFunc([]string{"δ", "delta", "state", "q\\", "q/"}, func(word string) bool {
		return cell == word || strings.HasPrefix(cell, word) && !strings.ContainsAny(cell, "0123456789")
	})
}

// cutGrid cuts a header and its rows so that all are equally wide, with the
// corner filled in. If they cannot be, it returns the first row that does not fit.
func cutGrid(lines []text.Line, cut cutter) (grid []row, misfit *row) {
	width := 0
	for i, l := range lines {
		grid = append(grid, row{number: l.Number, cells: cut(l.Text, i == 0)})
		if i == 1 {
			width = len(grid[1].cells)
		} else if i > 1 && len(grid[i].cells) != width {
			break
		}
	}
	if len(grid[0].cells) == width-1 && (width == 1 || !isCorner(grid[0].cells[0])) {
		grid[0].cells = slices.Insert(grid[0].cells, 0, "")
	}
	for i := range grid {
		if len(grid[i].cells) != len(grid[0].cells) {
			return grid, &grid[i]
		}
	}
	return foldColumns(grid), nil
}

// foldColumns drops empty columns, and joins a column of marks to the names.
func foldColumns(grid []row) []row {
	every := func(rows []row, column int, test func(string) bool) bool {
		return !slices.ContainsFunc(rows, func(r row) bool { return !test(r.cells[column]) })
	}
	isEmpty := func(cell string) bool { return cell == "" }
	first := 0
	end := len(grid[0].cells)
	for first+1 < end && every(grid, end-1, isEmpty) {
		end--
	}
	for first+1 < end && every(grid[1:], first, onlyMarks) {
		first++
	}
	for i, r := range grid {
		name := strings.Join(r.cells[:first+1], "")
		grid[i].cells = append([]string{name}, r.cells[first+1:end]...)
	}
	return grid
}

func transpose(grid []row) []row {
	out := make([]row, len(grid[0].cells))
	for column := range out {
		out[column].number = grid[0].number
		for _, r := range grid {
			out[column].cells = append(out[column].cells, r.cells[column])
		}
	}
	return out
}
