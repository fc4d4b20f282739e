package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file builds a draft from a description.

// An ambiguity is a question that a description can leave open.
type ambiguity int

const (
	noAmbiguity     ambiguity = iota
	caseIsIgnored             // Q1 is q1
	emptySetAccepts           // "accept: ∅" names the state ∅
	listIsSet                 // q0,q1 is the state {q0,q1}
	ambiguityCount
)

// A machine is one reading of a description.
type machine struct {
	draft.Draft
	*description

	other ambiguity                    // the one that this reading settles in the less likely way
	met   [ambiguityCount]grader.Doubt // those that came up

	said          [keywordCount][]directive
	setNamed      bool             // some state is named by a set
	bareSets      bool             // and some row by a set without braces
	singletonRows bool             // the rows of an NFA are written {q0}, {q1} and so on
	listed        bool             // a directive lists the states
	byLower       map[string]int32 // the first state with each key in lower case
	mentions      []int            // of each state
}

// chooses records that an ambiguity came up, and reports whether to take the less likely way.
func (t *machine) chooses(which ambiguity, why grader.Doubt) bool {
	if t.met[which] == nil {
		t.met[which] = why
	}
	return t.other == which
}

func (d *description) build(other ambiguity) (*machine, error) {
	t := &machine{description: d, other: other, byLower: map[string]int32{}}
	t.Draft = draft.Draft{
		Format: "typed arrows", Source: d.source, ReadLabel: draft.ListLabel,
		StartHelp: `add a line such as "start: q0", or in a table put -> before its row`,
	}
	for _, l := range d.skipped {
		t.Note("Line %d, %s, was taken as a title or a remark.", l.Number, text.Quote(l.Text))
	}
	for _, found := range d.directives {
		t.said[found.word] = append(t.said[found.word], found)
	}
	for _, step := range []func() error{
		t.defineRows, t.defineSources, t.readLegend, t.readColumns, t.readMoves,
		t.markGlossed, t.markStates, t.checkAccepting,
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// defineSources adds the states that are listed, and those that moves leave.
func (t *machine) defineSources() error {
	t.setNamed = t.setNamed || slices.ContainsFunc(t.moves, func(m move) bool {
		name, _ := cutMarks(m.source)
		return len(setItems(name)) > 0
	})
	for _, found := range t.said[alphabetKeyword] {
		t.declareSymbols(text.ListItems(withoutBraces(found.value), false))
	}
	for _, found := range t.said[statesKeyword] {
		if !t.isLegendEntry(found) {
			t.declareStates(found.value)
		}
	}
	for _, m := range t.moves {
		name, _ := cutMarks(m.source)
		if name == "" || name[0] != '"' && strings.Contains(name, "*") && name[0] == '*' {
			return text.ErrorAt(m.line, "the move needs a state and a symbol; %s", moveForm)
		}
		if _, known := t.find(name); !known {
			if _, err := t.newInMove(m.line, name); err != nil {
				return err
			}
		}
	}
	t.defineAcceptingNone()
	return nil
}

// defineAcceptingNone adds the state of "accept: none, two", so that a move to it is not taken for no move.
func (t *machine) defineAcceptingNone() {
	if t.grid != nil || t.listed {
		return
	}
	for _, found := range t.said[acceptKeyword] {
		items := text.ListItems(withoutBraces(found.value), true)
		if len(items) < 2 || !isCommaList(found.value) {
			continue
		}
		for _, item := range items {
			if text.Letters(item) == len(item) && isNoMove(item) {
				t.define(item)
			}
		}
	}
}

func (t *machine) declareStates(value string) {
	if strings.HasPrefix(value, "P(") || strings.HasPrefix(value, "P (") ||
		strings.HasPrefix(value, "𝒫") || strings.HasPrefix(value, "2^") {
		return // all subsets, of which only those that are used matter
	}
	items := withoutComment(text.ListItems(value, true))
	if len(items) == 1 && (!t.setNamed || slices.ContainsFunc(setItems(items[0]), isSet)) {
		items = text.ListItems(withoutBraces(items[0]), true)
	}
	if slices.Contains(items, "...") || slices.Contains(items, "×") {
		return // the moves must name the others
	}
	previous := ""
	for i, item := range items {
		if q, known := t.find(previous); known && isMarkRemark(item) {
			said, _ := parseMarkWords(item)
			t.mark(q, said)
		} else if joins := i > 0 && i == len(items)-2; !joins || !spelling.Is(spelling.ListWord, item) {
			t.define(item)
		}
		previous = item
	}
	t.listed = true
}

func (t *machine) declareSymbols(items []string) {
	for _, item := range items {
		symbol, quoted := text.Unquote(item)
		if words, isRange := draft.SymbolRange(item); isRange {
			t.Declared = append(t.Declared, slices.Concat(words...)...)
		} else if symbol != "" && (quoted || !automata.IsEpsilon(symbol) && symbol != "Σ") {
			t.Declared = append(t.Declared, symbol)
		}
	}
}

func (t *machine) readLegend() error {
	entries := slices.Clone(t.legend)
	for _, word := range []keyword{startKeyword, acceptKeyword, statesKeyword} {
		t.said[word] = slices.DeleteFunc(t.said[word], func(found directive) bool {
			isEntry := t.isLegendEntry(found)
			if isEntry {
				entries = append(entries, legendEntry{name: found.letter, set: found.value, line: found.line})
			}
			return isEntry
		})
	}
	for _, entry := range entries {
		if err := t.applyLegend(entry); err != nil {
			return err
		}
	}
	return nil
}

// newInMove adds a state that a move is the first to name.
func (t *machine) newInMove(line int, name string) (int32, error) {
	if t.listed {
		return 0, text.ErrorAt(line, `%s is not in the "states:" line; add it there or correct its name`, text.Quote(name))
	}
	return t.define(name), nil
}

func (t *machine) readMoves() error {
	for _, m := range t.moves {
		name, found := cutMarks(m.source)
		from, _ := t.find(name)
		t.mention(from)
		t.mark(from, found)
		targets, err := t.readTargets(m)
		if err != nil {
			return err
		}
		for _, to := range targets {
			t.AddEdge(from, to, m.label, m.line)
		}
	}
	return nil
}

func (t *machine) readTargets(m move) ([]int32, error) {
	items := withoutComment(text.ListItems(m.targets, true))
	var marked marks
	if last := len(items) - 1; last > 0 && isMarkRemark(items[last]) {
		marked, _ = parseMarkWords(items[last])
		items = items[:last]
	}
	items = t.withoutRemark(m.line, items)
	if len(items) == 2 && strings.EqualFold(items[0], "state") && t.isPadding(items[0]) && !isCommaList(m.targets) {
		items = items[1:]
	}
	if len(items) == 1 && spelling.Is(spelling.SameState, items[0]) && !t.isDeclared(items[0]) {
		t.Note("On line %d, %s was read as the state that the move leaves.", m.line, text.Quote(items[0]))
		items[0], _ = cutMarks(m.source)
	}
	for i, item := range items {
		name, found := cutMarks(item)
		if name == "" || name[0] != '"' && (strings.ContainsAny(name, "{}[]()") && text.BracketedLength(name) != len(name) &&
			!strings.Contains(name, "_{") || strings.ContainsAny(name, "/|*=:") && !spelling.Is(spelling.NoMove, name)) {
			return nil, text.ErrorAt(m.line, "%s is not the name of a state; "+
				"after the arrow, list only states, with commas between them", text.Quote(item))
		}
		items[i] = name
		marked = marked.plus(found)
	}
	targets, err := t.resolve(items, func(name string) (int32, error) { return t.newInMove(m.line, name) })
	if err != nil || marked == (marks{}) {
		return targets, err
	}
	if len(targets) != 1 {
		return nil, text.ErrorAt(m.line, `it is unclear which state is marked; use "start:" and "accept:" lines`)
	}
	t.mark(targets[0], marked)
	return targets, nil
}

// withoutRemark drops words in parentheses after a name, as in "q0 (stay)".
func (t *machine) withoutRemark(line int, items []string) []string {
	last := len(items) - 1
	if last < 1 || items[0][0] == '(' || withoutParentheses(items[last]) == items[last] {
		return items
	}
	if _, known := t.find(items[last]); known || text.Letters(items[last][1:]) < 2 {
		return items
	}
	t.Note("On line %d, %s was taken as a remark.", line, text.Quote(items[last]))
	t.Doubt(doubt.UnreadRemark{Line: line, Text: text.Clip(items[last])})
	return items[:last]
}
