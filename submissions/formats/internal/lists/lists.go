// Package lists reads the typed answers that are lists: traces, ε-closures and
// word lists. It takes linear time for a given problem. A word may have
// [text.MaxLabelBytes] bytes, and at most maxRemarks lines get a note or a doubt.
package lists

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

const maxRemarks = 5

// A reading is what both grammars have: a problem, its answer so far, and a place in the file.
type reading struct {
	problem *grader.Problem
	answer  *grader.Answer
	line    int
}

func (r *reading) note(note string) {
	if len(r.answer.Notes) < maxRemarks && !slices.Contains(r.answer.Notes, note) {
		r.answer.Notes = append(r.answer.Notes, note)
	}
}

// skip says that part of the line was not counted.
func (r *reading) skip(part string) { r.note(doubt.SkippedListPartNote(r.line, text.Quote(part))) }

// unsure has a person look at part of the line, unless the answer gets full marks.
func (r *reading) unsure(part string) {
	if len(r.answer.Alternatives) < maxRemarks {
		unclear := doubt.UnclearListPart{Line: r.line, Quoted: text.Quote(part)}
		r.answer.Alternatives = append(r.answer.Alternatives, draft.Unsure(unclear))
	}
}

// word reads a word over the alphabet, or a name of the empty word.
func (r *reading) word(written string) (automata.Word, bool) {
	if len(written) > text.MaxLabelBytes {
		return nil, false
	}
	if _, size := r.problem.Alphabet.Prefix(written); size > 0 || written == "" {
		if word, err := r.problem.Alphabet.Parse(written); err == nil {
			return word, true
		}
	}
	return automata.Word{}, automata.IsEpsilon(written) || spelling.Is(spelling.EmptyWord, written)
}

// scan cuts a line into tokens. It makes one Word of a name of the empty word,
// and of any run of signs without a blank or separator that isWhole.
func (r *reading) scan(line string, isWhole func(string) bool) []token.Token {
	rest := r.joinColumns(line, token.Scan(line))
	var tokens []token.Token
	for len(rest) > 0 {
		count := emptyWordLength(line, rest)
		whole := count > 0
		if !whole {
			count = gluedLength(rest)
			whole = rest[0].Kind != token.Quoted && isWhole(line[rest[0].Begin:rest[count-1].End])
		}
		if whole {
			joined := rest[0]
			joined.Kind = token.Word
			joined.End = rest[count-1].End
			joined.Text = line[joined.Begin:joined.End]
			tokens = append(tokens, joined)
		} else {
			tokens = append(tokens, rest[:count]...)
		}
		rest = rest[count:]
	}
	return tokens
}

// joinColumns makes one Word of each column, such as [0,1,1].
func (r *reading) joinColumns(line string, tokens []token.Token) []token.Token {
	joined := tokens[:0]
	end := 0
	for _, t := range tokens {
		if t.Begin < end {
			continue
		}
		if size := text.ColumnLength(line[t.Begin:], r.problem.Alphabet); size > 0 {
			t.Kind = token.Word
			t.End = t.Begin + size
			t.Text = line[t.Begin:t.End]
		}
		end = t.End
		joined = append(joined, t)
	}
	return joined
}

// emptyWordLength counts the tokens of a leading "the empty string".
func emptyWordLength(line string, tokens []token.Token) int {
	for count := min(3, len(tokens)); count > 1; count-- {
		first := tokens[0]
		last := tokens[count-1]
		bothWords := first.Kind == token.Word && last.Kind == token.Word
		if bothWords && spelling.Is(spelling.EmptyWord, line[first.Begin:last.End]) {
			return count
		}
	}
	return 0
}

func gluedLength(tokens []token.Token) int {
	const separators = ",;:|{}"
	if isSign(tokens[0], separators) {
		return 1
	}
	count := 1
	for count < len(tokens) && !tokens[count].Spaced && !isSign(tokens[count], separators) {
		if emptyName := tokens[count].Is("empty") || tokens[count].Is("the"); emptyName {
			break
		}
		count++
	}
	return count
}

func isSign(t token.Token, signs string) bool {
	return t.Kind == token.Sign && strings.Contains(signs, t.Text)
}

func means(t token.Token, meanings ...spelling.Meaning) bool {
	matches := func(m spelling.Meaning) bool { return spelling.Is(m, t.Text) }
	return t.Kind != token.Quoted && slices.ContainsFunc(meanings, matches)
}

// at returns the token at i, or the end.
func at(tokens []token.Token, i int) token.Token {
	if i < 0 || i >= len(tokens) {
		return token.Token{}
	}
	return tokens[i]
}

// isRule recognises a line drawn across a table.
func isRule(line string) bool {
	return len(line) > 2 && strings.Trim(line, "-=|+:─┼├┤┌┐└┘┬┴_ \t") == "" && strings.ContainsAny(line, "-=─_")
}

func isNumber(written string) bool {
	return written != "" && strings.TrimFunc(written, unicode.IsDigit) == ""
}

// withoutComment cuts off a comment that starts with a lone #.
func withoutComment(line string, alphabet *automata.Alphabet) string {
	if alphabet.Lookup("#") == nil {
		line, _, _ = strings.Cut(line, " #")
	}
	return line
}
