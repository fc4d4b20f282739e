package formats

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEveryFormatInEveryEncoding(t *testing.T) {
	texts := []string{
		`<?xml version="1.0" encoding="UTF-8"?>
<structure><type>fa</type><state id="0" name="p"><initial/></state><state id="1" name="q"/><state id="2" name="r"><final/></state>
<transition><from>0</from><to>0</to><read>a,b</read></transition><transition><from>0</from><to>1</to><read>a</read></transition>
<transition><from>1</from><to>2</to></transition></structure>`,
		"start: p\naccept: r\np a,b -> p\np a -> q\nq ε -> r",
		"δ a b ε\n-> p {p,q} p ∅\nq ∅ ∅ r\n* r ∅ ∅ ∅",
		"state,a,b,eps\n->p,\"p,q\",p,\nq,,,r\n*r,,,",
		"state\ta\tb\teps\n->p\tp,q\tp\t\nq\t\t\tr\n*r\t\t\t",
		"| | a | b | ε |\n|--|--|--|--|\n| ->p | p, q | p | |\n| q | | | r |\n| *r | | | |",
		dotSamples[0].text, tikzSamples[0].text, wallace, automatarium, simulator, automataLib,
	}
	in := func(e encoding.Encoding) func(string) string {
		return func(text string) string {
			encoded, err := e.NewEncoder().String(text)
			if err != nil {
				t.Fatal(err)
			}
			return encoded
		}
	}
	replacing := func(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }
	for name, save := range map[string]func(string) string{
		"as it is":       replacing(),
		"marked UTF-8":   in(unicode.UTF8BOM),
		"UTF-16LE":       in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":       in(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"unmarked":       in(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"UTF-32":         in(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"CRLF":           replacing("\n", "\r\n"),
		"CR":             replacing("\n", "\r"),
		"empty rows":     replacing("\n", "\n\n"),
		"no-break":       replacing(" ", "\u00a0"),
		"word processor": replacing(`"`, "”", "->", "→"),
		"Windows-1252": func(text string) string {
			plain := replacing(" ", "\u00a0", "ε", "eps", "δ", "state", "∅", "-", `, "ϵ": []`, "", "ϵ", "")(text)
			return in(charmap.Windows1252)(plain)
		},
	} {
		t.Run(name, func(t *testing.T) {
			for _, text := range texts {
				expect(t, []sample{{"a b", save(text), endsInA}})
			}
		})
	}
}

func TestWhatIsNotText(t *testing.T) {
	expect(t, []sample{
		{"", "%PDF-1.7\n", "error: a PDF file, which fsagrade cannot read: it needs grading by hand"},
		{"", "\x00\x00\x00\x18ftypheic", "error: a photo"},
		{"", `{\rtf1\ansi`, "error: a Word file"},
		{"", "<?xml version='1.0'?>\n<svg/>", "error: a picture"},
		{"", "\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00", "error: not text"},
		{"", "start: p\naccept: p\np \xff → p", "error: line 3: a character is damaged"},
		{"a", "start: p\naccept: p\np \xe5 -> p", "error: was read as Windows-1252"},
		{"", edited(jflap("\xe1"), "UTF-8", "ISO-8859-7"), ">p *q; p-α-q"},
	})
	if reading, _ := Read([]byte("start: p\naccept: p\np \xe5 -> p"), Options{}); len(reading.Notes) != 1 {
		t.Errorf("an assumed code page got the notes %q", reading.Notes)
	}
}
