package wording

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/grader/internal/slip"
	"github.com/fsagrade/fsagrade/grader/internal/syntax"
	"github.com/fsagrade/fsagrade/grader/regex"
)

// RegexTask asks for a regular expression.
type RegexTask struct{ Plus regex.Syntax }

func (RegexTask) Subject() string   { return "expression" }
func (RegexTask) Extension() string { return textExtension }

func (RegexTask) Help(string) string {
	return "Write the expression on one line, with | for union and ε or eps for the empty word."
}

func (t RegexTask) Demands() []string {
	switch t.Plus {
	case regex.PlusUnion:
		return []string{"+ means union."}
	case regex.PlusRepeat:
		return []string{"+ means one or more."}
	}
	return nil
}

// An Excerpt is a part of the text of an expression.
type Excerpt struct {
	Text string // the whole
	Span syntax.Span
}

// Place returns the part.
func (e Excerpt) Place() Place { return Place{Start: e.Span.Start, End: e.Span.End} }

// quotedChars is as much of an expression as a sentence quotes.
const quotedChars = 60

func (e Excerpt) quote() string {
	chars := []rune(strings.Join(strings.Fields(e.Span.In(e.Text)), " "))
	if len(chars) > quotedChars {
		return `"` + string(chars[:quotedChars/2]) + "…" + string(chars[len(chars)-quotedChars/2:]) + `"`
	}
	return `"` + string(chars) + `"`
}

// cite quotes the part, and says where in the expression it is.
func (e Excerpt) cite() string {
	first := utf8.RuneCountInString(e.Text[:e.Span.Start]) + 1
	last := utf8.RuneCountInString(e.Text[:e.Span.End])
	if first == last {
		return fmt.Sprintf("%s (character %d)", e.quote(), first)
	}
	return fmt.Sprintf("%s (characters %d to %d)", e.quote(), first, last)
}

// A Slip is a part of an expression in which one edit makes the language right.
type Slip struct {
	Kind slip.Kind
	Excerpt
}

func (f Slip) Say(v Voice) string {
	var advice string
	switch f.Kind {
	case slip.Repetition:
		advice = "check what may repeat or be left out, and how often, in"
	case slip.Grouping:
		advice = "check what belongs together in"
	case slip.Joining:
		advice = "check how the parts are joined in"
	case slip.Symbol:
		advice = "check"
	case slip.Omission:
		advice = "something is missing in or next to"
	case slip.Choice:
		advice = "check the choices at"
	case slip.Order:
		advice = "check the order in"
	}
	return fmt.Sprintf("One change would make %s right: %s %s.", v.the("expression"), advice, f.cite())
}

// Matched shows how an alternative of an expression matches a word outside the language.
type Matched struct {
	Alphabet *automata.Alphabet
	Word     automata.Word
	Excerpt
	Pieces []slip.Piece
}

func (f Matched) Say(v Voice) string {
	text := fmt.Sprintf("In %s, %s matches %s", v.the("expression"), f.cite(), nameWord(f.Alphabet, f.Word))
	if len(f.Pieces) == 1 {
		return text + ", which is not in the language."
	}
	var pieces Some[slip.Piece]
	for _, piece := range f.Pieces {
		pieces.Add(piece)
	}
	return text + ", which is not in the language: " + enumerate(pieces, f.sayPiece) + "."
}

func (f Matched) sayPiece(piece slip.Piece) string {
	part := Excerpt{Text: f.Text, Span: piece.Part}
	if len(piece.Word) == 0 {
		return part.quote() + " takes nothing"
	}
	return part.quote() + " takes " + f.Alphabet.Abridge(piece.Word)
}

// Stuck shows how far an expression gets in a word of the language.
type Stuck struct {
	Alphabet *automata.Alphabet
	Word     automata.Word
	Read     int // symbols, at most
	Excerpt      // what can read the last of them
}

func (f Stuck) Say(v Voice) string {
	subject := v.opening("expression")
	word := f.Alphabet.Abridge(f.Word)
	switch f.Read {
	case 0:
		return fmt.Sprintf("%s cannot start on %s: nothing in it lets %s come first.",
			subject, word, f.Alphabet.Show(f.Word[:1]))
	case len(f.Word):
		return fmt.Sprintf("%s can read all of %s, ending at %s, but then it needs more.", subject, word, f.cite())
	}
	return fmt.Sprintf("%s gets stuck in %s: it can read %s, ending at %s, but then nothing lets %s come next.",
		subject, word, f.Alphabet.Abridge(f.Word[:f.Read]), f.cite(), f.Alphabet.Show(f.Word[f.Read:f.Read+1]))
}
