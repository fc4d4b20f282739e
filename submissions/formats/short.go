package formats

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// readShort reads a word, number or phrase. What looks like dress may belong to
// it, so it gives the answer with less and less taken off.
func readShort(source string, p *grader.Problem, a *grader.Answer) error {
	lines := dress.Lines(source, nil)
	if len(lines) == 0 { // it is nothing but signs of markup
		a.Phrases = []string{text.Excerpt(source)}
		return nil
	}
	isBeside := func(l dress.Line) bool { return l.Text == "" || l.IsHeader() || restates(l.Text, p) }
	if own := slices.DeleteFunc(slices.Clone(lines), isBeside); len(own) > 0 {
		lines = own
	}
	typed := strings.Split(source, "\n")
	var bare, undressed, plain, asTyped []string
	for _, l := range lines {
		bare = append(bare, withoutLead(l.Text, p))
		undressed = append(undressed, l.Text)
		plain = append(plain, l.Plain)
		asTyped = append(asTyped, typed[l.Number-1])
	}
	for _, reading := range [][]string{bare, undressed, plain, asTyped} {
		a.Phrases = append(a.Phrases, text.Excerpt(strings.Join(reading, " ")))
	}
	a.Phrases = slices.Compact(a.Phrases)
	if l := lines[0]; len(lines) == 1 && mayBeSigned(l) {
		a.Alternatives = append(a.Alternatives, grader.Alternative{
			Answer: grader.Answer{Phrases: []string{l.Marker + l.Text}},
			Doubt:  doubt.UnclearListPart{Line: l.Number, Quoted: text.Quote(l.Marker)},
		})
	}
	return nil
}

// mayBeSigned reports whether the bullet of a line may be a sign before a number, as in "> 3".
func mayBeSigned(l dress.Line) bool {
	return (l.Marker == ">" || l.Marker == "-") && strings.IndexFunc(l.Text, unicode.IsDigit) == 0
}

// restates reports whether line is the prompt of p, or a heading that names p.
func restates(line string, p *grader.Problem) bool {
	key := text.IDKey(line)
	for _, title := range []string{"problem", "question", "exercise"} {
		if key == title+text.IDKey(p.ID) {
			return true
		}
	}
	isLabel := key == text.IDKey(p.ID) && strings.HasSuffix(line, ":")
	return isLabel || key != "" && key == text.IDKey(p.Prompt)
}

// withoutLead takes off the prompt or the problem's id before an answer, and italics around it.
func withoutLead(line string, p *grader.Problem) string {
	line = strings.TrimPrefix(line, p.Prompt)
	if label, rest, found := strings.Cut(line, ":"); found && restates(label+":", p) {
		line = rest
	}
	line = dress.Undress(text.Line{Text: line}, nil).Text
	for _, sign := range []string{"*", "_"} {
		if len(line) > 2 && strings.HasPrefix(line, sign) && strings.HasSuffix(line, sign) {
			return strings.Trim(line, sign)
		}
	}
	return line
}
