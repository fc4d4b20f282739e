package document

import (
	"archive/zip"
	"bytes"
	"errors"
	"strings"
	"testing"
)

// zipOf returns a zip of names and contents, given in turn.
func zipOf(t testing.TB, parts ...string) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(parts); i += 2 {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: parts[i], Method: zip.Store})
		if err != nil {
			t.Fatal(err)
		}
		if _, err := entry.Write([]byte(parts[i+1])); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func docx(t testing.TB, body string) []byte {
	return zipOf(t, "word/document.xml", "<document><body>"+body+"</body></document>",
		"word/styles.xml", `<styles><style styleId="H"><name val="heading 2"/></style></styles>`,
		"word/numbering.xml", `<numbering><abstractNum abstractNumId="0">
			<lvl ilvl="0"><start val="1"/><numFmt val="decimal"/><lvlText val="%1."/></lvl>
			<lvl ilvl="1"><start val="1"/><numFmt val="lowerLetter"/><lvlText val="(%2)"/></lvl></abstractNum>
			<num numId="1"><abstractNumId val="0"/></num></numbering>`)
}

func xlsx(t testing.TB, sheets ...string) []byte {
	parts := []string{
		"xl/workbook.xml", "<workbook/>",
		"xl/sharedStrings.xml", "<sst><si><t>start: p</t></si><si><r><t>q</t></r><r><t>1</t></r></si></sst>",
		"xl/styles.xml", `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
	}
	for i, rows := range sheets {
		name := "xl/worksheets/sheet" + string(rune('1'+i)) + ".xml"
		parts = append(parts, name, "<worksheet><sheetData>"+rows+"</sheetData></worksheet>")
	}
	return zipOf(t, parts...)
}

func odt(t testing.TB, body string) []byte {
	return zipOf(t, "content.xml", `<document-content><automatic-styles><style name="up">`+
		`<text-properties text-position="super 58%"/></style></automatic-styles>`+
		"<body><text>"+body+"</text></body></document-content>")
}

func run(look, text string) string { return "<r><rPr>" + look + "</rPr><t>" + text + "</t></r>" }

func item(level, text string) string {
	return `<p><pPr><numPr><ilvl val="` + level + `"/><numId val="1"/></numPr></pPr>` + run("", text) + "</p>"
}

const (
	raised    = `<vertAlign val="superscript"/>`
	sheetRows = `<row><c r="B1" t="s"><v>0</v></c></row><row><c r="C2"><v>0</v></c><c r="D2"><v>1</v></c></row>` +
		`<row><c r="B3" t="inlineStr"><is><t>p</t></is></c><c r="D3" t="s"><v>1</v></c></row>`
	rtfHead = `{\rtf1\ansi\ansicpg1252{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset161 Arial;}` +
		`{\f2\fcharset2{\*\panose 05}Symbol;}}{\*\generator x;}\f0 `
)

var wordBodies = map[string]string{
	`<p><pPr><pStyle val="H"/></pPr>` + run("", "Problem 2") + "</p>":                                     "## Problem 2",
	item("0", "a") + item("1", "b") + item("1", "c") + item("0", "d") + item("1", "e"):                    "1. a\n(a) b\n(b) c\n2. d\n(a) e",
	"<p>" + run("", "a") + run(raised, "1") + run(raised, "0") + run("", "b") + run(raised, "*") + "</p>": "a^{10}b*",
	"<p><del>" + run("", "x") + "</del><ins>" + run("", "y") + "</ins>" + run("<strike/>", "z") + "</p>":  "y",
	"<p>" + run(`<rFonts ascii="Symbol"/>`, "e,0") + `<r><sym font="Wingdings" char="F0E0"/></r></p>`:     "ε,0→",
	"<tbl><tr><tc><p/></tc><tc><p>" + run("", "a") + "</p><p>" + run("", "b") + "</p></tc></tr></tbl>":    "|  | a b |",
	"<p><oMath><sSup><e><d><e><r><t>0∪1</t></r></e></d></e><sup><r><t>*</t></r></sup></sSup></oMath></p>": "(0∪1)*",
	`<p><oMath><d><dPr><begChr val="{"/><endChr val="}"/></dPr><e><sSub><e><r><t>q</t></r></e>` +
		"<sub><r><t>0</t></r></sub></sSub></e></d></oMath></p>": "{q0}",
	"<p><oMath><bar><e><r><t>a</t></r></e></bar></oMath></p>": `\overline{a}`,
}

var rtfBodies = map[string]string{
	"a\\\nb\\par \\{c\\}":                                                         "a\nb\n{c}",
	`\u949?\uc0\u8594 x\uc2\u955\'83\'c9y`:                                        "ε→xλy",
	`\'e9{\f1\'e5}{\f2 e\'ae}`:                                                    "éεε→",
	`q{\sub 0}a\super 12\nosupersub b{\deleted x}{\v y}`:                          "q0a^{12}b",
	`\trowd\pard\intbl\cell a\cell\row\pard\intbl p\cell q\par r\cell\row\pard z`: "|  | a |\n| p | q r |\nz",
	`p{\field{\*\fldinst SYMBOL 224 \\f "Wingdings" \\s 12}{\fldrslt}}q`:          "p→q",
}

func checkText(t *testing.T, data []byte, want string) {
	t.Helper()
	doc, err := Open(data)
	if err != nil || doc.Source != want || doc.HasPicture {
		t.Errorf("got %+v, %v; want %q", doc, err, want)
	}
}

func TestOpen(t *testing.T) {
	for body, want := range wordBodies {
		checkText(t, docx(t, body), want)
	}
	for body, want := range rtfBodies {
		checkText(t, []byte(rtfHead+body+"}"), want)
	}
	checkText(t, xlsx(t, "", sheetRows), "start: p\n|  | 0 | 1 |\n| p |  | q1 |")
	checkText(t, odt(t, `<h outline-level="1">One</h><p>a<span style-name="up">2</span><s/>b</p>`), "# One\na^2 b")
}

func TestPicturesAreNoticed(t *testing.T) {
	for i, data := range [][]byte{
		docx(t, "<p><r><drawing/></r></p>"),
		odt(t, "<p><frame/></p>"),
		[]byte(rtfHead + `{\*\shppict{\pict\bin2 }}00}}}`),
	} {
		if doc, err := Open(data); err != nil || !doc.HasPicture || doc.Source != "" {
			t.Errorf("document %d: got %+v, %v", i, doc, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for cause, data := range map[string][]byte{
		"more than one sheet": xlsx(t, sheetRows, sheetRows),
		"holds a date":        xlsx(t, `<row><c r="A1" s="1"><v>45293</v></c></row>`),
		"nests":               docx(t, strings.Repeat("<p>", maxDepth+1)),
		"deep":                []byte(rtfHead + strings.Repeat("{", maxDepth+1)),
		"unpacks":             docx(t, strings.Repeat(" ", maxInflated)),
		"damaged":             []byte(rtfHead + "a"),
		"code page 932":       []byte(`{\rtf1\ansicpg932 \'83}`),
	} {
		if _, err := Open(data); !errors.Is(err, ErrByHand) || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func TestEveryCodeOfAFontHasASign(t *testing.T) {
	for name, font := range symbolFonts {
		if len([]rune(font.codes)) != len([]rune(font.signs)) {
			t.Errorf("the codes and signs of %s differ in number", name)
		}
	}
}

func FuzzOpen(f *testing.F) {
	for body := range wordBodies {
		f.Add(body)
	}
	for body := range rtfBodies {
		f.Add(body)
	}
	f.Add(sheetRows)
	f.Fuzz(func(t *testing.T, body string) {
		for _, data := range [][]byte{docx(t, body), xlsx(t, body), odt(t, body), []byte(rtfHead + body + "}")} {
			doc, err := Open(data)
			if err != nil && !errors.Is(err, ErrByHand) || err == nil && doc.Kind == Plain {
				t.Errorf("got %+v, %v", doc, err)
			}
		}
	})
}
