package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/token"
)

// A legendEntry says which set a short name stands for, as A = {q0,q1} does.
type legendEntry struct {
	name, set string
	line      int
}

// parseLegend reads a name and a set, in either order, with = or : between them.
func parseLegend(written string) (legendEntry, bool) {
	if !strings.ContainsAny(written, "=:") {
		return legendEntry{}, false
	}
	return parseNamedSet(written)
}

// parseNamedSet also reads A {q0} and {q0} (A), as the cell of a table may have it.
func parseNamedSet(written string) (legendEntry, bool) {
	if !strings.ContainsAny(written, "=: (") {
		return legendEntry{}, false
	}
	parts := text.Fields(written, true, func(r rune) bool { return r == '=' || r == ':' || r == ' ' })
	if len(parts) == 3 && spelling.Is(spelling.Filler, parts[0]) && !isSet(parts[1]) {
		parts = parts[1:]
	}
	if len(parts) != 2 {
		return legendEntry{}, false
	}
	entry := legendEntry{name: withoutParentheses(parts[0]), set: withoutParentheses(parts[1])}
	if isSet(entry.name) {
		entry = legendEntry{name: entry.set, set: entry.name}
	}
	name := token.Scan(entry.name)
	return entry, isSet(entry.set) && len(name) == 1 && name[0].Kind == token.Word
}

// applyLegend labels each state with its set, which then names it too.
func (t *machine) applyLegend(entry legendEntry) error {
	q, known := t.find(entry.name)
	if !known {
		return text.ErrorAt(entry.line, "%s is given a set, but is not a state; correct it, or start the line with #",
			text.Quote(entry.name))
	}
	key, name, _ := stateKey(entry.set)
	if old := t.States[q].Label; old != "" && keyOf(old) != key {
		return text.ErrorAt(entry.line, "%s stands for two different sets; keep one", text.Quote(entry.name))
	}
	t.States[q].Label = name
	if _, taken := t.StateIndex[key]; !taken && t.opts.NamedBySets {
		t.StateIndex[key] = q
	}
	return nil
}

// isLegendEntry tells the F = {q0,q2} of a legend from the one that lists accepting states.
func (t *machine) isLegendEntry(found directive) bool {
	if found.letter == "" || !isSet(found.value) || len(t.legend) == 0 {
		return false
	}
	if _, isState := t.StateIndex[keyOf(found.letter)]; !isState {
		return false
	}
	return allOf(setItems(found.value), func(member string) bool {
		if t.opts.Given == nil {
			_, known := t.find(member)
			return !known
		}
		return slices.ContainsFunc(t.opts.Given.States, func(s automata.State) bool {
			return strings.EqualFold(automata.PlainName(s.Name), automata.PlainName(member))
		})
	})
}

// applyLegendInCells reads the B = {q0,q1} with which a cell introduces the state of a later row.
func (t *machine) applyLegendInCells() error {
	for _, r := range t.grid[1:] {
		for _, cell := range r.cells[1:] {
			entry, ok := parseLegend(cell)
			if !ok {
				continue
			}
			entry.line = r.number
			if err := t.applyLegend(entry); err != nil {
				return err
			}
		}
	}
	return nil
}
