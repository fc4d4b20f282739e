package text

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file finds the symbols that are columns, such as [0,1,1]. Their commas separate nothing.

// ColumnLength returns the length of the column of the alphabet that text starts with, or 0. alphabet may be nil.
func ColumnLength(text string, alphabet *automata.Alphabet) int {
	if alphabet == nil || !strings.HasPrefix(text, "[") {
		return 0
	}
	_, size := alphabet.Prefix(text)
	if !strings.Contains(text[:size], ",") {
		return 0
	}
	return size
}

// QuoteColumns writes each column of the alphabet without blanks, and puts double
// quotes around it unless it is within some already. alphabet may be nil.
func QuoteColumns(text string, alphabet *automata.Alphabet) string {
	if alphabet == nil || !strings.Contains(text, "[") {
		return text
	}
	var quoted strings.Builder
	withinQuotes := false
	for rest := text; rest != ""; {
		column, inSingleQuotes := strings.CutPrefix(rest, "'")
		size := ColumnLength(column, alphabet)
		after := column[size:]
		closed := true
		if inSingleQuotes {
			after, closed = strings.CutPrefix(after, "'")
		}
		if size == 0 || !closed {
			withinQuotes = withinQuotes != (rest[0] == '"')
			quoted.WriteByte(rest[0])
			rest = rest[1:]
			continue
		}
		symbol, _ := alphabet.Prefix(column)
		name := alphabet.Name(symbol)
		if !withinQuotes {
			name = `"` + name + `"`
		}
		quoted.WriteString(name)
		rest = after
	}
	return quoted.String()
}
