package typed

import (
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file cuts the lines of a table into cells, whether they are split by
// bars, tabs, semicolons, commas or blanks.

// A cutter splits a line into cells. A header has no sets in it, and its
// brackets may be symbols.
type cutter func(text string, header bool) []string

// cuttersFor returns the ways to try on a table with this header.
func cuttersFor(header string) []cutter {
	var cutters []cutter
	for _, delimiter := range "|\t;,&" {
		if len(text.SplitLabel(header, func(r rune) bool { return r == delimiter })) > 1 {
			cutters = append(cutters, func(text string, header bool) []string { return cutAt(text, header, delimiter) })
		}
	}
	return append(cutters, cutAtBlanks, cutAtGaps)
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
		cells[i] = withoutTextPrefix(cell)
	}
	return cells
}

// cutAtBlanks keeps together a list with commas, a legend, and a mark with its state.
func cutAtBlanks(written string, header bool) []string {
	words := text.Fields(written, !header, func(r rune) bool { return r == '|' || unicode.IsSpace(r) })
	if !header {
		words = withoutComment(words)
	}
	var cells []string
	begin := 0
	for i, word := range words {
		next := ""
		if i+1 < len(words) {
			next = words[i+1]
		}
		marksName := len(cells) == 0 &&
			(onlyMarks(word) || word == "-" || word == "+" || word == "±" || isMarkRemark(word) && i == 0)
		joined := !header && (marksName || word == "=" || next == "=" || len(cells) == 0 && isMarkRemark(next))
		if next == "" || !joined && (len(word) == 1 || !strings.HasSuffix(word, ",")) {
			cell := strings.ReplaceAll(strings.Join(words[begin:i+1], " "), ", ", ",")
			cells = append(cells, withoutTextPrefix(cell))
			begin = i + 1
		}
	}
	if len(cells) == 0 {
		return []string{""}
	}
	return cells
}

// cutAfterRemarks is [cutAtBlanks], but leaves what is in parentheses with the cell before it, as in "{q0,q1} (new)".
func cutAfterRemarks(written string, header bool) []string {
	var cells []string
	hasRemark := true // the last cell
	for _, cell := range cutAtBlanks(written, header) {
		if !hasRemark && withoutParentheses(cell) != cell {
			cells[len(cells)-1] += " " + cell
			hasRemark = true
		} else {
			cells = append(cells, cell)
			hasRemark = false
		}
	}
	return cells
}

// cutAtGaps cuts at tabs and at two or more blanks, so a cell may have several words.
func cutAtGaps(written string, header bool) []string {
	cells := text.Fields(strings.ReplaceAll(written, "  ", "\t"), !header, func(r rune) bool { return r == '\t' })
	if len(cells) == 0 {
		return []string{""}
	}
	return cells
}

// withMarksAfter is a cutter that moves a mark at the end of a row to the row's name.
func withMarksAfter(cut cutter) cutter {
	return func(written string, header bool) []string {
		cells := cut(written, header)
		last := len(cells) - 1
		if last < 2 {
			return cells
		}
		said := withoutParentheses(strings.TrimLeft(cells[last], "<-← "))
		_, isWords := parseMarkWords(said)
		set, isFlag := parseFlag(said)
		switch {
		case header && keywordOf(strings.TrimSuffix(said, "?")) == acceptKeyword:
		case header || said == "" || unicode.IsDigit(rune(said[0])) || spelling.Is(spelling.Trap, said):
			return cells
		case isWords:
			cells[0] += " (" + said + ")"
		case set:
			cells[0] += "+"
		case !isFlag:
			return cells
		}
		return cells[:last]
	}
}

// withoutTextPrefix drops the ' that keeps a spreadsheet from taking a cell as a formula.
func withoutTextPrefix(cell string) string {
	if len(cell) > 1 && cell[0] == '\'' && strings.ContainsAny(cell[1:2], "->*") && text.SingleQuoted(cell) != len(cell) {
		return cell[1:]
	}
	return cell
}

func onlyMarks(cell string) bool { return strings.Trim(cell, "-><*↔← ") == "" && cell != "-" }

// isRule recognises the lines that only draw a table.
func isRule(line string) bool {
	draws := func(r rune) bool {
		isBoxDrawing := '─' <= r && r <= '╿'
		return isBoxDrawing || strings.ContainsRune("-=+|: \t_", r)
	}
	return strings.TrimFunc(line, draws) == "" && (len(line) > 2 || strings.Contains(line, "|"))
}
