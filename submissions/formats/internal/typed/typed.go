// Package typed reads what a student types: machines as moves, tables or formal
// descriptions, and regular expressions, traces and word lists.
package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A machine is read in two steps. Its lines are sorted into a description, and a
// draft is built from that, once more for each ambiguity that was met. Each step
// is repeated a fixed number of times at most, so the time is linear.

// IsMachine reports whether source has a directive, is mostly moves, or is a table.
func IsMachine(source string) bool {
	moves := 0
	others := 0
	loose := 0
	for l := range text.ContentLines(source) {
		written := undressLine(l, nil).Text
		if namesPart(written) || slices.ContainsFunc(new(description).splitLine(written), namesPart) {
			return true
		}
		if isLooseDirective(written) {
			loose++
		} else if isMove(written) {
			moves++
		} else {
			others++
		}
	}
	return moves > others || loose > 1 && moves+others > 0 || IsTable(source)
}

// namesPart recognises a tuple, and a directive for anything but the moves.
func namesPart(written string) bool {
	if _, isTuple := parseTuple(written); isTuple {
		return true
	}
	found := parseDirective(written)
	return len(found) > 0 && found[0].word != movesKeyword
}

// ReadMachine reads any mix of directives, moves, a legend and a table.
func ReadMachine(source string, opts draft.Options) (*draft.Draft, error) {
	d, err := describe(source, opts)
	if err != nil {
		return nil, err
	}
	t, err := d.build(noAmbiguity)
	if err != nil {
		return nil, err
	}
	for which, doubt := range t.met {
		if doubt == nil {
			continue
		}
		if other, err := d.build(ambiguity(which)); err == nil {
			t.AlternativeIfHigher(&other.Draft, doubt)
		}
	}
	t.doubtStrayState()
	for _, doubt := range d.doubts {
		t.Doubt(doubt)
	}
	return &t.Draft, nil
}

// IsTable looks for a row marked as a start or accepting state, a directive,
// or the corner of a header. Prose has none of these.
func IsTable(source string) bool {
	count := 0
	signed := false
	for l := range text.ContentLines(source) {
		plain := undressLine(l, nil).Plain
		if isRule(plain) {
			continue
		}
		count++
		first := strings.TrimLeft(plain, " \t|,;\"'\\")
		cells := text.ListItems(strings.ReplaceAll(first, "|", " "), false)
		signed = signed || HasDirective(l.Text) || strings.HasPrefix(first, "->") || strings.HasPrefix(first, "*->") ||
			len(cells) > 1 && isCorner(cells[0]) ||
			len(cells) > 2 && isTableWords(cells[0]) && isTableWords(cells[1]) ||
			count > 1 && len(cells) > 1 && startsWithMark(cells) ||
			strings.Contains(first, "->") && strings.ContainsAny(plain, "|\t,")
		if signed && count > 1 {
			return true
		}
	}
	return false
}

// startsWithMark tells a marked row from a bullet or bold text.
func startsWithMark(cells []string) bool {
	name, found := cutMarks(cells[0])
	if name != "" && !strings.HasPrefix(cells[0], "**") && found != (marks{}) {
		return true
	}
	_, weak := cutWeakMarks(name)
	return weak.start || slices.ContainsFunc(cells[1:2], isMarkRemark)
}
