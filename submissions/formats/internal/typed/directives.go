package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
)

// A directive names one of the five parts of a machine:
//
//	start: q0      F = {q1}      the start state is q1      q0 : Initial state
//	M = ({q0,q1}, {a,b}, δ, q0, {q1})

// A keyword is the part that a directive names.
type keyword int

const (
	noKeyword keyword = iota
	startKeyword
	acceptKeyword
	statesKeyword
	alphabetKeyword
	movesKeyword
	keywordCount
)

type directive struct {
	word  keyword
	value string
	line  int

	phrase    []token.Token // what spells the keyword
	letter    string        // the keyword if it is a letter such as F, which could name a state
	loose     bool          // nothing stands between keyword and value
	continued bool          // the keyword is on a line above
	inTuple   bool
}

// maxPhraseWords bounds a keyword such as "the set of accept states".
const maxPhraseWords = 6

func keywordOf(phrase string) keyword {
	if spelling.Is(spelling.States, phrase) {
		return statesKeyword
	}
	phrase = strings.TrimPrefix(strings.ToLower(strings.TrimSpace(phrase)), "set of ")
	if spelling.Is(spelling.Accepting, phrase) { // "end state" is one, though "end" alone is not
		return acceptKeyword
	}
	phrase = strings.TrimSuffix(strings.TrimSuffix(phrase, "states"), "state")
	phrase = strings.TrimRight(phrase, " _-")
	switch {
	case spelling.Is(spelling.Start, phrase):
		return startKeyword
	case spelling.Is(spelling.Accepting, phrase):
		return acceptKeyword
	case spelling.Is(spelling.Alphabet, phrase):
		return alphabetKeyword
	case spelling.Is(spelling.Transitions, phrase):
		return movesKeyword
	}
	return noKeyword
}

var withoutDecoration = strings.NewReplacer("_", "", "{", "", "}", "", "₀", "0", "'", "")

// letterKeyword returns the part that textbooks name by a letter.
func letterKeyword(letter string) keyword {
	letter = withoutDecoration.Replace(letter)
	switch {
	case spelling.Is(spelling.StartLetter, letter):
		return startKeyword
	case spelling.Is(spelling.AcceptingLetter, letter):
		return acceptKeyword
	case spelling.Is(spelling.StatesLetter, letter):
		return statesKeyword
	}
	return noKeyword
}

// parseDirective returns what a line says. "q0 is the start and final state" says two things.
func parseDirective(written string) []directive {
	if !strings.ContainsAny(written, ":=(>") && !strings.Contains(written, " is") && !strings.Contains(written, " are") &&
		text.Letters(written) < 3 && len(written) > len("δ") {
		return nil
	}
	found, ok := parseKeyed(written)
	ok = ok && !found.loose
	if ok && found.letter == "" {
		return []directive{found}
	}
	if reversed := parseReversed(written); len(reversed) > 0 || !ok {
		return reversed
	}
	return []directive{found}
}

func isLooseDirective(written string) bool {
	if text.Letters(written) < 3 {
		return false
	}
	found, ok := parseKeyed(written)
	return ok && found.word != movesKeyword && (found.word != startKeyword || len(text.ListItems(found.value, true)) == 1)
}

func skipFillers(c *token.Cursor) {
	for len(c.Rest) > 1 && c.Rest[1].Kind == token.Word && c.Peek().Kind == token.Word &&
		spelling.Is(spelling.Filler, c.Peek().Text) {
		c.Next()
	}
}

// takeKeyword takes the longest phrase that is a keyword.
func takeKeyword(c *token.Cursor, written string) (keyword, []token.Token) {
	words := 0
	for words < min(len(c.Rest), maxPhraseWords) && (c.Rest[words].Kind == token.Word || c.Rest[words].Is("-") ||
		c.Rest[words].Is("∑")) {
		words++
	}
	for ; words > 0; words-- {
		phrase := c.Rest[:words]
		if word := keywordOf(written[phrase[0].Begin:phrase[words-1].End]); word != noKeyword && !phrase[words-1].Is("-") {
			c.Rest = c.Rest[words:]
			return word, phrase
		}
	}
	return noKeyword, nil
}

// takeAlias takes the F of "final states F = ..." or "final states (F): ...", and the (s) of "state(s)".
func takeAlias(c *token.Cursor) {
	rest := c.Rest
	isLetter := func(t token.Token) bool { return letterKeyword(t.Text) != noKeyword || t.Is("Σ") || t.Is("δ") }
	if len(rest) > 3 && rest[0].Is("(") && isLetter(rest[1]) && rest[2].Is(")") {
		c.Rest = rest[3:]
	} else if len(rest) > 2 && isLetter(rest[0]) && (rest[1].Is("=") || rest[1].Is(":")) {
		c.Next()
	}
}

// startsWithLetter recognises "q0 =" and "F:". In "q0:" the letter is more likely a state.
func startsWithLetter(tokens []token.Token) bool {
	if len(tokens) < 3 {
		return false
	}
	return tokens[1].Is("=") || tokens[1].Is(":") && (tokens[0].Text == "F" || tokens[0].Text == "Q")
}

// parseKeyed reads a directive that starts with its keyword.
func parseKeyed(written string) (directive, bool) {
	const longestHead = 80
	c := token.Cursor{Rest: token.Scan(written[:min(len(written), longestHead)])}
	skipFillers(&c)
	var found directive
	found.word, found.phrase = takeKeyword(&c, written)
	if found.word == noKeyword && startsWithLetter(c.Rest) {
		found.letter = c.Next().Text
		found.word = letterKeyword(found.letter)
	}
	if found.word == noKeyword {
		return directive{}, false
	}
	takeAlias(&c)
	before := c
	found.loose = !c.Take(":", "=", "is", "are")
	if found.loose && c.Done() {
		found.loose = found.word != movesKeyword || written == "δ" // which may be a header
		return found, !found.loose
	}
	if found.loose && !c.Peek().Spaced {
		return directive{}, false
	}
	if found.loose && len(c.Rest) > 1 && (c.Peek().Is("-") || c.Peek().Kind == token.Arrow) {
		c.Next()
	} else if !found.loose {
		c.Take(":")
		if len(c.Rest) > 2 && c.Rest[1].Is("=") && letterKeyword(c.Peek().Text) == found.word {
			c.Rest = c.Rest[2:]
		}
	}
	begin := before.Peek().Begin
	if taken := len(before.Rest) - len(c.Rest); taken > 0 {
		begin = before.Rest[taken-1].End
	}
	found.value = strings.Trim(written[begin:], " \t,;")
	return found, true
}

// parseReversed reads a directive that ends with its keywords.
func parseReversed(written string) []directive {
	if len(written) > text.MaxLabelBytes {
		return nil
	}
	tokens := token.Scan(written)
	at := slices.IndexFunc(tokens, func(t token.Token) bool {
		return t.Is(":") || t.Is("=") || t.Is("is") || t.Is("are")
	})
	if at < 1 {
		return nil
	}
	value := strings.TrimSpace(written[:tokens[at].Begin])
	if at > 1 && (tokens[0].Is("state") || tokens[0].Is("states") || tokens[0].Is("where")) {
		value = strings.TrimSpace(value[tokens[0].End:])
	}
	var found []directive
	for c := (token.Cursor{Rest: tokens[at+1:]}); !c.Done(); c.Take(",", "/", "&") {
		skipFillers(&c)
		word, _ := takeKeyword(&c, written)
		if word != startKeyword && word != acceptKeyword {
			return nil
		}
		found = append(found, directive{word: word, value: value})
	}
	return found
}

// parseTuple reads M = (Q, Σ, δ, q0, F), in which a letter stands for a part that is given elsewhere.
func parseTuple(written string) ([]directive, bool) {
	written = withRoundBrackets(written)
	const longestName = 40
	open := strings.IndexByte(written[:min(len(written), longestName)], '(')
	if open < 0 {
		return nil, false
	}
	lead := strings.TrimSpace(written[:open])
	if lead != "" && !strings.HasSuffix(lead, "=") && !isIntroduction(lead[strings.LastIndexByte(lead, ' ')+1:]) {
		return nil, false
	}
	end := open + text.BracketedLength(written[open:])
	if end == open || !isIntroduction(written[end:]) {
		return nil, false
	}
	parts := text.Split(written[open+1:end-1], true, isComma)
	order := []keyword{statesKeyword, alphabetKeyword, movesKeyword, startKeyword, acceptKeyword}
	if len(parts) != len(order) {
		return nil, false
	}
	at := slices.IndexFunc(parts, func(part string) bool {
		return strings.HasPrefix(part, "δ") || keywordOf(part) == movesKeyword || part == "d"
	})
	if at < 2 {
		return nil, false
	}
	order = slices.Insert(slices.Delete(order, 2, 3), at, movesKeyword)
	var found []directive
	for i, part := range parts {
		if order[i] == startKeyword && part != "" || order[i] != movesKeyword && isSet(part) {
			found = append(found, directive{word: order[i], value: part, inTuple: true})
		}
	}
	return found, true
}

func isComma(r rune) bool { return r == ',' }

// isIntroduction recognises words that only lead to what follows, as "given by this table:" does.
func isIntroduction(written string) bool {
	return allOf(token.Scan(written), func(t token.Token) bool {
		return t.Is(":") || t.Is(",") || t.Is("{") || spelling.Is(spelling.Introduction, t.Text) ||
			spelling.Is(spelling.Filler, t.Text)
	}) || strings.ContainsAny(written, "×x") && strings.Contains(written, "Σ") && strings.HasPrefix(written, "Q")
}

// withoutComment drops the items from a # or // onwards.
func withoutComment(items []string) []string {
	for i, item := range items {
		if item[0] == '#' || strings.HasPrefix(item, "//") {
			return items[:i]
		}
	}
	return items
}

// HasDirective reports whether text has a line such as "accept: q1".
func HasDirective(source string) bool {
	for l := range text.ContentLines(source) {
		found, ok := parseKeyed(undressLine(l, nil).Text)
		if ok && !found.loose && found.letter == "" && found.word != movesKeyword {
			return true
		}
	}
	return false
}
