package typed

import (
	"math"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file finds a table among lines, and makes its rows equally wide.

// A row is a line as cells.
type row struct {
	number int
	cells  []string
}

// maxTitleLines is how many lines may stand above the header, and how many below the last row.
const maxTitleLines = 5

// takeTable reads lines as a table, with perhaps a title above and remarks below.
func (d *description) takeTable(lines []dress.Line) error {
	title := d.titleLines(lines)
	end := len(lines)
	var names map[string]bool
	judge := func(l dress.Line) relevance {
		if names == nil {
			names = d.mentionedWords(lines[title:])
		}
		return d.judge(l, names)
	}
	for end > max(title+2, len(lines)-maxTitleLines) && mayBeRemark(lines[end-1]) &&
		judge(lines[end-1]) != partOfAnswer && !isAnotherRow(lines[end-1], lines[title+1:end-1]) {
		end--
	}
	grid, err := d.cutTable(lines[title:end])
	if err != nil {
		return err
	}
	for _, l := range slices.Concat(lines[:title], lines[end:]) {
		if isTableWords(l.Text) {
			d.skip(l, unrelated)
		} else {
			d.skip(l, judge(l))
		}
	}
	d.grid = grid
	if d.isTransposed(grid) {
		d.grid = transpose(grid)
	}
	return nil
}

// mayBeRemark is false for a line that is laid out or marked as a row is.
func mayBeRemark(l dress.Line) bool {
	aligned := strings.Contains(strings.TrimSpace(l.Plain), "  ")
	return !aligned && !strings.ContainsAny(l.Plain, "\t|") && !hasMark(l.Plain) &&
		slices.ContainsFunc(lineWords(l.Text), func(word string) bool { return text.Letters(word) >= 3 })
}

// isAnotherRow reports whether l is as wide as the first of rows, and starts with a name that they use.
func isAnotherRow(l dress.Line, rows []dress.Line) bool {
	cells := cutAtBlanks(l.Plain, false)
	usesName := func(r dress.Line) bool { return slices.Contains(lineWords(r.Text), strings.ToLower(cells[0])) }
	return len(cells) == len(cutAtBlanks(rows[0].Plain, false)) && slices.ContainsFunc(rows, usesName)
}

// titleLines counts the lines above the first that looks like a header. A
// marked row is never passed over.
func (d *description) titleLines(lines []dress.Line) int {
	for i := range min(len(lines)-1, maxTitleLines+1) {
		if hasMark(lines[i].Plain) && !isTableWords(lines[i].Text) {
			break
		}
		for _, cut := range cuttersFor(lines[i].Plain) {
			for _, way := range []cutter{cut, withMarksAfter(cut)} {
				grid, misfit := cutGrid(lines[i:i+2], way, false)
				if misfit == nil && d.isHeader(grid[0].cells, grid[1].cells[0]) {
					return i
				}
			}
		}
	}
	return 0
}

func (d *description) isHeader(header []string, below string) bool {
	if allOf(header[1:], func(cell string) bool { return cell == "" || isTableWords(cell) }) {
		return false
	}
	named := header[0] != "" && isCorner(header[0]) && !isCorner(below)
	return named || allOf(header[1:], func(cell string) bool { return isHeading(cell, d.opts.Alphabet) })
}

// cutTable returns the grid of the first way of cutting that fits.
func (d *description) cutTable(lines []dress.Line) ([]row, error) {
	var failure error
	furthest := 0
	cutters := cuttersFor(lines[0].Plain)
	for _, cut := range append(cutters, withMarksAfter(cutters[0]), withMarksAfter(cutAtBlanks), cutAfterRemarks) {
		grid, misfit := cutGrid(lines, cut, false)
		if misfit == nil && len(grid[0].cells) == 1 && !(isCorner(grid[0].cells[0]) && hasOneNameInEachRow(grid)) {
			continue
		}
		if misfit == nil {
			run := slices.IndexFunc(grid[0].cells[1:], isRunOfSymbols)
			if run < 0 {
				return grid, nil
			}
			if len(grid[0].cells) > 2 {
				furthest = math.MaxInt
				failure = text.ErrorAt(grid[0].number, "the heading %s is not one symbol; "+
					"head each column with just its symbol", text.Quote(grid[0].cells[1+run]))
			}
		} else if misfit.number > furthest {
			furthest = misfit.number
			failure = text.ErrorAt(misfit.number, "the row has %d cells, and the header on line %d has %d; "+
				"give each state one cell for each symbol, with ∅ or - for no move, and start any other line with #",
				len(misfit.cells), grid[0].number, len(grid[0].cells))
		}
	}
	if strings.ContainsAny(lines[0].Plain, "\t|") { // an editor may have trimmed empty cells off the rows
		if grid, misfit := cutGrid(lines, cutters[0], true); misfit == nil && isCleanlyCut(grid) {
			d.doubts = append(d.doubts, doubt.ShortRows{})
			return grid, nil
		}
	}
	if failure != nil && !d.mayBeHeader(lines[0]) {
		return nil, errUnknownLine(lines[0].Number, lines[0].Raw)
	}
	if failure == nil {
		failure = text.ErrorAt(lines[0].Number,
			"the columns are unclear; put blanks, tabs, commas or | between all of them")
	}
	return nil, failure
}

// mayBeHeader reports whether some way of cutting a line gives a corner, or only headings after the first cell.
func (d *description) mayBeHeader(l dress.Line) bool {
	return slices.ContainsFunc(cuttersFor(l.Plain), func(cut cutter) bool {
		cells := cut(l.Plain, true)
		return len(cells) > 1 && d.headsColumns(cells)
	})
}

// headsColumns tells a header from a line that merely has as many words as those below it.
func (d *description) headsColumns(cells []string) bool {
	return isCorner(cells[0]) || allOf(cells[1:], func(cell string) bool {
		isRelation := len(cell) > 0 && strings.Contains("= + ∈ ∋", cell) && !d.isSymbol(cell)
		return !isRelation && (isHeading(cell, d.opts.Alphabet) || isTableWords(cell))
	})
}

// isCleanlyCut reports whether each heading is one symbol and each row starts with one name.
func isCleanlyCut(grid []row) bool {
	return len(grid[0].cells) > 1 && !slices.ContainsFunc(grid[0].cells[1:], isRunOfSymbols) &&
		hasOneNameInEachRow(grid)
}

func hasOneNameInEachRow(grid []row) bool {
	return allOf(grid[1:], func(r row) bool { return len(cutAtBlanks(r.cells[0], false)) == 1 })
}

// cutGrid cuts a header and its rows so that all are equally wide, with the corner filled
// in and, if pad is true, short rows too. If they cannot be, it returns the first row that does not fit.
func cutGrid(lines []dress.Line, cut cutter, pad bool) (grid []row, misfit *row) {
	width := 0
	for i, l := range lines {
		cells := cut(l.Plain, i == 0)
		if pad && i > 0 && len(cells) < len(grid[0].cells) && len(grid[0].cells) <= maxPaddedColumns {
			cells = append(cells, make([]string, len(grid[0].cells)-len(cells))...)
		}
		grid = append(grid, row{number: l.Number, cells: cells})
		if i == 1 {
			width = len(cells)
		} else if i > 1 && len(cells) != width {
			break
		}
	}
	header := grid[0].cells
	if len(header) == width-1 && (width == 1 || !isCorner(header[0])) {
		grid[0].cells = slices.Insert(header, 0, "")
	} else if len(header) == width-1 && allOf(grid[1:], endsInFlag) {
		grid[0].cells = append(header, "")
	} else if symbols := withoutTableWords(header); len(header) > width && len(symbols) == width &&
		!slices.Contains(symbols[1:], "") && width > 1 {
		grid[0].cells = symbols
	}
	for i := range grid {
		if len(grid[i].cells) != len(grid[0].cells) {
			return grid, &grid[i]
		}
	}
	return foldColumns(grid), nil
}

// maxPaddedColumns keeps a wide header over many short rows from filling memory.
const maxPaddedColumns = 40

func endsInFlag(r row) bool {
	last := r.cells[len(r.cells)-1]
	return strings.EqualFold(last, "yes") || strings.EqualFold(last, "no")
}

// foldColumns drops empty columns, and joins a column of marks or of sets to the names.
func foldColumns(grid []row) []row {
	every := func(rows []row, column int, test func(string) bool) bool {
		return allOf(rows, func(r row) bool { return test(r.cells[column]) })
	}
	header := grid[0].cells
	first := 0
	for first+1 < len(header) && every(grid[1:], first, onlyMarks) &&
		keywordOf(strings.TrimSuffix(header[first], "?")) != acceptKeyword {
		first++
	}
	var kept []int
	for column := first + 1; column < len(header); column++ {
		if !every(grid, column, func(cell string) bool { return cell == "" }) {
			kept = append(kept, column)
		}
	}
	for i, r := range grid {
		cells := []string{strings.Join(r.cells[:first+1], "")}
		for _, column := range kept {
			cells = append(cells, r.cells[column])
		}
		grid[i].cells = cells
	}
	return withNamesFirst(grid)
}

// withNamesFirst deals with a second column that holds the names, or the sets that they stand for.
func withNamesFirst(grid []row) []row {
	header := grid[0].cells
	if len(header) < 3 || !isTableWords(header[1]) || spelling.Is(spelling.AnySymbol, header[1]) {
		return grid
	}
	word := keywordOf(strings.TrimSuffix(header[0], "?"))
	flagsFirst := word == startKeyword || word == acceptKeyword || header[0] == ""
	isLegend := allOf(grid[1:], func(r row) bool {
		first, _ := cutMarks(r.cells[0])
		second, _ := cutMarks(r.cells[1])
		return first != "" && second != "" && isSet(first) != isSet(second)
	})
	for i, r := range grid {
		switch {
		case isLegend && i > 0 && hasMark(r.cells[1]):
			grid[i].cells = slices.Replace(r.cells, 0, 2, r.cells[1]+" = "+r.cells[0])
		case isLegend:
			grid[i].cells = slices.Replace(r.cells, 0, 2, r.cells[0]+" = "+r.cells[1])
		case flagsFirst:
			r.cells[0], r.cells[1] = r.cells[1], r.cells[0]
		}
	}
	return grid
}

// isTransposed reports whether the states head the columns.
func (d *description) isTransposed(grid []row) bool {
	named := map[string]bool{}
	for _, found := range d.directives {
		named[found.value] = named[found.value] || found.word == startKeyword
	}
	starts := func(cell string) bool {
		name, found := cutMarks(cell)
		return name != "" && (found.start || named[name])
	}
	return slices.ContainsFunc(grid[0].cells[1:], starts) &&
		!slices.ContainsFunc(grid[1:], func(r row) bool { return starts(r.cells[0]) })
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
