package formats

import (
	"iter"
	"strings"
)

// This file reads the lines of anything typed: comments, and lines such as "start: q0".

type line struct {
	number int
	text   string
}

// contentLines yields the straightened lines that are neither blank nor
// comments. They keep their tabs, which may separate empty cells.
func contentLines(text string) iter.Seq[line] {
	return func(yield func(line) bool) {
		number := 0
		for raw := range strings.SplitSeq(text, "\n") {
			number++
			bare := strings.Trim(raw, " \t\f\v,;")
			if bare == "" || bare[0] == '#' || strings.HasPrefix(bare, `"# `) ||
				strings.HasPrefix(bare, "//") || strings.HasPrefix(bare, "```") {
				continue
			}
			if !yield(line{number, straighten(raw)}) {
				return
			}
		}
	}
}

func isEmpty(text string) bool {
	if isXML(text) {
		return false
	}
	for range contentLines(text) {
		return false
	}
	return true
}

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
	word, value := text[:at], text[at+1:]
	if rest, inCell := strings.CutPrefix(word, `"`); inCell && text[at] == ':' { // a spreadsheet quoted the line
		word, value = rest, strings.ReplaceAll(value, `"`, "")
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
