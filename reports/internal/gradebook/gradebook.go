// Package gradebook fills in the gradebook that an instructor exported from
// Canvas, Moodle, Brightspace or Blackboard.
//
// A grade goes into a row only on an identity of the same kind, and only if no
// other work claims that row. Every student and row that is left over is
// listed. All other bytes of the file stay as they were.
package gradebook

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Book is an exported gradebook, with the column that is to be filled in.
type Book struct {
	sheet *sheet
	table
	export
	column int
	scaled bool
}

// Read reads an exported gradebook. column names the column to fill in; if it
// is "", that is the only one for grades, or the one named title.
func Read(data []byte, column, title string) (*Book, error) {
	s, err := readSheet(data)
	if err != nil {
		return nil, err
	}
	for top := range min(len(s.rows), headerRows) {
		t := tableAt(s, top)
		e, found := recognise(t)
		if !found {
			continue
		}
		b := &Book{sheet: s, table: t, export: e}
		b.column, err = b.chooseColumn(column, title)
		if err != nil {
			return nil, err
		}
		return b, nil
	}
	return nil, errors.New("its headings are not those of Canvas, Moodle, Brightspace or Blackboard; " +
		"export the gradebook again, and keep its first columns")
}

func (b *Book) chooseColumn(column, title string) (int, error) {
	var named []int
	if column != "" {
		named = b.columnsWhere(func(c int) bool { return strings.EqualFold(b.header[c], column) })
	}
	var headings []string
	for _, g := range b.grades {
		headings = append(headings, strconv.Quote(b.header[g.column]))
		if strings.EqualFold(g.title, cmp.Or(column, title)) && !slices.Contains(named, g.column) {
			named = append(named, g.column)
		}
	}
	switch {
	case len(named) == 1:
		return named[0], nil
	case len(b.grades) == 1 && column == "":
		return b.grades[0].column, nil
	case len(b.grades) == 0:
		return absent, errors.New("no column for grades was found; name its heading with --column")
	}
	return absent, fmt.Errorf("it is not clear which column to fill in; name one of these with --column: %s",
		strings.Join(headings, ", "))
}

// Scale has [Book.Fill] scale the totals to the column's maximum.
func (b *Book) Scale() error {
	if most, known := b.maximum(b.column); !known || most == 0 {
		return fmt.Errorf("it gives no maximum above 0 for the column %q, so there is nothing to scale to; "+
			"export the gradebook again with its maximum points, or leave out --scale", b.header[b.column])
	}
	b.scaled = true
	return nil
}
