package lists

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file cuts a line of a word list into clauses.

// A clause is some words and the phrase after them. Either may be missing.
type clause struct {
	words     []automata.Word
	verdict   verdict
	isHeading bool // a colon follows the phrase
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
