package typed

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// This file takes the marks of start and accepting states off their names.

type marks struct{ start, accept bool }

func (m marks) plus(other marks) marks {
	return marks{start: m.start || other.start, accept: m.accept || other.accept}
}

// raisedStar matches LaTeX's star before a name, as in {}^*q.
var raisedStar = lazy.Regexp(`^([-> ]*)(?:\{\})?\^(?:\*|\{\*\}) *([^ (])`)

// cutMarks takes off the marks that cannot be part of a name: arrows, stars and words such as (final).
func cutMarks(cell string) (name string, found marks) {
	if !strings.ContainsAny(cell, "><*↔←( ") {
		return cell, marks{}
	}
	if strings.Contains(cell, "^") {
		cell = raisedStar().ReplaceAllString(cell, "${1}*${2}")
	}
	name = strings.TrimLeft(cell, "-=><*↔← ")
	signs := cell[:len(cell)-len(name)]
	if !strings.ContainsAny(signs, ">*↔←") && !strings.Contains(signs, "<-") {
		name = cell
		signs = ""
	}
	found.start = strings.ContainsAny(signs, ">↔")
	found.accept = strings.ContainsAny(signs, "*↔←") || strings.Contains(signs, "<-")
	if open := strings.LastIndexByte(name, '('); open > 0 && isMarkRemark(name[open:]) {
		said, _ := parseMarkWords(name[open:])
		found = found.plus(said)
		name = strings.TrimSpace(name[:open])
	}
	if before, isFinal := strings.CutSuffix(name, " (F)"); isFinal {
		name = before
		found.accept = true
	}
	if before, isStart := strings.CutSuffix(name, " (S)"); isStart && !isSet(before) {
		name = before
		found.start = true
	}
	if word, rest, spaced := strings.Cut(name, " "); spaced && !spelling.Is(spelling.TableWord, rest) {
		if said, ok := parseMarkWords(word); ok && said != (marks{}) {
			found = found.plus(said)
			name = strings.TrimSpace(rest)
		}
	}
	if before, starred := strings.CutSuffix(name, "*"); starred && before != "" && !strings.Contains(signs, "*") {
		name = strings.TrimSuffix(strings.TrimSpace(before), "^")
		found.accept = true
	}
	return name, found
}

// cutWeakMarks takes off the marks that could be part of a name: - for the
// start, and + or a circle for acceptance.
func cutWeakMarks(cell string) (name string, found marks) {
	name = strings.Trim(cell, "+-± ")
	if name == "" {
		return cell, marks{}
	}
	signs := strings.Replace(cell, name, "", 1)
	found.start = strings.ContainsAny(signs, "-±")
	found.accept = strings.ContainsAny(signs, "+±")
	if inside := withoutParentheses(withoutParentheses(name)); inside != name && len(text.ListItems(inside, true)) == 1 {
		name = inside
		found.accept = true
	}
	return name, found
}

// isMarkWord recognises "start" and "final".
func isMarkWord(word string) bool {
	said := keywordOf(word)
	return said == startKeyword || said == acceptKeyword
}

// isMarkRemark recognises "(final)" and "(start, accept)".
func isMarkRemark(written string) bool {
	if withoutParentheses(written) == written {
		return false
	}
	_, ok := parseMarkWords(written)
	return ok
}

// parseMarkWords reads "start", "final state" or "(start, accept)". "reject" is read, and marks nothing.
func parseMarkWords(written string) (found marks, ok bool) {
	for _, t := range token.Scan(written) {
		word := keywordOf(t.Text)
		switch {
		case word == startKeyword || t.Kind == token.Arrow:
			found.start = true
		case word == acceptKeyword || t.Is("*"):
			found.accept = true
		case spelling.Is(spelling.Rejected, t.Text) || spelling.Is(spelling.Trap, t.Text):
		case t.Is("state") || t.Is("and") || t.Kind == token.Sign && strings.Contains("(),/&", t.Text):
			continue
		default:
			return marks{}, false
		}
		ok = true
	}
	return found, ok
}

// parseFlag reads a cell of a column such as "accepting".
func parseFlag(cell string) (set, ok bool) {
	if spelling.Is(spelling.Yes, cell) {
		return true, true
	}
	return false, cell == "" || spelling.Is(spelling.No, cell)
}

func withoutParentheses(written string) string { return withoutBrackets(written, '(') }
func withoutBraces(written string) string      { return withoutBrackets(written, '{') }

func withoutBrackets(written string, open byte) string {
	if len(written) > 1 && written[0] == open && text.BracketedLength(written) == len(written) {
		return strings.TrimSpace(written[1 : len(written)-1])
	}
	return written
}
