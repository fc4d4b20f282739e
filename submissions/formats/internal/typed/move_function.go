package typed

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file reads a move that is written with brackets: as a function, or as a triple.

// parseFunction reads δ(q0, a) = q1. The name of the function is optional, and an arrow may stand for =.
func parseFunction(written string) (move, bool) {
	const longestName = 12
	open := strings.IndexByte(written[:min(len(written), longestName)], '(')
	if open < 0 {
		return move{}, false
	}
	if name := strings.TrimSpace(written[:open]); name != "" && !isFunctionName(name) {
		return move{}, false
	}
	end := open + text.BracketedLength(written[open:])
	if end == open {
		return move{}, false
	}
	rest := strings.TrimSpace(written[end:])
	targets := strings.TrimLeft(rest, "-=>:")
	connector := rest[:len(rest)-len(targets)]
	arguments := written[open+1 : end-1]
	source := text.Split(arguments, true, isComma)[0]
	label := strings.TrimPrefix(strings.TrimSpace(strings.TrimSpace(arguments)[len(source):]), ",")
	isPairState := open == 0 && (hasLabelAfter(targets) || connector == ":" || strings.Contains(targets, "->"))
	if !strings.ContainsAny(connector, "=>:") || source == "" || label == "" || isPairState {
		return move{}, false
	}
	return move{source: source, label: strings.TrimSpace(label), targets: strings.TrimSpace(targets)}, true
}

// parseChain reads δ(q0,a) = δ(q1,a) = q2, and δ(q0,a) = {q0} ∪ {q1} = {q0,q1}, whose
// middle is working. It returns nil for any other line.
func parseChain(l dress.Line) []move {
	if strings.Count(l.Text, "=") < 2 {
		return nil
	}
	parts := text.Split(l.Text, true, func(r rune) bool { return r == '=' })
	result := parts[len(parts)-1]
	if len(parts) < 3 || len(text.ListItems(result, true)) != 1 {
		return nil
	}
	var moves []move
	for i, part := range parts[:len(parts)-1] {
		m, ok := parseFunction(part + " = q")
		if !ok && (i == 0 || !strings.Contains(part, "∪")) {
			return nil
		}
		// In a subset construction, a second function is the given machine's.
		if ok && (i == 0 || isSet(m.source) == isSet(moves[0].source)) {
			moves = append(moves, move{line: l.Number, source: m.source, label: m.label, targets: result})
		}
	}
	return moves
}

// isFunctionName recognises δ, also with a prime or a subscript.
func isFunctionName(name string) bool {
	name, _, _ = strings.Cut(strings.TrimRight(name, "'0123456789"), "_")
	return spelling.Is(spelling.MoveFunction, name)
}

// parseBracketedTriple reads (q0, a, q1) and ((q0, a), q1).
func parseBracketedTriple(written string) (move, bool) {
	written = withRoundBrackets(written)
	inside := withoutParentheses(written)
	if inside == written {
		return move{}, false
	}
	parts := text.Fields(inside, true, isComma)
	if len(parts) == 2 {
		parts = append(text.Fields(withoutParentheses(parts[0]), true, isComma), parts[1])
	}
	if len(parts) != 3 {
		return move{}, false
	}
	return move{source: parts[0], label: parts[1], targets: parts[2]}, true
}
