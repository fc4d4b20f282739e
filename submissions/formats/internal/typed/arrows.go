package typed

import (
	"slices"
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// The arrow form has one line for each move:
//
//	start: q0
//	accept: q1
//	q0 0,1 -> q0, q1

// IsArrows looks for an arrow that has a state before it; in a table, an
// arrow only marks a row or a column. Directives alone are a machine without moves.
func IsArrows(source string) bool {
	directives := 0
	others := 0
	moves := 0
	for l := range text.ContentLines(source) {
		if word, _ := directive(l.Text); word != noKeyword {
			directives++
		} else if before, after, found := cutArrow(l.Text); found && isMove(before, after) {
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
	words := text.ListItems(strings.Trim(before, ` *|"'$`+"`"), true)
	if len(words) == 0 || strings.HasPrefix(strings.TrimSpace(before), "|") {
		return false
	}
	// not the header of a transposed table
	return len(words) > 1 || !isCorner(words[0]) && len(text.ListItems(after, true)) <= 2
}

// cutArrow cuts text at its first arrow outside quotes.
func cutArrow(written string) (before, after string, found bool) {
	quotes := true
	for i := 0; i+1 < len(written); i++ {
		switch {
		case written[i] == '"' && quotes:
			n := text.QuotedLength(written[i:])
			i += max(n-1, 0)
			quotes = n > 0
		case written[i+1] == '>' && (written[i] == '-' || written[i] == '='):
			before = written[:i]
			if shaft := strings.TrimRight(before, "-"); written[i] == '-' && !strings.HasSuffix(shaft, ",") {
				before = shaft
			}
			return before, written[i+2:], true
		}
	}
	return written, "", false
}

type arrow struct {
	line           int
	source         string
	label, targets string
}

func ReadArrows(source string, _ draft.Options) (*draft.Draft, error) {
	t := newMachine("typed arrows", source)
	var arrows []arrow
	for whole := range text.ContentLines(source) {
		for _, l := range statements(whole) {
			if _, _, isArrow := cutArrow(l.Text); !isArrow && t.takeDirective(l) {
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
			return 0, text.ErrorAt(number, `%s is not in the "states:" line; add it there or correct its name`,
				text.Quote(token))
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
		items := withoutComment(text.ListItems(a.targets, true))
		if len(items) == 0 {
			return nil, text.ErrorAt(a.line, "the arrow points at nothing; name a state after it")
		}
		targets, err := t.resolve(items, func(token string) (int32, error) { return unknown(a.line, token) })
		if err != nil {
			return nil, err
		}
		from, _ := t.find(a.source)
		for _, to := range targets {
			t.AddEdge(from, to, a.label, a.line)
		}
	}
	return &t.Draft, t.markArrowStates(unknown)
}

// markArrowStates allows a start or accepting state that no move mentions,
// unless it looks like a slip for another.
func (t *machine) markArrowStates(unknown func(line int, token string) (int32, error)) error {
	lower := make(map[string]string, len(t.States))
	for _, state := range t.States {
		lower[strings.ToLower(state.Name)] = state.Name
	}
	err := t.markStates(func(l text.Line, token string) (int32, error) {
		if other, ok := lower[strings.ToLower(automata.PlainName(token))]; ok {
			return 0, text.ErrorAt(l.Number, "no move mentions %s, but there is a state %s; spell them the same",
				text.Quote(token), text.Quote(other))
		}
		return unknown(l.Number, token)
	})
	if err == nil && len(t.directives[acceptKeyword]) == 0 && len(t.directives[startKeyword]) > 0 {
		return text.ErrorAt(0,
			`no line names the accepting states; add one such as "accept: q1", or just "accept:" if there are none`)
	}
	return err
}

// statements splits a line that has several moves or directives with
// semicolons between them.
func statements(l text.Line) []text.Line {
	if !strings.Contains(l.Text, ";") {
		return []text.Line{l}
	}
	var parts []text.Line
	for _, part := range text.Fields(l.Text, true, func(r rune) bool { return r == ';' }) {
		if _, _, isArrow := cutArrow(part); !isArrow {
			if word, _ := directive(part); word == noKeyword {
				return []text.Line{l}
			}
		}
		parts = append(parts, text.Line{Number: l.Number, Text: part})
	}
	return parts
}

func parseArrow(l text.Line) (arrow, error) {
	const form = `write a move as "q0 a -> q1", and start a comment with #`
	before, after, found := cutArrow(l.Text)
	if !found {
		return arrow{}, text.ErrorAt(l.Number, "%s is not a move; %s", text.Quote(strings.TrimSpace(l.Text)), form)
	}
	before = strings.TrimSpace(before)
	source := text.Split(before, true, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })[0]
	label := strings.TrimSpace(before[len(source):])
	if len(label) > 1 {
		label = strings.TrimSpace(strings.TrimPrefix(label, ","))
	}
	if shaftless := strings.TrimLeft(label, "-"); shaftless != "" && shaftless[0] != ',' { // as in q0 --a--> q1
		label = strings.TrimSpace(shaftless)
	}
	targets := withoutComment(text.ListItems(after, true))
	switch {
	case source == "" || label == "":
		return arrow{}, text.ErrorAt(l.Number, "the move needs a state and a symbol before its arrow; %s", form)
	case strings.ContainsAny(source[:1], "*>"):
		return arrow{},
			text.ErrorAt(l.Number, `marks such as %c belong in tables; use "start:" and "accept:" lines`, source[0])
	case slices.ContainsFunc(targets, func(item string) bool { _, _, again := cutArrow(item); return again }):
		return arrow{}, text.ErrorAt(l.Number, "there is more than one arrow; write each move on a line of its own")
	}
	for _, target := range targets {
		if target[0] != '"' && (strings.ContainsAny(target, "{}[]()") && text.BracketedLength(target) != len(target) ||
			strings.ContainsAny(target, "/|*=:")) {
			return arrow{}, text.ErrorAt(l.Number, "%s is not the name of a state; "+
				"after the arrow, list only states, with commas between them", text.Quote(target))
		}
	}
	return arrow{line: l.Number, source: source, label: label, targets: after}, nil
}
