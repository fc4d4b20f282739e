package lists

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
)

// A word list is made of words and of phrases that give a verdict. A phrase is
// a heading for the words after it, or judges the words before it on its line.
//
//	in: 00, 100
//	ε ∉ L, 1 is rejected

type wordReader struct {
	reading
	spaced  bool      // blanks separate the symbols of a word, and so not words
	heading verdict   // the last one
	columns []verdict // the headings of a table
}

// ReadWords reads the words that are said to be in a language, and not in it.
func ReadWords(source string, p *grader.Problem, a *grader.Answer) error {
	a.Words = &grader.WordLists{}
	r := wordReader{reading: reading{problem: p, answer: a}}
	r.spaced = p.Alphabet.Lookup(" ") != nil || strings.Contains(p.Alphabet.Spell(automata.Word{0, 0}), " ")
	for l := range text.ContentLines(quoteHashWords(source, p.Alphabet)) {
		r.line = l.Number
		r.doubtSpacedSymbols(l.Text)
		if r.readPlain(l.Text) {
			continue
		}
		if err := r.readDressed(dress.Undress(l, p.Alphabet)); err != nil {
			return err
		}
	}
	if len(a.Words.In)+len(a.Words.Out) == 0 {
		return text.ErrStub
	}
	return nil
}

// doubtSpacedSymbols doubts "0 0, 1 0 0": where commas part the words, blanks may only part their symbols.
func (r *wordReader) doubtSpacedSymbols(line string) {
	if r.spaced || !strings.Contains(line, ",") {
		return
	}
	isSymbol := func(t token.Token) bool { return t.Kind == token.Word && r.problem.Alphabet.Lookup(t.Text) != nil }
	tokens := token.Scan(line)
	for i, t := range tokens {
		if next := at(tokens, i+1); isSymbol(t) && isSymbol(next) {
			r.unsure(line[t.Begin:next.End])
			return
		}
	}
}

// readPlain reads a heading, a colon and nothing but words, or a lone word under
// a heading. It goes first, so that any sign may be a symbol and "no" a word.
func (r *wordReader) readPlain(line string) bool {
	heading := r.heading
	body := line
	if label, rest, found := strings.Cut(line, ":"); found {
		heading = headingOf(label)
		body = rest
	} else if len(r.columns) > 0 || !r.isWord(strings.TrimSpace(line)) {
		return false
	}
	if heading == unsaid {
		return false
	}
	separates := func(c rune) bool { return c == ',' || c == ';' || unicode.IsSpace(c) && !r.spaced }
	var words []automata.Word
	for _, item := range text.Fields(body, false, separates) {
		item, _ = text.Unquote(item)
		word, err := r.problem.Alphabet.Parse(item)
		quotesColumns := strings.Contains(item, `]"`) || strings.Contains(item, "]'")
		if err != nil || len(item) > text.MaxLabelBytes || quotesColumns && r.spaced {
			return false
		}
		words = append(words, word)
	}
	r.heading = heading
	r.columns = nil
	return r.add(words, heading) == nil
}

// headingOf returns the verdict of a label that has nothing else in it.
func headingOf(label string) verdict {
	tokens := token.Scan(label)
	for _, t := range tokens {
		if !isPhraseWord(t) && !isSign(t, "()-?") {
			return unsaid
		}
	}
	if heading := verdictOf(tokens, false); heading != contradictory {
		return heading
	}
	return unsaid
}

func (r *wordReader) isWord(written string) bool {
	_, isWord := r.word(written)
	return isWord
}

func (r *wordReader) readDressed(l dress.Line) error {
	line := l.Text
	if l.Marker != "" && r.isWord(l.Marker) {
		line = l.Plain
	}
	line = strings.ReplaceAll(withoutComment(line, r.problem.Alphabet), `\not`, " not ")
	if isRule(line) && !r.isWord(line) {
		return nil
	}
	cells := r.cells(l, line)
	if r.readColumnHeadings(cells) {
		return nil
	}
	if len(r.columns) > 0 && len(cells) > 1 {
		return r.readRow(cells)
	}
	clauses, err := r.clauses(line)
	if err != nil && r.isAside(l) {
		r.skip(line)
		label, _, _ := strings.Cut(line, ":")
		mayMatter := r.heading != unsaid || slices.ContainsFunc(token.Scan(line), isVerdictWord)
		if mayMatter && !spelling.Is(spelling.HeaderLabel, label) {
			r.unsure(line) // it may be a heading in words that are not known
		}
		return nil
	}
	if err != nil {
		return err
	}
	if len(clauses) == 0 && line != "" {
		r.skip(line)
	}
	return r.place(clauses)
}

func (r *wordReader) isAside(l dress.Line) bool {
	label, number, _ := strings.Cut(strings.TrimSuffix(l.Text, ":"), " ")
	if spelling.Is(spelling.ListTitle, label) && !strings.ContainsAny(number, " ,:") {
		return true
	}
	return l.IsAside(func(word string) bool { return word != "a" && r.isWord(word) })
}

// cells cuts a row of a table.
func (r *wordReader) cells(l dress.Line, line string) []string {
	if strings.Contains(line, "|") && r.problem.Alphabet.Lookup("|") == nil {
		return strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|")
	}
	return strings.Split(l.Plain, "\t")
}

func (r *wordReader) readColumnHeadings(cells []string) bool {
	var columns []verdict
	for _, cell := range cells {
		columns = append(columns, headingOf(strings.TrimRight(cell, ": ")))
	}
	if !slices.Contains(columns, accepted) || !slices.Contains(columns, rejected) {
		return false
	}
	r.columns = columns
	r.heading = unsaid
	return true
}

func (r *wordReader) readRow(cells []string) error {
	defer func() { r.heading = unsaid }()
	for i, cell := range cells {
		r.heading = unsaid
		if i < len(r.columns) {
			r.heading = r.columns[i]
		}
		clauses, err := r.clauses(cell)
		if err != nil {
			return err
		}
		if err := r.place(clauses); err != nil {
			return err
		}
	}
	return nil
}

// place gives the words of a line their verdicts.
func (r *wordReader) place(clauses []clause) error {
	headed := len(clauses) > 0 && len(clauses[0].words) == 0
	for i, c := range clauses {
		isLast := i == len(clauses)-1
		judges := len(c.words) > 0 && c.verdict != unsaid && !c.isHeading && (!headed || isLast)
		side := r.heading
		switch {
		case judges && headed:
			side = side.and(c.verdict)
		case judges:
			side = c.verdict
		case !headed && i > 0 && len(c.words) > 0:
			side = unsaid // words after others that had their own verdict
		}
		if err := r.add(c.words, side); err != nil {
			return err
		}
		if !judges && c.verdict != unsaid {
			r.heading = c.verdict
			headed = true
		}
	}
	return nil
}

func (r *wordReader) add(words []automata.Word, side verdict) error {
	lists := r.answer.Words
	switch {
	case len(words) == 0:
	case side == accepted:
		lists.In = append(lists.In, words...)
	case side == rejected:
		lists.Out = append(lists.Out, words...)
	default:
		return text.ErrorAt(r.line, "it is unclear whether %s is meant to be in the language; "+
			`the line must start with "in:" or "out:"`, text.Quote(r.problem.Alphabet.Show(words[0])))
	}
	return nil
}
