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
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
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

// A clause is some words and the phrase after them. Either may be missing.
type clause struct {
	words     []automata.Word
	verdict   verdict
	isHeading bool // a colon follows the phrase
}

// ReadWords reads the words that are said to be in a language, and not in it.
func ReadWords(source string, p *grader.Problem, a *grader.Answer) error {
	a.Words = &grader.WordLists{}
	r := wordReader{reading: reading{problem: p, answer: a}}
	r.spaced = p.Alphabet.Lookup(" ") != nil || strings.Contains(p.Alphabet.Spell(automata.Word{0, 0}), " ")
	for l := range text.ContentLines(quoteHashWords(source, p.Alphabet)) {
		r.line = l.Number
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

// clauses accounts for every token of a line.
func (r *wordReader) clauses(line string) ([]clause, error) {
	tokens := r.withoutReasons(line, r.scan(line, r.isWord))
	var clauses []clause
	var words []automata.Word
	var phrase []token.Token
	endPhrase := func(isHeading bool) {
		if said := verdictOf(phrase, false); said != unsaid {
			clauses = append(clauses, clause{words: words, verdict: said, isHeading: isHeading})
			words = nil
		} else if i := slices.IndexFunc(phrase, isNegation); i >= 0 {
			r.unsure(phrase[i].Text) // it negates nothing here, so it may belong to the next phrase
		}
		phrase = nil
	}
	for i, t := range tokens {
		next := at(tokens, i+1)
		word, isWord := r.word(t.Text)
		isKeyword := isPhraseWord(t) && (!isWord || len(t.Text) > 1)
		switch {
		case r.isEmptyWordSign(tokens, i) && !isWord:
			r.note(doubt.EmptyWordSignNote(text.Quote(t.Text)))
			endPhrase(false)
			words = append(words, automata.Word{})
		case isKeyword, isCount(t, next):
			if isKeyword && isWord {
				r.unsure(t.Text) // it is a word over the alphabet too
			}
			phrase = append(phrase, t)
		case isSign(t, ":=;"):
			endPhrase(t.Text != ";")
		case isSign(t, ",") && len(words) > 0:
			endPhrase(false)
		case isWord && !isSign(t, ",|{}"):
			endPhrase(false)
			before := at(tokens, i-1)
			mayContinue := r.spaced && len(words) > 0 && t.Kind == token.Word
			if mayContinue && !r.endsWord(before) && !isSign(before, ",;|{") && !before.Is("and") {
				r.unsure(before.Text) // it may not be meant to end the word
			}
			if before.Kind == token.Quoted && text.ColumnLength(t.Text, r.problem.Alphabet) > 0 {
				r.unsure(t.Text) // the quotes may be around each symbol of one word
			}
			if mayContinue && r.endsWord(before) {
				words[len(words)-1] = append(words[len(words)-1], word...)
			} else {
				words = append(words, word)
			}
		case t.Kind == token.Arrow, isSign(t, ",|{}"), isSign(t, "()[]-.!?&") && !r.splitsWord(tokens, i):
			phrase = append(phrase, t)
		default:
			return nil, r.refuse(t)
		}
	}
	endPhrase(false)
	if len(words) > 0 {
		clauses = append(clauses, clause{words: words})
	}
	return clauses, nil
}

// isCount recognises the start of "2 words" and "a string".
func isCount(t, next token.Token) bool {
	return (isNumber(t.Text) || t.Is("a")) && means(next, spelling.WordNoun)
}

func (r *wordReader) endsWord(t token.Token) bool { return t.Kind == token.Word && r.isWord(t.Text) }

// splitsWord reports whether the sign at i may belong to a word, as in 0.1 or (01)0, or negate what follows.
func (r *wordReader) splitsWord(tokens []token.Token, i int) bool {
	next := at(tokens, i+1)
	if tokens[i].Spaced || next.Spaced || next.Kind == token.End {
		return tokens[i].Is("!") && tokens[i].Spaced
	}
	return r.endsWord(at(tokens, i-1)) && r.endsWord(next)
}

// isEmptyWordSign recognises an e or ∈ that stands alone in a list.
func (r *wordReader) isEmptyWordSign(tokens []token.Token, i int) bool {
	before := at(tokens, i-1)
	next := at(tokens, i+1)
	return means(tokens[i], spelling.EmptyWordSign) &&
		(before.Kind == token.End || isSign(before, ",:{")) &&
		(next.Kind == token.End || isSign(next, ",;}"))
}

// withoutReasons leaves out "because ..." and remarks in brackets.
func (r *wordReader) withoutReasons(line string, tokens []token.Token) []token.Token {
	var kept []token.Token
	for len(tokens) > 0 {
		count := r.reasonLength(tokens)
		if count == 0 {
			kept = append(kept, tokens[0])
			tokens = tokens[1:]
			continue
		}
		reason := line[tokens[0].Begin:tokens[count-1].End]
		r.skip(reason)
		mayHoldAnswer := func(t token.Token) bool {
			return isSign(t, ",:.") || means(t, spelling.Accepted, spelling.Rejected, spelling.Language)
		}
		if slices.ContainsFunc(tokens[:count], mayHoldAnswer) {
			r.unsure(reason)
		}
		tokens = tokens[count:]
	}
	return kept
}

func (r *wordReader) reasonLength(tokens []token.Token) int {
	if means(tokens[0], spelling.Because) && !r.isWord(tokens[0].Text) {
		if end := slices.IndexFunc(tokens, func(t token.Token) bool { return isSign(t, ";)") }); end > 0 {
			return end
		}
		return len(tokens)
	}
	if !isSign(tokens[0], "(") {
		return 0
	}
	end := 1 + slices.IndexFunc(tokens[1:], func(t token.Token) bool { return isSign(t, "()") })
	isProse := func(t token.Token) bool {
		return t.Kind == token.Word && text.Letters(t.Text) > 2 && !isPhraseWord(t) && !r.isWord(t.Text)
	}
	if tokens[end].Is(")") && slices.ContainsFunc(tokens[:end], isProse) {
		return end + 1
	}
	return 0
}

func (r *wordReader) refuse(t token.Token) error {
	if len(t.Text) > text.MaxLabelBytes {
		return text.ErrorAt(r.line, "a word is longer than %d bytes; give a shorter one", text.MaxLabelBytes)
	}
	if _, size := r.problem.Alphabet.Prefix(t.Text); size == 0 && text.Letters(t.Text) > 2 {
		return text.ErrorAt(r.line, `%s is neither a word over %s nor a heading such as "in:" or "out:"; `+
			"remove it, or put it on a line that starts with #", text.Quote(t.Text), r.problem.Alphabet)
	}
	_, err := r.problem.Alphabet.Parse(t.Text)
	return text.ErrorAt(r.line, "in the word %s, %v; use only its symbols, and write ε for the empty word",
		text.Quote(t.Text), err)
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
