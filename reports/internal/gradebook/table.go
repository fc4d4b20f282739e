package gradebook

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// A table is a sheet read as headings and the rows below them.
type table struct {
	header []string
	body   [][]sheetCell
}

// absent stands for a column, a row or a student that is not there.
const absent = -1

func tableAt(s *sheet, top int) table {
	t := table{body: s.rows[top+1:]}
	for _, cell := range s.rows[top] {
		t.header = append(t.header, cell.value)
	}
	return t
}

// cell returns "" for a column that is absent, or that the row does not reach.
func (t table) cell(row, column int) string {
	if column == absent || column >= len(t.body[row]) {
		return ""
	}
	return t.body[row][column].value
}

// values returns the cells of a column that are not blank.
func (t table) values(column int) []string {
	var values []string
	for row := range t.body {
		if value := t.cell(row, column); value != "" {
			values = append(values, value)
		}
	}
	return values
}

// holdsOnly reports whether a column has values, and all of them pass a test.
func (t table) holdsOnly(column int, test func(value string) bool) bool {
	values := t.values(column)
	return len(values) > 0 && !slices.ContainsFunc(values, func(value string) bool { return !test(value) })
}

func (t table) columnsWhere(test func(column int) bool) []int {
	var columns []int
	for column := range t.header {
		if test(column) {
			columns = append(columns, column)
		}
	}
	return columns
}

// A heading lists the wordings of one heading, with | between them.
type heading string

func (h heading) matches(text string) bool {
	for wording := range strings.SplitSeq(string(h), "|") {
		if strings.EqualFold(wording, text) {
			return true
		}
	}
	return false
}

// find returns the first column with a heading, or absent.
func (t table) find(h heading) int { return slices.IndexFunc(t.header, h.matches) }

func (t table) has(h heading) bool { return t.find(h) != absent }

// findOr returns the column with a heading, or else the usual one.
func (t table) findOr(h heading, usual int) int {
	if t.has(h) {
		return t.find(h)
	}
	return usual
}

// findAll returns the columns of those headings that are there, in the order given.
func (t table) findAll(headings ...heading) []int {
	var columns []int
	for _, h := range headings {
		if t.has(h) {
			columns = append(columns, t.find(h))
		}
	}
	return columns
}

// pattern compiles an expression when it is first used.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	wholeNumber   = pattern(`^\d+$`)
	decimalNumber = pattern(`^\d+([.,])\d+$`)
	// groupedNumber matches "1,000.00" and "1.000,00".
	groupedNumber = pattern(`^\d{1,3}(?:(?:,\d{3})+\.|(?:\.\d{3})+,)\d+$`)
)

// parseNumber reads a number with a decimal point or a decimal comma.
func parseNumber(text string) (float64, bool) {
	if groupedNumber().MatchString(text) {
		separator := text[strings.IndexAny(text, ".,")]
		text = strings.ReplaceAll(text, string(separator), "")
	}
	if !wholeNumber().MatchString(text) && !decimalNumber().MatchString(text) {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return x, err == nil
}

func isNumber(text string) bool {
	_, ok := parseNumber(text)
	return ok
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
