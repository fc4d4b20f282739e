package gradebook

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// A sheet is a CSV file that can be written back with some cells changed, and
// every other byte as it was.
type sheet struct {
	wide      encoding.Encoding // nil unless it is UTF-16
	text      []byte            // in its own code page, or else UTF-8
	delimiter rune
	rows      [][]sheetCell
}

type sheetCell struct {
	value      string
	begin, end int // in text, with any quotes
}

const byteOrderMark = "\ufeff"

// headerRows is how far down the headings may be: a title or a sep= line may come first.
const headerRows = 5

func readSheet(data []byte) (*sheet, error) {
	s := &sheet{text: data}
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, errors.New("this is a workbook; export the gradebook as CSV")
	case len(data) < 2:
	case data[0] == 0xff && data[1] == 0xfe, data[1] == 0:
		s.wide = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0:
		s.wide = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	if s.wide != nil {
		var err error
		s.text, err = s.wide.NewDecoder().Bytes(data)
		if err != nil {
			return nil, err
		}
	}
	// The delimiter is the one that cuts the most cells from the widest of the first rows.
	widest := 1
	for _, delimiter := range ",;\t" {
		cut := s.cut(delimiter)
		for _, row := range cut[:min(len(cut), headerRows)] {
			if len(row) > widest {
				widest = len(row)
				s.rows = cut
				s.delimiter = delimiter
			}
		}
	}
	if s.rows == nil {
		return nil, errors.New("this is not a table with commas, semicolons or tabs between its cells; " +
			"export the gradebook again")
	}
	return s, nil
}

func (s *sheet) cut(delimiter rune) [][]sheetCell {
	body := bytes.TrimPrefix(s.text, []byte(byteOrderMark))
	skipped := len(s.text) - len(body)
	if !bytes.Contains(body, []byte("\n")) { // the line ends of old Macs
		body = bytes.ReplaceAll(body, []byte("\r"), []byte("\n"))
	}
	lineStarts := []int{skipped}
	for line := range bytes.Lines(body) {
		lineStarts = append(lineStarts, lineStarts[len(lineStarts)-1]+len(line))
	}
	reader := csv.NewReader(bytes.NewReader(body))
	reader.Comma = delimiter
	reader.FieldsPerRecord = -1
	reader.LazyQuotes = true
	var rows [][]sheetCell
	for {
		record, err := reader.Read()
		if err != nil { // with lazy quotes, that can only be the end
			return rows
		}
		row := make([]sheetCell, len(record))
		end := skipped + len(bytes.TrimRight(body[:reader.InputOffset()], "\r\n"))
		for i, value := range slices.Backward(record) {
			if !utf8.ValidString(value) {
				value, _ = charmap.Windows1252.NewDecoder().String(value) // only to compare and show
			}
			line, column := reader.FieldPos(i)
			begin := lineStarts[line-1] + column - 1
			row[i] = sheetCell{value: strings.TrimSpace(value), begin: begin, end: max(begin, end)}
			end = begin - 1
		}
		rows = append(rows, row)
	}
}

// A cellEdit is a new value for a cell, which must be plain ASCII without quotes.
type cellEdit struct {
	cell  sheetCell
	value string
}

// write takes edits in the order of the file.
func (s *sheet) write(w io.Writer, edits []cellEdit) error {
	var out []byte
	at := 0
	for _, e := range edits {
		value := e.value
		if bytes.HasPrefix(s.text[e.cell.begin:e.cell.end], []byte(`"`)) || strings.ContainsRune(value, s.delimiter) {
			value = `"` + value + `"`
		}
		out = append(out, s.text[at:e.cell.begin]...)
		out = append(out, value...)
		at = e.cell.end
	}
	out = append(out, s.text[at:]...)
	var err error
	if s.wide != nil {
		out, err = s.wide.NewEncoder().Bytes(out)
		if err != nil {
			return err
		}
	}
	_, err = w.Write(out)
	return err
}
