package formats

import (
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// Word lists are lines such as:
//
//	in: 00, 100
//	out: ε, 1

func readWordLists(text string, p *grader.Problem, a *grader.Answer) error {
	a.Words = &grader.WordLists{}
	// Blanks separate words, unless they separate the symbols of one.
	spaced := p.Alphabet.Lookup(" ") != nil || strings.Contains(p.Alphabet.Spell(automata.Word{0, 0}), " ")
	separates := func(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) && !spaced }
	for l := range contentLines(text) {
		heading, body, found := strings.Cut(l.text, ":")
		heading = strings.TrimSuffix(strings.ToLower(strings.Join(strings.Fields(heading), " ")), " the language")
		in, known := parseVerdict(heading)
		if heading == "in" || heading == "out" || heading == "not in" || heading == "outside" {
			in, known = heading == "in", true
		}
		if !found || !known {
			return errorAt(l.number, `the line must start with "in:" or "out:", or with # for a comment`)
		}
		for _, item := range fields(body, false, separates) {
			item, _ = unquote(item)
			w, err := p.Alphabet.Parse(item)
			switch {
			case len(item) > maxLabelBytes:
				return errorAt(l.number, "a word is longer than %d bytes; give a shorter one", maxLabelBytes)
			case err != nil:
				return errorAt(l.number, "in the word %s, %v; use only its symbols, and write ε for the empty word", quote(item), err)
			case in:
				a.Words.In = append(a.Words.In, w)
			default:
				a.Words.Out = append(a.Words.Out, w)
			}
		}
	}
	if len(a.Words.In)+len(a.Words.Out) == 0 {
		return ErrStub
	}
	return nil
}
