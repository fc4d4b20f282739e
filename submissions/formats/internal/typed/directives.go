package typed

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// A keyword starts a line that is not a move.
type keyword int

const (
	noKeyword keyword = iota
	startKeyword
	acceptKeyword
	statesKeyword
	alphabetKeyword
	keywordCount
)

func parseKeyword(word string) keyword {
	word = strings.ToLower(strings.TrimSpace(word))
	if word == "states" {
		return statesKeyword
	}
	word = strings.TrimSuffix(strings.TrimSuffix(word, "states"), "state")
	switch strings.TrimRight(word, " _-") {
	case "start", "starts", "starting", "initial":
		return startKeyword
	case "accept", "accepts", "accepting", "final", "finals":
		return acceptKeyword
	case "alphabet", "symbols", "sigma", "σ":
		return alphabetKeyword
	}
	return noKeyword
}

// directive splits a line such as "accept: q1, q2".
func directive(text string) (keyword, string) {
	text = strings.TrimSpace(text)
	at := strings.IndexAny(text[:min(len(text), 24)], ":=")
	if at < 0 {
		return noKeyword, ""
	}
	word := text[:at]
	value := text[at+1:]
	if rest, inCell := strings.CutPrefix(word, `"`); inCell && text[at] == ':' { // a spreadsheet quoted the line
		word = rest
		value = strings.ReplaceAll(value, `"`, "")
	}
	return parseKeyword(word), value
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
		if word, _ := directive(l.Text); word != noKeyword {
			return true
		}
	}
	return false
}
