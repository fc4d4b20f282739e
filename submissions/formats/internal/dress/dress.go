// Package dress takes off what surrounds a typed answer: markup, bullets and
// numbering, labels such as "Answer:", quotes and closing punctuation.
//
// It keeps what it takes off, because only a grammar can tell a bullet from the
// star of an accepting state. It takes linear time.
package dress

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// A Line is one line of an answer, with less and less of its dress.
type Line struct {
	Number int
	Raw    string // with only quotes, dashes and arrows straightened
	Plain  string // and without markup; it keeps its tabs
	Text   string // and without marker, label, closing punctuation and quotes around it all

	Marker string // the bullet or number that Text lacks, such as "*", "1." or "(a)"
}

// Lines returns the lines that are neither blank, nor comments, nor only markup.
// A sign that is a symbol of the alphabet is not taken for dress. alphabet may be nil.
func Lines(source string, alphabet *automata.Alphabet) []Line {
	var lines []Line
	for l := range text.ContentLines(source) {
		if line := Undress(l, alphabet); strings.TrimSpace(line.Plain) != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

var marker = lazy.Regexp(`^(?:[-*+•◦▪‣·>]|\(?(?:\d{1,3}|[a-z]|[ivx]{2,4})\)|(?:\d{1,3}|[a-z]|[ivx]{2,4})\.)[ \t]+`)

// Undress takes the dress off one line.
func Undress(l text.Line, alphabet *automata.Alphabet) Line {
	line := Line{Number: l.Number, Raw: l.Text, Plain: WithoutMarkup(l.Text, alphabet)}
	rest := strings.TrimSpace(line.Plain)
	// Most lines have no marker, and every marker ends in a blank near the start.
	if head := rest[:min(len(rest), 8)]; strings.ContainsAny(head, "-*+•◦▪‣·>).") {
		found := marker().FindString(rest)
		line.Marker = strings.TrimSpace(found)
		rest = rest[len(found):]
	}
	rest = withoutLabel(rest)
	rest = withoutClosing(rest, alphabet)
	line.Text = withoutClosing(withoutQuotes(rest, alphabet), alphabet)
	return line
}

func isSymbol(alphabet *automata.Alphabet, sign string) bool {
	return alphabet != nil && alphabet.Lookup(sign) != nil
}

// withoutLabel takes off "Answer:" or "The answer is".
func withoutLabel(rest string) string {
	head := rest[:min(len(rest), 24)]
	for _, end := range []string{" is:", ":", " is "} {
		if label, _, found := strings.Cut(head, end); found && spelling.Is(spelling.AnswerLabel, label) {
			return strings.TrimSpace(rest[len(label)+len(end):])
		}
	}
	return rest
}

func withoutClosing(rest string, alphabet *automata.Alphabet) string {
	for _, closing := range []string{", and", ".", ",", ";"} {
		before, found := strings.CutSuffix(rest, closing)
		if found && !isSymbol(alphabet, closing) && !strings.HasSuffix(before, ".") {
			return strings.TrimSpace(before)
		}
	}
	return rest
}

func withoutQuotes(rest string, alphabet *automata.Alphabet) string {
	for _, quote := range []string{`"`, "'"} {
		enclosed := len(rest) > 2 && strings.HasPrefix(rest, quote) && strings.HasSuffix(rest, quote)
		if enclosed && strings.Count(rest, quote) == 2 && !isSymbol(alphabet, quote) {
			return strings.TrimSpace(rest[1 : len(rest)-1])
		}
	}
	return rest
}

// answerSigns are used in answers, and hardly ever in names, dates or sentences.
const answerSigns = "{}[]|*=<>+^∪∅∈∉δεϵλΣ\\"

// IsHeader reports whether a line is a date, or has a label such as "Name:".
func (l Line) IsHeader() bool { return l.hasHeaderLabel() || isDate(l.Text) }

func (l Line) hasHeaderLabel() bool {
	label, _, found := strings.Cut(l.Text, ":")
	return found && spelling.Is(spelling.HeaderLabel, label)
}

// IsAside reports whether a line is surely no part of an answer: a name, a date,
// a title or a plain sentence. isPart says whether a word could be part of the
// answer, as a state or a word over the alphabet could. Whoever skips the line
// should say so in a note.
func (l Line) IsAside(isPart func(word string) bool) bool {
	if l.hasHeaderLabel() {
		return true
	}
	if strings.ContainsAny(l.Text, answerSigns) {
		return false
	}
	words := strings.FieldsFunc(
		l.Text,
		func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;:()", r) },
	)
	if len(words) > 0 && !slices.ContainsFunc(words, isKeyword) && !slices.ContainsFunc(words, isPart) {
		return slices.ContainsFunc(words, func(word string) bool { return isLongWord(word) || isDate(word) })
	}
	return false
}

func isKeyword(word string) bool {
	keywords := []spelling.Meaning{
		spelling.Start,
		spelling.Accepting,
		spelling.Accepted,
		spelling.Rejected,
		spelling.EmptyWord,
	}
	return slices.ContainsFunc(keywords, func(m spelling.Meaning) bool { return spelling.Is(m, word) })
}

// isLongWord recognises a word of a name or a sentence.
func isLongWord(word string) bool {
	letters := []rune(strings.TrimRight(word, ".!?"))
	return len(letters) >= 3 && unicode.IsLetter(letters[0]) && unicode.IsLetter(letters[1])
}

var date = lazy.Regexp(`^\d{1,4}[-/.]\d\d?[-/.]\d{2,4}$`)

func isDate(word string) bool { return date().MatchString(word) }
