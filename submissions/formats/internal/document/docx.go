package document

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/flow"
)

// This file reads the body of a Word document. Headers, footnotes and comments are not part of it.

type wordReader struct {
	out        flow.Writer
	styles     map[string]wordStyle // by id
	lists      wordLists
	hasPicture bool
}

// A wordStyle is what a paragraph's style says of its place in the document.
type wordStyle struct {
	heading     int // 0 for body text
	list, level string
}

const maxHeading = 6

func readWord(o *office, body string) Text {
	r := wordReader{styles: map[string]wordStyle{}, lists: readLists(o.part("word/numbering.xml"))}
	r.out.Preformatted = 1
	for _, style := range o.part("word/styles.xml").all("style") {
		found := wordStyle{list: style.value("pPr", "numPr", "numId"), level: style.value("pPr", "numPr", "ilvl")}
		name := strings.ToLower(style.value("name")) // unlike the id, it is not translated
		if level, isHeading := strings.CutPrefix(name, "heading "); isHeading {
			found.heading = min(number(level), maxHeading)
		} else if name == "title" {
			found.heading = 1
		}
		r.styles[style.attribute("styleId")] = found
	}
	r.content(o.part(body))
	return Text{Source: r.out.Finish(), Kind: Word, HasPicture: r.hasPicture}
}

func (r *wordReader) content(parent *node) {
	for _, n := range parent.content() {
		switch n.name {
		case "del", "moveFrom", "pPr", "sdtPr":
		case "altChunk":
			r.hasPicture = true
		case "AlternateContent":
			r.content(n.child("Choice"))
		case "p":
			r.paragraph(n)
		case "r":
			r.run(n)
		case "tbl":
			r.out.EndRow()
			r.content(n)
		case "tr":
			r.row(n)
		case "tc":
			r.out.StartCell()
			r.content(n)
			r.emptyCells(number(n.value("tcPr", "gridSpan")) - 1)
		case "oMathPara":
			for _, formula := range n.all("oMath") {
				r.out.EndBlock()
				r.out.Run(equation(formula), false)
			}
		case "oMath":
			r.out.Run(equation(n), false)
		default:
			r.content(n)
		}
	}
}

func (r *wordReader) paragraph(p *node) {
	style := r.styles[p.value("pPr", "pStyle")]
	list := cmp.Or(p.value("pPr", "numPr", "numId"), style.list)
	level := cmp.Or(p.value("pPr", "numPr", "ilvl"), style.level)
	isDeleted := p.child("pPr", "rPr", "del") != nil // its end is, so that it runs on into the next
	if !isDeleted {
		r.out.Text(r.lists.next(list, number(level)))
	}
	r.content(p)
	switch {
	case isDeleted:
	case style.heading > 0:
		r.out.EndHeading(style.heading)
	default:
		r.out.LineBreak()
	}
}

func (r *wordReader) row(row *node) {
	if row.child("trPr", "del") != nil {
		return
	}
	r.emptyCells(number(row.value("trPr", "gridBefore")))
	if cells := row.all("tc"); len(cells) == 1 { // a title across the table is not padded
		r.out.StartCell()
		r.content(cells[0])
	} else {
		r.content(row)
	}
	r.out.EndRow()
}

func (r *wordReader) emptyCells(count int) {
	for range min(count, maxSpan) {
		r.out.StartCell()
	}
}

// isOn reports whether a property such as <w:strike/> is present and not turned off.
func isOn(property *node) bool {
	value := property.attribute("val")
	return property != nil && value != "0" && value != "false" && value != "off"
}

func (r *wordReader) run(run *node) {
	look := run.child("rPr")
	if isOn(look.child("vanish")) || isOn(look.child("strike")) || isOn(look.child("dstrike")) {
		return
	}
	raised := look.value("vertAlign") == "superscript"
	font := look.child("rFonts").attribute("ascii")
	for _, n := range run.content() {
		switch n.name {
		case "t":
			r.out.Run(inFont(font, n.ownText()), raised)
		case "sym":
			code, _ := strconv.ParseUint(n.attribute("char"), 16, 16)
			r.out.Run(inFont(n.attribute("font"), string(rune(code))), raised)
		case "tab", "ptab":
			r.out.Run("\t", false)
		case "noBreakHyphen":
			r.out.Run("-", raised)
		case "br", "cr":
			r.out.LineBreak()
		case "drawing", "pict", "object", "AlternateContent", "contentPart":
			r.hasPicture = true
		}
	}
}
