package document

import (
	"errors"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/flow"
)

// This file reads the one sheet of an Excel workbook that has something in it.

var errSeveralSheets = errors.New("more than one sheet has something in it")

type workbook struct {
	*office
	shared       []string
	showsAsSaved []bool // for each style: a number looks as it is stored, and not as a date or with more digits
}

type sheetCell struct {
	column int
	text   string
}

func readWorkbook(o *office) Text {
	book := workbook{office: o, showsAsSaved: plainStyles(o.part("xl/styles.xml"))}
	for _, item := range o.part("xl/sharedStrings.xml").all("si") {
		book.shared = append(book.shared, richText(item))
	}
	doc := Text{Kind: Spreadsheet}
	for _, name := range slices.Sorted(maps.Keys(o.files)) {
		if path.Dir(name) != "xl/worksheets" || path.Ext(name) != ".xml" {
			continue
		}
		sheet := o.part(name)
		doc.HasPicture = doc.HasPicture || sheet.child("drawing") != nil
		source := book.layOut(book.rows(sheet))
		if source != "" && doc.Source != "" {
			o.fail(errSeveralSheets)
		}
		doc.Source += source
	}
	return doc
}

func plainStyles(styles *node) []bool {
	plain := map[string]bool{"": true, "0": true, "1": true, "49": true} // general, whole number and text
	for _, format := range styles.child("numFmts").all("numFmt") {
		code := strings.ToLower(format.attribute("formatCode"))
		plain[format.attribute("numFmtId")] = code == "general" || code == "0" || code == "@"
	}
	var isPlain []bool
	for _, style := range styles.child("cellXfs").all("xf") {
		isPlain = append(isPlain, plain[style.attribute("numFmtId")])
	}
	return isPlain
}

func richText(item *node) string {
	out := flow.Writer{Preformatted: 1}
	out.Text(item.child("t").ownText())
	for _, run := range item.all("r") {
		if !isOn(run.child("rPr", "strike")) {
			text := inFont(run.value("rPr", "rFont"), run.child("t").ownText())
			out.Run(text, run.value("rPr", "vertAlign") == "superscript")
		}
	}
	return strings.TrimSpace(out.Finish())
}

// rows returns the cells that have text, from left to right in each row that has any.
func (book workbook) rows(sheet *node) [][]sheetCell {
	var rows [][]sheetCell
	for _, row := range sheet.child("sheetData").all("row") {
		var cells []sheetCell
		column := 0
		for _, cell := range row.all("c") {
			column = max(column+1, columnOf(cell.attribute("r")))
			if text := book.cellText(cell); text != "" {
				cells = append(cells, sheetCell{column: column, text: text})
			}
		}
		if len(cells) > 0 {
			rows = append(rows, cells)
		}
	}
	return rows
}

// columnOf returns 2 for "B7".
func columnOf(reference string) int {
	const mostLetters = 3
	column := 0
	for _, letter := range reference[:min(len(reference), mostLetters)] {
		if 'A' <= letter && letter <= 'Z' {
			column = column*26 + int(letter-'A') + 1
		}
	}
	return column
}

func (book workbook) cellText(cell *node) string {
	value := strings.TrimSpace(cell.child("v").ownText())
	switch cell.attribute("t") {
	case "inlineStr":
		return richText(cell.child("is"))
	case "str":
		return value
	case "b":
		return map[string]string{"0": "FALSE", "1": "TRUE"}[value]
	case "s":
		index := number(value)
		if index < 0 || index >= len(book.shared) {
			book.fail(errDamaged)
			return ""
		}
		return book.shared[index]
	case "", "n":
		style := number(cell.attribute("s"))
		if value == "" || style < 0 || style >= len(book.showsAsSaved) || book.showsAsSaved[style] {
			return strings.TrimSuffix(value, ".0")
		}
	}
	book.fail(fmt.Errorf("cell %.12q holds a date, an error or a formatted number", cell.attribute("r")))
	return ""
}

// layOut writes the rows of the table with the columns that it uses, and other rows as plain lines.
func (book workbook) layOut(rows [][]sheetCell) string {
	used := map[int]bool{}
	for _, row := range rows {
		for _, cell := range row {
			book.bytesLeft -= int64(len(cell.text)) // one shared string may fill many cells
			if !isRemark(row) {
				used[cell.column] = true
			}
		}
	}
	book.nodesLeft -= len(used) * len(rows)
	if book.bytesLeft < 0 || book.nodesLeft < 0 {
		book.fail(errTooLarge)
		return ""
	}
	columns := slices.Sorted(maps.Keys(used))
	var lines []string
	for _, row := range rows {
		var texts []string
		if isRemark(row) || len(columns) == 1 {
			for _, cell := range row {
				texts = append(texts, cell.text)
			}
			lines = append(lines, strings.Join(texts, " "))
			continue
		}
		texts = make([]string, len(columns))
		for _, cell := range row {
			place, _ := slices.BinarySearch(columns, cell.column)
			texts[place] = cell.text
		}
		lines = append(lines, flow.Row(texts))
	}
	return strings.Join(lines, "\n")
}

// isRemark recognises a row such as "start: q0" or a title, which is not part of the table.
func isRemark(row []sheetCell) bool {
	first := row[0].text
	if len(row) > 1 {
		return strings.HasSuffix(first, ":")
	}
	isPhrase := strings.Contains(first, " ") && !strings.ContainsAny(first, "{,*>→")
	return isPhrase || strings.ContainsAny(first, ":=")
}
