package document

import (
	"bytes"
	"fmt"
	"strconv"
	"unicode/utf16"

	"golang.org/x/text/encoding/charmap"

	"github.com/fsagrade/fsagrade/submissions/internal/flow"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file reads RTF, as TextEdit, WordPad and Word write it, in one pass.

// An rtfDestination says where the text of a group goes.
type rtfDestination int

const (
	toBody rtfDestination = iota
	toNowhere
	toFontTable
	toField
)

// An rtfGroup holds the settings that end with a closing brace.
type rtfGroup struct {
	destination             rtfDestination
	font                    int
	fallback                int // how many characters follow a \u, for readers that do not know it
	raised, inTable         bool
	hidden, struck, deleted bool
}

type rtfFont struct {
	name     string
	codePage int // 0 for that of the document
}

type rtfReader struct {
	rest       []byte
	out        flow.Writer
	group      rtfGroup
	outer      []rtfGroup
	fonts      map[int]rtfFont
	codePage   int
	heading    int    // the level of this paragraph, or 0
	field      []byte // the instruction of the open field
	toSkip     int    // what is left of a fallback
	highHalf   rune   // the first of a pair of surrogates
	hasPicture bool
	err        error
}

func readRTF(data []byte) (Text, error) {
	r := rtfReader{rest: data, group: rtfGroup{fallback: 1}, fonts: map[int]rtfFont{}, codePage: 1252}
	r.out.Preformatted = 1
	for len(r.rest) > 0 && r.err == nil {
		switch c := r.take(1)[0]; c {
		case '\r', '\n':
		case '{':
			r.outer = append(r.outer, r.group)
			if len(r.outer) > maxDepth {
				r.err = errTooDeep
			}
		case '}':
			r.closeGroup()
			if len(r.outer) == 0 {
				return Text{Source: r.out.Finish(), HasPicture: r.hasPicture}, nil
			}
		case '\\':
			r.control()
		default:
			r.character(c)
		}
	}
	if r.err == nil { // it was cut short
		r.err = errDamaged
	}
	return Text{}, r.err
}

func (r *rtfReader) take(size int) []byte {
	taken := r.rest[:min(max(size, 0), len(r.rest))]
	r.rest = r.rest[len(taken):]
	return taken
}

func (r *rtfReader) takeAll(of string) string {
	return string(r.take(len(r.rest) - len(bytes.TrimLeft(r.rest, of))))
}

var symbolField = lazy.Regexp(`SYMBOL\s+(\d+)\s+\\f\s+"([^"]*)"`)

func (r *rtfReader) closeGroup() {
	last := len(r.outer) - 1
	r.group = r.outer[last]
	r.outer = r.outer[:last]
	r.toSkip = 0
	if len(r.field) > 0 && r.group.destination == toBody {
		if match := symbolField().FindSubmatch(r.field); match != nil {
			r.write(inFont(string(match[2]), string(rune(number(string(match[1]))))))
		}
		r.field = nil
	}
}

func (r *rtfReader) write(text string) {
	if r.group.destination != toBody || r.group.hidden || r.group.struck || r.group.deleted {
		return
	}
	if r.group.inTable {
		r.out.EnterCell()
	}
	r.out.Run(text, r.group.raised)
}

// character takes one byte of text, in the code page of its font.
func (r *rtfReader) character(c byte) {
	const longestFontName = 64
	font := r.fonts[r.group.font]
	switch {
	case r.toSkip > 0:
		r.toSkip--
	case r.group.destination == toFontTable:
		if c != ';' && len(font.name) < longestFontName {
			font.name += string(rune(c))
			r.fonts[r.group.font] = font
		}
	case r.group.destination == toField:
		r.field = append(r.field, c)
	case r.group.destination == toNowhere:
	case c < 0x80 || font.codePage == symbolPage:
		r.write(inFont(font.name, string(rune(c))))
	case font.codePage != 0:
		r.decode(c, font.codePage)
	default:
		r.decode(c, r.codePage)
	}
}

const symbolPage = 42

// charsetPages gives the code page of each \fcharset that has one of its own.
var charsetPages = map[int]int{
	0: 1252, 2: symbolPage, 77: 10000, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258,
	177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250,
}

var codePages = map[int]*charmap.Charmap{
	874: charmap.Windows874, 1250: charmap.Windows1250, 1251: charmap.Windows1251, 1252: charmap.Windows1252,
	1253: charmap.Windows1253, 1254: charmap.Windows1254, 1255: charmap.Windows1255, 1256: charmap.Windows1256,
	1257: charmap.Windows1257, 1258: charmap.Windows1258, 10000: charmap.Macintosh,
}

func (r *rtfReader) decode(c byte, page int) {
	table, known := codePages[page]
	if !known {
		r.err = fmt.Errorf("it has text in code page %d", page)
		return
	}
	r.write(string(table.DecodeByte(c)))
}

// control reads what follows a backslash.
func (r *rtfReader) control() {
	word := r.takeAll("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
	if word == "" {
		r.controlSign(string(r.take(1)))
		return
	}
	digits := ""
	if len(r.rest) > 1 && r.rest[0] == '-' && '0' <= r.rest[1] && r.rest[1] <= '9' {
		digits = string(r.take(1))
	}
	digits += r.takeAll("0123456789")
	r.rest = bytes.TrimPrefix(r.rest, []byte(" "))
	value := 1 // a switch without a number is on
	if digits != "" {
		value = number(digits)
	}
	r.chooseDestination(word, value)
	if r.group.destination != toNowhere {
		r.set(word, value)
	}
	if r.group.destination == toBody {
		r.layOut(word, value)
	}
}

func (r *rtfReader) controlSign(sign string) {
	switch sign {
	case "'":
		code, err := strconv.ParseUint(string(r.take(2)), 16, 8)
		if err != nil {
			r.err = errDamaged
		}
		r.character(byte(code))
	case `\`, "{", "}":
		r.character(sign[0])
	case "\n", "\r":
		if r.group.destination == toBody {
			r.layOut("par", 0)
		}
	case "~":
		r.write(" ")
	case "_":
		r.write("-")
	case "*": // a destination that may be ignored
		if !bytes.HasPrefix(r.rest, []byte(`\fldinst`)) {
			r.group.destination = toNowhere
		}
	}
}

func (r *rtfReader) chooseDestination(word string, value int) {
	switch word {
	case "bin":
		r.take(value)
	case "pict", "object", "shp", "do", "NeXTGraphic", "mmath":
		r.hasPicture = true
		r.group.destination = toNowhere
	case "colortbl", "stylesheet", "info", "footnote", "nonesttables", "header", "headerl", "headerr", "headerf",
		"footer", "footerl", "footerr", "footerf":
		r.group.destination = toNowhere
	case "fonttbl":
		r.group.destination = toFontTable
	case "fldinst":
		if r.group.destination == toBody {
			r.group.destination = toField
		}
	}
}

func (r *rtfReader) set(word string, value int) {
	switch word {
	case "ansicpg":
		r.codePage = value
	case "f":
		r.group.font = value
	case "fcharset":
		r.fonts[r.group.font] = rtfFont{codePage: charsetPages[value]}
	case "uc":
		r.group.fallback = value
	case "super", "up":
		r.group.raised = value > 0
	case "sub", "nosupersub":
		r.group.raised = false
	case "v":
		r.group.hidden = value != 0
	case "strike", "striked":
		r.group.struck = value != 0
	case "deleted":
		r.group.deleted = value != 0
	case "intbl", "trowd":
		r.group.inTable = true
	case "plain":
		r.group = rtfGroup{destination: r.group.destination, fallback: r.group.fallback, inTable: r.group.inTable}
	}
}

var rtfSigns = map[string]string{
	"tab": "\t", "emdash": "—", "endash": "–", "bullet": "•", "lquote": "‘", "rquote": "’",
	"ldblquote": "“", "rdblquote": "”", "emspace": " ", "enspace": " ",
}

func (r *rtfReader) layOut(word string, value int) {
	switch word {
	case "u":
		r.unicode(rune(uint16(value)))
	case "pard":
		r.group.inTable = false
		r.heading = 0
	case "outlinelevel":
		if value < maxHeading {
			r.heading = value + 1
		}
	case "par", "line", "page", "sect":
		if r.heading > 0 {
			r.out.EndHeading(r.heading)
		} else {
			r.write("\n")
		}
	case "cell", "nestcell":
		r.out.EnterCell()
		r.out.EndCell()
	case "row":
		r.out.EndRow()
		r.group.inTable = false
	default:
		if sign, known := rtfSigns[word]; known {
			r.write(sign)
		}
	}
}

func (r *rtfReader) unicode(unit rune) {
	r.toSkip = r.group.fallback
	if utf16.IsSurrogate(unit) && r.highHalf == 0 {
		r.highHalf = unit
		return
	}
	if utf16.IsSurrogate(unit) {
		unit = utf16.DecodeRune(r.highHalf, unit)
	}
	r.highHalf = 0
	r.write(inFont(r.fonts[r.group.font].name, string(unit)))
}
