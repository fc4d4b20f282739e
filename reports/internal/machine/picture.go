package machine

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/diagram"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// This file decides what text a picture of a machine shows.

const (
	// A label is broken into lines of about labelColumns, and cut after labelLines.
	labelColumns = 14
	labelLines   = 6

	// pictureChars is where one name or word in a picture is cut.
	pictureChars = 30

	// leastRange is the shortest run of symbols that is written as a range.
	leastRange = 5
)

// picture lays m out, or returns nil if it is too large to draw.
func picture(m *automata.Machine) *diagram.Diagram {
	if !diagram.Fits(len(m.States), 0) {
		return nil
	}
	edges := edgesOf(m)
	if !diagram.Fits(len(m.States), len(edges)) {
		return nil
	}
	var names, captions []string
	for _, state := range m.States {
		names = append(names, pictureText(state.Name))
		captions = append(captions, pictureText(state.Label))
	}
	var links []diagram.Link
	for _, e := range edges {
		links = append(links, diagram.Link{From: e.from, To: e.to, Label: wrapLabel(e.shown(m.Alphabet))})
	}
	return diagram.Draw(m, names, captions, links)
}

// positions returns where each state goes, in a machine of any size.
func positions(m *automata.Machine) []diagram.Point {
	if m.Placed {
		return diagram.Positions(m)
	}
	d := picture(m)
	if d == nil {
		return diagram.Positions(m)
	}
	var points []diagram.Point
	for _, node := range d.Nodes {
		points = append(points, node.Centre)
	}
	return points
}

func pictureText(text string) string { return display.Clip(display.Plain(text), pictureChars) }

// shown returns the words of an edge for a reader, with runs such as a–z joined.
func (e edge) shown(alphabet *automata.Alphabet) []string {
	var items []string
	for i := 0; i < len(e.words); i++ {
		last := i
		for last+1 < len(e.words) && areNeighbours(alphabet.Spell(e.words[last]), alphabet.Spell(e.words[last+1])) {
			last++
		}
		text := alphabet.Show(e.words[i])
		if last-i+1 >= leastRange {
			text += "–" + alphabet.Show(e.words[last])
			i = last
		} else if strings.Contains(text, ",") && text[0] != '"' {
			text = `"` + text + `"`
		}
		items = append(items, pictureText(text))
	}
	return items
}

// areNeighbours reports whether a and b are single letters or digits, and b comes right after a.
func areNeighbours(a, b string) bool {
	first, second := []rune(a), []rune(b)
	if len(first) != 1 || len(second) != 1 {
		return false
	}
	return isWordChar(first[0]) && isWordChar(second[0]) && second[0] == first[0]+1
}

func wrapLabel(items []string) []string {
	lines := []string{items[0]}
	for _, item := range items[1:] {
		last := &lines[len(lines)-1]
		*last += ","
		switch {
		case utf8.RuneCountInString(*last+item) <= labelColumns:
			*last += item
		case len(lines) == labelLines:
			*last += "…"
			return lines
		default:
			lines = append(lines, item)
		}
	}
	return lines
}

// subscript splits a name such as q12 into its letter and its number.
func subscript(name string) (base, index string, ok bool) {
	base = strings.TrimRight(name, "0123456789")
	return base, name[len(base):], len(base) == 1 && base != name && unicode.IsLetter(rune(base[0]))
}
