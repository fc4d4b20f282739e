package typed

import (
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// Word lists are lines such as:
//
//	in: 00, 100
//	out: ε, 1

func ReadWordLists(source string, p *grader.Problem, a *grader.Answer) error {
	a.Words = &grader.WordLists{}
	// Blanks separate words, unless they separate the symbols of one.
	spaced := p.Alphabet.Lookup(" ") != nil || strings.Contains(p.Alphabet.Spell(automata.Word{0, 0}), " ")
	separates := func(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) && !spaced }
	for l := range text.ContentLines(source) {
		heading, body, found := strings.Cut(l.Text, ":")
		heading = strings.TrimSuffix(strings.ToLower(strings.Join(strings.Fields(heading), " ")), " the language")
		in, known := parseVerdict(heading)
		if heading == "in" || heading == "out" || heading == "not in" || heading == "outside" {
			in = heading == "in"
			known = true
		}
		if !found || !known {
			return text.ErrorAt(l.Number, `the line must start with "in:" or "out:", or with # for a comment`)
		}
		for _, item := range text.Fields(body, false, separates) {
			item, _ = text.Unquote(item)
			w, err := p.Alphabet.Parse(item)
			switch {
			case len(item) > text.MaxLabelBytes:
				return text.ErrorAt(l.Number, "a word is longer than %d bytes; give a shorter one", text.MaxLabelBytes)
			case err != nil:
				return text.ErrorAt(l.Number,
					"in the word %s, %v; use only its symbols, and write ε for the empty word", text.Quote(item), err)
			case in:
				a.Words.In = append(a.Words.In, w)
			default:
				a.Words.Out = append(a.Words.Out, w)
			}
		}
	}
	if len(a.Words.In)+len(a.Words.Out) == 0 {
		return text.ErrStub
	}
	return nil
}
