package eliminate

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A writer spells terms without any sign that has two meanings.
type writer struct {
	symbols             []string
	emptyWord, emptySet string
	gap                 string // between factors, where they could run together
	padding             string // around signs, where they could be part of a symbol
}

func newWriter(alphabet *automata.Alphabet) writer {
	w := writer{emptyWord: "ε", emptySet: "∅"}
	isSign := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	for _, name := range alphabet.Names() {
		first, size := utf8.DecodeRuneInString(name)
		isLong := size < len(name)
		if isLong || isSign(first) {
			w.gap = " "
		}
		if strings.ContainsAny(name[size:], "|*()") {
			w.padding = " "
		}
		if name == w.emptyWord {
			w.emptyWord = "()"
		}
		if name == w.emptySet {
			w.emptySet = "{}"
		}
		if isColumn := isLong && first == '['; isSign(first) && !isColumn {
			name = `\` + name
		}
		w.symbols = append(w.symbols, name)
	}
	return w
}

// write spells t as a part of a term whose operator is outer.
func (w writer) write(t *term, outer operator) string {
	switch {
	case t.op == opSymbol:
		return w.symbols[t.symbol]
	case t.isEmptyWord():
		return w.emptyWord
	case t.op == opStar:
		return w.write(t.parts[0], opStar) + w.padding + "*"
	}
	var parts []string
	for _, part := range t.parts {
		parts = append(parts, w.write(part, t.op))
	}
	separator := w.gap
	if t.op == opUnion {
		separator = w.padding + "|" + w.padding
	}
	text := strings.Join(parts, separator)
	if outer == opUnion {
		return text
	}
	return "(" + text + w.padding + ")"
}
