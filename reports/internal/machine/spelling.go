package machine

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// This file spells states, symbols and edges for every machine format, in such
// a way that the readers get the same machine back.

func isWordChar(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// SymbolText quotes a symbol that a reader could take for something else.
func SymbolText(alphabet *automata.Alphabet, s automata.Symbol) string {
	if s == automata.Epsilon {
		return alphabet.Name(s)
	}
	return quoteSymbol(alphabet.Name(s))
}

func quoteSymbol(name string) string {
	special := strings.ContainsFunc(name, func(r rune) bool { return !isWordChar(r) })
	if special || automata.IsEpsilon(name) || name == "Σ" {
		return quoteText(name)
	}
	return name
}

// quoteText escapes every character that decoding a file might change.
func quoteText(text string) string {
	var b strings.Builder
	for _, r := range text {
		if isWordChar(r) || r == '∅' {
			b.WriteRune(r)
		} else {
			quoted := strconv.QuoteToASCII(string(r))
			b.WriteString(quoted[1 : len(quoted)-1])
		}
	}
	return `"` + signEscaper.Replace(b.String()) + `"`
}

// signEscaper hides what would make a comment or a directive of a line that
// starts with the text, and what starts a command in a GitHub log.
var signEscaper = strings.NewReplacer("# ", `\x23 `, "#[", `\x23[`, ":", `\x3a`)

func isPlainName(name string) bool {
	for i, r := range name {
		if !isWordChar(r) && (i == 0 || !strings.ContainsRune("_.'", r)) {
			return false
		}
	}
	_, isSet := automata.SetMembers(name)
	return name != "" && !isSet && automata.PlainName(name) == name && !strings.EqualFold(name, "none")
}

// typedNames returns the names of the states for a typed answer, and whether
// any of them is a set.
func typedNames(m *automata.Machine) (names []string, sets bool) {
	taken := map[string]bool{}
	for _, state := range m.States {
		name := state.Name
		members, isSet := automata.SetMembers(name)
		key := strings.Join(members, ",")
		if isSet && len(m.States) > 1 && !taken[key] && isPlainSet(state, members) {
			taken[key] = true
			sets = true
		} else if !isPlainName(name) {
			name = quoteText(name)
		}
		names = append(names, name)
	}
	return names, sets
}

// isPlainSet reports whether a state that is named by a set reads back without quotes.
func isPlainSet(state automata.State, members []string) bool {
	name := state.Name
	if name == "∅" {
		return !state.Accept
	}
	if len(members) == 0 || name[0] != '{' {
		return false
	}
	for member := range strings.SplitSeq(name[1:len(name)-1], ",") {
		if !isPlainName(member) {
			return false
		}
	}
	return true
}

// An edge is all the moves from one state to another.
type edge struct {
	from, to int
	words    []automata.Word // in order, the empty word first
}

func edgesOf(m *automata.Machine) []edge {
	moves := slices.Clone(m.Moves)
	slices.SortFunc(moves, func(a, b automata.Move) int {
		return cmp.Or(a.From-b.From, a.To-b.To, slices.Compare(a.Read, b.Read))
	})
	var edges []edge
	for _, move := range moves {
		last := len(edges) - 1
		if last < 0 || edges[last].from != move.From || edges[last].to != move.To {
			edges = append(edges, edge{from: move.From, to: move.To, words: []automata.Word{move.Read}})
			continue
		}
		words := edges[last].words
		if !slices.Equal(words[len(words)-1], move.Read) {
			edges[last].words = append(words, move.Read)
		}
	}
	return edges
}

// symbols spells the label of an edge of an expanded machine.
func (e edge) symbols(alphabet *automata.Alphabet) []string {
	var symbols []string
	for _, w := range e.words {
		symbols = append(symbols, SymbolText(alphabet, symbolOf(w)))
	}
	return symbols
}

// symbolOf returns what a move of an expanded machine reads.
func symbolOf(w automata.Word) automata.Symbol {
	if len(w) == 0 {
		return automata.Epsilon
	}
	return w[0]
}
