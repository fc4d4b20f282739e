// Package text turns the bytes of a file into plain text, and cuts that into lines
// and lists. It also holds the limits and the refusals that all readers share.
package text

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/document"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// Decode turns a file into plain text, which shares no memory with data. It
// also reports whether it had to assume Windows-1252.
func Decode(data []byte) (text string, assumed bool, err error) {
	if err := document.Check(data); err != nil {
		return "", false, err
	}
	return DecodeMarkup(data)
}

// DecodeMarkup is [Decode] for a caller that can deal with a web page.
func DecodeMarkup(data []byte) (text string, assumed bool, err error) {
	if wide := wideEncoding(data); wide != nil {
		data, err = wide.NewDecoder().Bytes(data)
		if err != nil {
			return "", false, ErrorAt(0, "the text is damaged (%v); save the file again as UTF-8", err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", false, fmt.Errorf("the file is not text: %w", ErrUnknown)
	}
	ascii := isASCII(data)
	if !ascii && !utf8.Valid(data) {
		rest, marked := bytes.CutPrefix(data, []byte("\ufeff"))
		if marked || mostlyUTF8(data) {
			return "", false, ErrorAt(LineAt(string(rest), firstInvalid(rest)),
				"a character is damaged; type it again and save the file as UTF-8")
		}
		page := declaredCodePage(data)
		assumed = page == nil
		if assumed {
			page = charmap.Windows1252
		}
		data, _ = page.NewDecoder().Bytes(data) // a code page decodes every byte
	}
	text = withPlainLineEnds(string(data))
	if !ascii {
		text = norm.NFC.String(strings.Map(plainBlank, text))
	}
	return text, assumed, nil
}

func withPlainLineEnds(text string) string {
	if strings.IndexByte(text, '\r') >= 0 {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	const dosEndOfFile = "\x1a"
	return strings.TrimSuffix(text, dosEndOfFile)
}

// DecodeASCII is [DecodeMarkup] without a copy. It fails unless file is ASCII text.
func DecodeASCII(file string) (text string, ok bool) {
	var chunk [4 << 10]byte
	for rest := file; rest != ""; {
		size := copy(chunk[:], rest)
		if !isASCII(chunk[:size]) || bytes.IndexByte(chunk[:size], 0) >= 0 {
			return "", false
		}
		rest = rest[size:]
	}
	return withPlainLineEnds(file), true
}

// isASCII tests 32 bytes at a time, because every file passes through it.
func isASCII(data []byte) bool {
	var all uint64
	order := binary.LittleEndian
	for ; len(data) >= 32; data = data[32:] {
		all |= order.Uint64(data) | order.Uint64(data[8:]) | order.Uint64(data[16:]) | order.Uint64(data[24:])
	}
	for _, b := range data {
		all |= uint64(b)
	}
	return all&0x8080808080808080 == 0
}

// wideEncoding recognises UTF-16 and UTF-32.
func wideEncoding(data []byte) encoding.Encoding {
	mark := string(data[:min(len(data), 4)])
	switch {
	case mark == "\xff\xfe\x00\x00", mark == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(mark, "\xff\xfe"), strings.HasPrefix(mark, "\xfe\xff"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	}
	// Without a mark, the zero bytes of ASCII characters give UTF-16 away.
	head := data[:min(len(data), 256)]
	if bytes.IndexByte(head, 0) < 0 {
		return nil
	}
	var zeros [2]int // at even and at odd offsets
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	third := len(head) / 3
	switch {
	case zeros[1] >= third && zeros[0]*8 < zeros[1]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] >= third && zeros[1]*8 < zeros[0]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// mostlyUTF8 reports whether data holds a character of three or four bytes,
// which text in a code page all but never does by chance.
func mostlyUTF8(data []byte) bool {
	return bytes.ContainsFunc(data, func(r rune) bool { return r >= 0x800 && r != utf8.RuneError })
}

func firstInvalid(data []byte) int {
	return max(0, bytes.IndexRune(data, utf8.RuneError))
}

var declaredEncoding = lazy.Regexp(`^<\?xml[^>]*encoding=["']([\w-]+)`)

func declaredCodePage(data []byte) encoding.Encoding {
	squeeze := func(name string) string {
		return strings.NewReplacer("-", "", " ", "", "cp", "windows").Replace(strings.ToLower(name))
	}
	if match := declaredEncoding().FindSubmatch(data); match != nil {
		for _, page := range charmap.All {
			if table, ok := page.(*charmap.Charmap); ok && squeeze(table.String()) == squeeze(string(match[1])) {
				return table
			}
		}
	}
	return nil
}

// plainBlank drops an invisible character, and replaces an unusual blank or line break.
func plainBlank(r rune) rune {
	switch {
	case r == '\ufeff', r == '\u00ad', r == '\u2060', r == '\ufe0f', '\u200b' <= r && r <= '\u200f':
		return -1
	case r == '\u00a0', r == '\u202f', r == '\u205f', r == '\u3000', '\u2000' <= r && r <= '\u200a':
		return ' '
	case r == '\u0085', r == '\u2028', r == '\u2029':
		return '\n'
	}
	return r
}

// Straighten undoes what a word processor does to typed quotes, arrows and
// dashes. It is apart from [Decode] because a curly quote inside a quoted
// string is harmless, and a straight one would end the string.
func Straighten(text string) string {
	if utf8.RuneCountInString(text) == len(text) { // ASCII has none of them
		return text
	}
	return straightener.Replace(text)
}

var straightener = strings.NewReplacer(
	"“", `"`, "”", `"`, "„", `"`, "‘", "'", "’", "'", "′", "'",
	"→", "->", "⟶", "->", "➔", "->", "➜", "->", "➝", "->", "➞", "->", "⇒", "->", "⇨", "->", "⭢", "->", "🡪", "->", "🡺",
	"->",
	"↦", "->", "⟼", "->", "⟹", "->",
	"\uf0e0", "->", "\uf0e8", "->", "\uf0ae", "->", // Word's Wingdings and Symbol arrows
	"–", "-", "—", "-", "−", "-", "‑", "-", "‐", "-",
	"∗", "*", "＊", "*", "…", "...", "，", ",", "：", ":",
)

// StraightenedOnFailure parses text, and if that fails tries again without a
// word processor's quotes, arrows and dashes.
func StraightenedOnFailure[T any](text string, parse func(string) (T, error)) (T, error) {
	value, err := parse(text)
	if err == nil {
		return value, nil
	}
	if straight := Straighten(text); straight != text {
		if second, err := parse(straight); err == nil {
			return second, nil
		}
	}
	return value, err
}
