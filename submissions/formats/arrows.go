package formats

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// The arrow form has one line for each move:
//
//	start: q0
//	accept: q1
//	q0 0,1 -> q0, q1

// isArrows looks for an arrow that has a state before it; in a table, an
// arrow only marks a row or a column. Directives alone are a machine without moves.
func isArrows(text string) bool {
	directives, others, moves := 0, 0, 0
	for l := range contentLines(text) {
		if word, _ := directive(l.text); word != noKeyword {
			directives++
		} else if before, after, found := cutArrow(l.text); found && isMove(before, after) {
			moves++
		} else {
			others++
		}
	}
	if directives == 0 {
		return moves > others
	}
	return moves > 0 || others < 2
}

func isMove(before, after string) bool {
	words := listItems(strings.Trim(before, ` *|"'$`+"`"), true)
	if len(words) == 0 || strings.HasPrefix(strings.TrimSpace(before), "|") {
		return false
	}
	return len(words) > 1 || !isCorner(words[0]) && len(listItems(after, true)) <= 2 // not the header of a transposed table
}

// cutArrow cuts text at its first arrow outside quotes.
func cutArrow(text string) (before, after string, found bool) {
	quotes := true
	for i := 0; i+1 < len(text); i++ {
		switch {
		case text[i] == '"' && quotes:
			n := quotedLength(text[i:])
			i, quotes = i+max(n-1, 0), n > 0
		case text[i+1] == '>' && (text[i] == '-' || text[i] == '='):
			before = text[:i]
			if shaft := strings.TrimRight(before, "-"); text[i] == '-' && !strings.HasSuffix(shaft, ",") {
				before = shaft
			}
			return before, text[i+2:], true
		}
	}
	return text, "", false
}

type arrow struct {
	line           int
	source         string
	label, targets string
}

func readArrows(text string, _ Options) (*draft, error) {
	t := newTyped("typed arrows", text)
	var arrows []arrow
	for whole := range contentLines(text) {
		for _, l := range statements(whole) {
			if _, _, isArrow := cutArrow(l.text); !isArrow && t.takeDirective(l) {
				continue
			}
			a, err := parseArrow(l)
			if err != nil {
				return nil, err
			}
			arrows = append(arrows, a)
		}
	}
	t.setNamed = slices.ContainsFunc(arrows, func(a arrow) bool { return len(setItems(a.source)) > 0 })
	t.declare()
	listed := len(t.directives[statesKeyword]) > 0
	unknown := func(number int, token string) (int32, error) {
		if listed {
			return 0, errorAt(number, `%s is not in the "states:" line; add it there or correct its name`, quote(token))
		}
		return t.define(token), nil
	}
	for _, a := range arrows {
		if _, known := t.find(a.source); !known {
			if _, err := unknown(a.line, a.source); err != nil {
				return nil, err
			}
		}
	}
	for _, a := range arrows {
		items := withoutComment(listItems(a.targets, true))
		if len(items) == 0 {
			return nil, errorAt(a.line, "the arrow points at nothing; name a state after it")
		}
		targets, err := t.resolve(items, func(token string) (int32, error) { return unknown(a.line, token) })
		if err != nil {
			return nil, err
		}
		from, _ := t.find(a.source)
		for _, to := range targets {
			t.addEdge(from, to, a.label, a.line)
		}
	}
	return &t.draft, t.markArrowStates(unknown)
}

// markArrowStates allows a start or accepting state that no move mentions,
// unless it looks like a slip for another.
func (t *typed) markArrowStates(unknown func(line int, token string) (int32, error)) error {
	lower := make(map[string]string, len(t.states))
	for _, state := range t.states {
		lower[strings.ToLower(state.Name)] = state.Name
	}
	err := t.markStates(func(l line, token string) (int32, error) {
		if other, ok := lower[strings.ToLower(automata.PlainName(token))]; ok {
			return 0, errorAt(l.number, "no move mentions %s, but there is a state %s; spell them the same", quote(token), quote(other))
		}
		return unknown(l.number, token)
	})
	if err == nil && len(t.directives[acceptKeyword]) == 0 && len(t.directives[startKeyword]) > 0 {
		return errorAt(0, `no line names the accepting states; add one such as "accept: q1", or just "accept:" if there are none`)
	}
	return err
}

// statements splits a line that has several moves or directives with
// semicolons between them.
func statements(l line) []line {
	if !strings.Contains(l.text, ";") {
		return []line{l}
	}
	var parts []line
	for _, part := range fields(l.text, true, func(r rune) bool { return r == ';' }) {
		if _, _, isArrow := cutArrow(part); !isArrow {
			if word, _ := directive(part); word == noKeyword {
				return []line{l}
			}
		}
		parts = append(parts, line{l.number, part})
	}
	return parts
}

func parseArrow(l line) (arrow, error) {
	const form = `write a move as "q0 a -> q1", and start a comment with #`
	before, after, found := cutArrow(l.text)
	if !found {
		return arrow{}, errorAt(l.number, "%s is not a move; %s", quote(strings.TrimSpace(l.text)), form)
	}
	before = strings.TrimSpace(before)
	source := split(before, true, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })[0]
	label := strings.TrimSpace(before[len(source):])
	if len(label) > 1 {
		label = strings.TrimSpace(strings.TrimPrefix(label, ","))
	}
	if shaftless := strings.TrimLeft(label, "-"); shaftless != "" && shaftless[0] != ',' { // as in q0 --a--> q1
		label = strings.TrimSpace(shaftless)
	}
	targets := withoutComment(listItems(after, true))
	switch {
	case source == "" || label == "":
		return arrow{}, errorAt(l.number, "the move needs a state and a symbol before its arrow; %s", form)
	case strings.ContainsAny(source[:1], "*>"):
		return arrow{}, errorAt(l.number, `marks such as %c belong in tables; use "start:" and "accept:" lines`, source[0])
	case slices.ContainsFunc(targets, func(item string) bool { _, _, again := cutArrow(item); return again }):
		return arrow{}, errorAt(l.number, "there is more than one arrow; write each move on a line of its own")
	}
	for _, target := range targets {
		if target[0] != '"' && (strings.ContainsAny(target, "{}[]()") && bracketedLength(target) != len(target) || strings.ContainsAny(target, "/|*=:")) {
			return arrow{}, errorAt(l.number, "%s is not the name of a state; after the arrow, list only states, with commas between them", quote(target))
		}
	}
	return arrow{l.number, source, label, after}, nil
}
