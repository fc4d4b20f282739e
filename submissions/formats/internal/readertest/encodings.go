package readertest

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// InEveryEncoding checks that each text reads as [EndsInA], however it is saved.
func InEveryEncoding(t *testing.T, texts ...string) {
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
				Expect(t, []Sample{{Alphabet: "a b", Text: save(text), Want: EndsInA}})
			}
		})
	}
}
