package typed

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
)

// This file reads the header of a table.

// isCorner recognises what people write in the top left cell.
func isCorner(cell string) bool {
	cell = strings.ToLower(cell)
	return cell == "" || slices.ContainsFunc([]string{"δ", "delta", "state", "q\\", "q/"}, func(word string) bool {
		return cell == word || strings.HasPrefix(cell, word) && !strings.ContainsAny(cell, "0123456789")
	})
}

// isTableWords recognises "Current state", "Q \ Σ" and other text that names no symbol.
func isTableWords(written string) bool {
	tokens := token.Scan(written)
	return len(tokens) > 0 && allOf(tokens, func(t token.Token) bool {
		return t.Kind == token.Arrow || t.Kind == token.Sign && strings.Contains(`\/|↓()`, t.Text) ||
			t.Kind == token.Word && spelling.Is(spelling.TableWord, t.Text)
	})
}

// headingSymbol returns the 0 of "Input 0", "x = 0" or "δ(q, 0)".
func headingSymbol(heading string) string {
	if m, ok := parseFunction(heading + " = q"); ok && heading[0] != '(' {
		return m.label
	}
	words := strings.FieldsFunc(heading, func(r rune) bool { return strings.ContainsRune(" =:", r) })
	if len(words) < 2 || strings.ContainsAny(heading, `",`) {
		return heading
	}
	lead := words[:len(words)-1]
	isVariable := len(lead) == 1 && text.Letters(lead[0]) == 1 && strings.Contains(heading, "=")
	if isVariable || allOf(lead, isTableWords) && !isTableWords(heading) {
		return words[len(words)-1]
	}
	return heading
}

// withoutTableWords keeps the symbols of a header that was cut at every blank.
func withoutTableWords(cells []string) []string {
	var kept []string
	for i, cell := range cells {
		afterKeyword := i > 0 && strings.EqualFold(cell, "state")
		if !afterKeyword && !isTableWords(cell) && (i > 0 || !isCorner(cell)) && cell != "=" {
			kept = append(kept, cell)
		}
	}
	return slices.Insert(kept, 0, "")
}

// isHeading reports whether a cell could head a column.
func isHeading(cell string, alphabet *automata.Alphabet) bool {
	return allOf(strings.Split(headingSymbol(cell), ","), func(item string) bool {
		item = strings.TrimSpace(item)
		_, quoted := text.Unquote(item)
		return quoted || utf8.RuneCountInString(item) <= 1 || automata.IsEpsilon(item) ||
			keywordOf(strings.TrimSuffix(item, "?")) != noKeyword || alphabet != nil && alphabet.Lookup(item) != nil
	})
}

// isRunOfSymbols recognises "0 1", which is left when only the names are set off by a bar.
func isRunOfSymbols(cell string) bool {
	return len(cutAtBlanks(headingSymbol(cell), true)) > 1 && keywordOf(strings.TrimSuffix(cell, "?")) == noKeyword &&
		!hasMark(cell) && !isTableWords(cell)
}

func hasMark(written string) bool {
	_, found := cutMarks(strings.Trim(written, " \t|,;\""))
	return found != marks{}
}
