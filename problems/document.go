package problems

import (
	"errors"
	"fmt"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/fsagrade/fsagrade/submissions/formats"
)

// A table is a TOML table whose values are decoded one by one, so that each
// fault is found, and is blamed on the right problem.
type table map[string]toml.Primitive

// A document is a parsed spec.
type document struct {
	meta  toml.MetaData
	top   table
	lines map[lineKey]int
}

// A section is a table of the spec: the top, a problem, or one of its mistakes.
// Both count from 1.
type section struct{ problem, mistake int }

// wholeTable stands in place of a key's name for the table itself.
const wholeTable = ""

// A lineKey is a key in a section, or its heading.
type lineKey struct {
	section section
	key     string
}

func parseDocument(data []byte) (*document, error) {
	text, err := formats.Decode(data)
	if errors.Is(err, formats.ErrByHand) || errors.Is(err, formats.ErrUnknown) {
		return nil, errors.New("this is not a text file; name the assignment's TOML file first")
	}
	if err != nil {
		return nil, err
	}
	return formats.StraightenedOnFailure(text, parseTOML)
}

func parseTOML(text string) (*document, error) {
	d := &document{}
	err := d.scan(text)
	if err == nil {
		d.meta, err = toml.Decode(text, &d.top)
	}
	if syntax, ok := errors.AsType[toml.ParseError](err); ok {
		cure := "correct the TOML"
		if strings.Contains(syntax.Message, "escape") {
			cure = "put an expression with backslashes in 'single quotes'"
		}
		return nil, fmt.Errorf("line %d: %s; %s", syntax.Position.Line, syntax.Message, cure)
	}
	return d, err
}

// maxKeyLine bounds how far into a line a heading or a key is looked for, which keeps the scan linear.
const maxKeyLine = 80

// scan does two things that the TOML library does not. It notes the line of
// each key, and it refuses deep nesting, on which the library needs quadratic
// memory or overflows its stack.
func (d *document) scan(text string) error {
	d.lines = map[lineKey]int{}
	line := 1
	var lineStart int
	var depth int // of brackets and braces
	var dots int  // in the current key, where each nests a table
	var in section
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\n':
			line++
			lineStart = i + 1
			dots = 0
		case '#':
			comment, _, _ := strings.Cut(text[i:], "\n")
			i += len(comment) - 1
		case '"', '\'':
			n := stringLength(text[i:])
			line += strings.Count(text[i:i+n], "\n")
			i += n - 1
		case '[', '{':
			depth++
		case ']', '}':
			depth = max(depth-1, 0)
			if depth == 0 && i-lineStart < maxKeyLine {
				in = d.noteHeading(in, text[lineStart:i+1], line)
			}
		case '.':
			dots++
		case ',':
			dots = 0
		case '=':
			if depth == 0 && i-lineStart < maxKeyLine {
				d.noteKey(in, text[lineStart:i], line)
			}
		}
		if depth+dots > formats.MaxNesting {
			return fmt.Errorf("line %d: tables and arrays are nested more than %d deep; flatten them",
				line, formats.MaxNesting)
		}
	}
	return nil
}

// noteHeading returns the section that text starts, or in if it starts none.
func (d *document) noteHeading(in section, text string, line int) section {
	withoutBlanks := strings.Join(strings.Fields(text), "")
	switch normalKey(withoutBlanks) {
	case "[[problem]]":
		in = section{problem: in.problem + 1}
	case "[[problem.mistake]]":
		in.mistake++
	default:
		return in
	}
	d.lines[lineKey{section: in, key: wholeTable}] = line
	return in
}

// noteKey records the first line on which a key stands in a section.
func (d *document) noteKey(in section, text string, line int) {
	k := lineKey{section: in, key: normalKey(strings.TrimSpace(text))}
	if d.lines[k] == 0 {
		d.lines[k] = line
	}
}

// stringLength returns the length of the TOML string that text starts with.
func stringLength(text string) int {
	closer := text[:1]
	if triple := strings.Repeat(closer, 3); strings.HasPrefix(text, triple) {
		closer = triple
	}
	for i := len(closer); i < len(text); i++ {
		switch {
		case text[i] == '\\' && text[0] == '"':
			i++
		case text[i] == '\n' && len(closer) == 1:
			return i
		case strings.HasPrefix(text[i:], closer):
			end := i + len(closer)
			for len(closer) == 3 && end < len(text) && end < i+5 && text[end] == text[0] {
				end++ // a quote or two may stand just inside the closing three
			}
			return end
		}
	}
	return len(text)
}

// line returns the line of a key in its section, or else of its default at the
// top, or else of the section's heading. It returns 0 if there is none.
func (d *document) line(in section, key string) int {
	candidates := []lineKey{
		{section: in, key: normalKey(key)},
		{section: section{}, key: normalKey(key)},
		{section: in, key: wholeTable},
	}
	for _, k := range candidates {
		if line := d.lines[k]; line > 0 {
			return line
		}
	}
	return 0
}

func normalKey(key string) string { return strings.ToLower(key) }

// stringAt returns the string under key, or "".
func (d *document) stringAt(t table, key string) string {
	var text string
	if value, ok := t[key]; ok && d.meta.PrimitiveDecode(value, &text) == nil {
		return text
	}
	return ""
}
