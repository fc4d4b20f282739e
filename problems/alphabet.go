package problems

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

const (
	// maxColumns is the most symbols that an alphabet may have.
	maxColumns = 1024
	// maxRows is the height at which columns of two symbols reach maxColumns.
	maxRows = 10
)

func readRows(v value, into *int) error { return v.count(into, 1, maxRows) }

// symbols reads a list of symbols, or of digits without quotes, or one text with ranges.
func (v value) symbols(into *[]string) error {
	var ranges string
	if v.text(&ranges) == nil {
		symbols, err := expandRanges(ranges)
		*into = symbols
		return err
	}
	var numbers []int
	if decode(v, &numbers, "") != nil {
		return decode(v, into, `a list of symbols in quotes, such as ["0", "1"], or ranges, such as "a-z0-9"`)
	}
	*into = nil
	for _, n := range numbers {
		*into = append(*into, strconv.Itoa(n))
	}
	return nil
}

// expandRanges returns the characters of a text such as a-z0-9_. A hyphen at either end is itself.
func expandRanges(text string) ([]string, error) {
	if strings.ContainsFunc(text, isSeparator) || strings.ContainsAny(text, "[]{}") {
		return nil, fmt.Errorf(`%q has a blank, comma or bracket, which may or may not be meant as a symbol; `+
			`write only symbols and ranges, as in "a-z0-9", or a list of symbols in quotes, such as ["0", "1"]`, text)
	}
	var symbols []string
	for rest := []rune(text); len(rest) > 0; {
		if len(rest) < 3 || rest[1] != '-' {
			if rest[0] == '-' && len(symbols) > 0 && len(rest) > 1 {
				return nil, fmt.Errorf("a hyphen in %q is in no range; put it last if it is a symbol", text)
			}
			symbols = append(symbols, string(rest[0]))
			rest = rest[1:]
			continue
		}
		members := rangeMembers(rest[0], rest[2])
		if members == nil {
			return nil, fmt.Errorf("%s is not a range; go upwards through digits, small letters or capitals, "+
				"and put a hyphen that is a symbol last", string(rest[:3]))
		}
		symbols = append(symbols, members...)
		rest = rest[3:]
	}
	return symbols, nil
}

// rangeMembers returns nil unless all the characters from low to high are of one class.
func rangeMembers(low, high rune) []string {
	classes := []func(rune) bool{unicode.IsDigit, unicode.IsLower, unicode.IsUpper}
	class := slices.IndexFunc(classes, func(has func(rune) bool) bool { return has(low) })
	var members []string
	for r := low; r <= high; r++ {
		if class < 0 || !classes[class](r) {
			return nil
		}
		members = append(members, string(r))
	}
	return members
}

func isSeparator(r rune) bool { return unicode.IsSpace(r) || r == ',' }

func isColumnEntry(name string) bool {
	return name != "" && !strings.ContainsFunc(name, isSeparator) && !strings.ContainsAny(name, `[]"`)
}

// isColumn recognises a symbol such as [0,1,1]. A kit lists its columns in full.
func isColumn(name string) bool {
	inside, opened := strings.CutPrefix(name, "[")
	inside, closed := strings.CutSuffix(inside, "]")
	isOdd := func(entry string) bool { return !isColumnEntry(entry) }
	return opened && closed && !slices.ContainsFunc(strings.Split(inside, ","), isOdd)
}

// buildAlphabet returns nil after a fault.
func (d *draft) buildAlphabet() *automata.Alphabet {
	if d.settings.refused(alphabetKey) || d.settings.refused(rowsKey) {
		return nil
	}
	symbols := alphabetKey.in(d.settings)
	if len(symbols) == 0 {
		d.fault(alphabetKey, `it is missing; list the symbols, as in alphabet = ["0", "1"]`)
		return nil
	}
	for _, name := range symbols {
		switch {
		case name == "ε" || name == "ϵ":
			d.fault(alphabetKey, "%s is the empty word and not a symbol; remove it", name)
			return nil
		case utf8.RuneCountInString(name) > 1 && strings.ContainsFunc(name, isSeparator) && !isColumn(name):
			d.fault(alphabetKey,
				`the symbol %q has a blank or comma in it; give each symbol its own quotes, as in ["0", "1"]`, name)
			return nil
		}
	}
	alphabet, err := automata.NewAlphabet(symbols...)
	if err != nil {
		d.fault(alphabetKey, "%v", err)
		return nil
	}
	if rows := rowsKey.in(d.settings); rows > 1 {
		alphabet, err = columnsOver(symbols, rows)
		if err != nil {
			d.fault(rowsKey, "%v", err)
		}
	}
	return alphabet
}

// columnsOver returns the columns of that height, with the last row changing fastest.
func columnsOver(entries []string, rows int) (*automata.Alphabet, error) {
	for _, entry := range entries {
		if !isColumnEntry(entry) {
			return nil, fmt.Errorf("the symbol %q cannot stand in a column; remove it, or remove rows", entry)
		}
	}
	if math.Pow(float64(len(entries)), float64(rows)) > maxColumns {
		return nil, fmt.Errorf("%d rows of %d symbols make more than %d columns; use fewer",
			rows, len(entries), maxColumns)
	}
	columns := slices.Clone(entries)
	for range rows - 1 {
		var taller []string
		for _, top := range columns {
			for _, entry := range entries {
				taller = append(taller, top+","+entry)
			}
		}
		columns = taller
	}
	for i, column := range columns {
		columns[i] = "[" + column + "]"
	}
	return automata.NewAlphabet(columns...)
}
