package jflap

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// scanXML reads the plain XML that JFLAP writes, over ten times as fast as
// encoding/xml and without copying it. At anything else, well-formed or not, it
// returns false, and the caller starts again with [decodeXML]. A fuzz test
// holds the two to the same events on whatever this accepts.
func scanXML(source string, h xmlHandler) bool {
	var open [text.MaxNesting]string
	var attrs [maxScannedAttrs]xmlAttr
	depth := 0
	i := declarationLength(source)
	for {
		begin := i
		for i < len(source) && xmlBytes[source[i]]&plainByte != 0 {
			i++
		}
		if i > begin && depth > 0 {
			h.text(source[begin:i])
		}
		if i+2 >= len(source) {
			return i == len(source) && depth == 0
		}
		if source[i] != '<' {
			chars, n := specialText(source[i:])
			i += n
			if n == 0 {
				return false
			}
			if depth > 0 {
				h.text(chars)
			}
			continue
		}
		switch source[i+1] {
		case '/':
			if depth == 0 {
				return false
			}
			depth--
			end := i + 2 + len(open[depth])
			if end >= len(source) || source[end] != '>' || source[i+2:end] != open[depth] {
				return false
			}
			h.close()
			i = end + 1
		case '!':
			n := strings.Index(source[min(i+4, len(source)):], "--")
			if n < 0 || !strings.HasPrefix(source[i:], "<!--") || !strings.HasPrefix(source[i+4+n:], "-->") {
				return false
			}
			i += 4 + n + 3
		default:
			end := nameEnd(source, i+1)
			if end == i+1 || depth == text.MaxNesting {
				return false
			}
			name := source[i+1 : end]
			count := 0
			if end < len(source) && source[end] != '>' {
				end, count = scanAttrs(source, end, &attrs)
			}
			switch {
			case end < len(source) && source[end] == '>':
				h.open(name, attrs[:count], i)
				open[depth] = name
				depth++
				i = end + 1
			case strings.HasPrefix(source[end:], "/>"):
				h.open(name, attrs[:count], i)
				h.close()
				i = end + 2
			default:
				return false
			}
		}
	}
}

// maxScannedAttrs is more than JFLAP ever writes.
const maxScannedAttrs = 4

// The classes of a byte.
const (
	plainByte = 1 << iota // stands for itself in text
	nameStart
	nameByte
)

var xmlBytes = func() (classes [256]uint8) {
	for b := range classes {
		// ] may start "]]>", and 0xef a character that XML forbids.
		if b >= ' ' && b != '<' && b != '&' && b != ']' && b != 0xef || b == '\t' || b == '\n' {
			classes[b] |= plainByte
		}
		if lower := b | 0x20; 'a' <= lower && lower <= 'z' || b == '_' {
			classes[b] |= nameStart | nameByte
		} else if '0' <= b && b <= '9' || b == '-' || b == '.' {
			classes[b] |= nameByte
		}
	}
	return classes
}()

// usualDeclaration is JFLAP's own, which saves running the pattern.
const usualDeclaration = `<?xml version="1.0" encoding="UTF-8" standalone="no"?>`

var declaration = lazy.Regexp(`^<\?xml version="1\.0"( encoding="[\w-]+")?( standalone="(yes|no)")? ?\?>`)

func declarationLength(text string) int {
	if strings.HasPrefix(text, usualDeclaration) {
		return len(usualDeclaration)
	}
	return len(declaration().FindString(text[:min(len(text), 100)]))
}

func nameEnd(text string, i int) int {
	if i < len(text) && xmlBytes[text[i]]&nameStart != 0 {
		for i++; i < len(text) && xmlBytes[text[i]]&nameByte != 0; {
			i++
		}
	}
	return i
}

// scanAttrs reads attributes with plain values in double quotes, and returns
// where it stopped.
func scanAttrs(text string, i int, attrs *[maxScannedAttrs]xmlAttr) (end, count int) {
	for ; i < len(text) && text[i] == ' '; count++ {
		i++
		equals := nameEnd(text, i)
		if equals == i || count == len(attrs) || !strings.HasPrefix(text[equals:], `="`) {
			break
		}
		end := equals + 2
		for end < len(text) && text[end] != '"' && xmlBytes[text[end]]&plainByte != 0 {
			end++
		}
		if end == len(text) || text[end] != '"' {
			break
		}
		attrs[count] = xmlAttr{name: text[i:equals], value: text[equals+2 : end]}
		i = end + 1
	}
	return i, count
}

// specialText reads an entity, or a character that is not a plain byte. It
// returns the length 0 if that is not allowed.
func specialText(text string) (chars string, n int) {
	if text[0] != '&' {
		r, n := utf8.DecodeRuneInString(text)
		if r < ' ' || r >= 0xfffd && r <= 0xffff || strings.HasPrefix(text, "]]>") {
			return "", 0
		}
		return text[:n], n
	}
	entity, _, closed := strings.Cut(text[1:min(len(text), 10)], ";")
	switch entity {
	case "#13": // at the end of every line that JFLAP writes on Windows
		chars = "\r"
	case "lt":
		chars = "<"
	case "gt":
		chars = ">"
	case "amp":
		chars = "&"
	case "quot":
		chars = `"`
	default:
		digits, numeric := strings.CutPrefix(entity, "#")
		code, err := strconv.ParseUint(digits, 10, 16)
		if numeric && err == nil && code >= ' ' && code < 0xd800 {
			chars = string(rune(code))
		}
	}
	if chars == "" || !closed {
		return "", 0
	}
	return chars, len(entity) + 2
}
