// Package typed reads what a student types: machines as arrows or tables,
// and regular expressions, traces and word lists.
package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// This file holds what arrows and tables share: which state a name means.

// A machine is a machine being read from a typed answer.
type machine struct {
	draft.Draft
	directives [keywordCount][]text.Line
	setNamed   bool // some state is named by a set
}

func newMachine(format, text string) *machine {
	return &machine{Draft: draft.Draft{
		Format: format, Source: text, ReadLabel: draft.ListLabel,
		StartHelp: `add a line such as "start: q0", or in a table put -> before its row`,
	}}
}

// takeDirective keeps l for later if it is a directive.
func (t *machine) takeDirective(l text.Line) bool {
	word, value := directive(l.Text)
	if word != noKeyword {
		t.directives[word] = append(t.directives[word], text.Line{Number: l.Number, Text: value})
	}
	return word != noKeyword
}

// stateKey returns what identifies the state that token names, and its name
// for people. A set is the same state in any order.
func stateKey(token string) (key, name string, isSet bool) {
	if name, quoted := text.Unquote(token); quoted {
		return name, name, false
	}
	members, isSet := automata.SetMembers(token)
	if strings.Contains(token, `"`) {
		members = setItems(token)
		for i, member := range members {
			members[i], _ = text.Unquote(member)
		}
		slices.Sort(members)
		isSet = len(members) > 0
	}
	if !isSet {
		name = automata.PlainName(token)
		if token[0] == '(' {
			name = strings.ReplaceAll(name, " ", "")
		}
		return name, name, false
	}
	name = "∅"
	if len(members) > 0 {
		name = "{" + automata.PlainName(strings.Join(setItems(token), ",")) + "}"
	}
	return "\x00" + strings.Join(members, ","), name, true
}

// setItems returns the members of a set as they were typed.
func setItems(token string) []string {
	if token[0] != '{' && token[0] != '[' || text.BracketedLength(token) != len(token) {
		return nil
	}
	return text.ListItems(token[1:len(token)-1], true)
}

// define returns the state that token names, adding it if it is new.
func (t *machine) define(token string) int32 {
	key, name, isSet := stateKey(token)
	t.setNamed = t.setNamed || isSet && name != "∅"
	return t.State(key, name)
}

// find returns the known state that token names. q0 and {q0} stand for each other.
func (t *machine) find(token string) (int32, bool) {
	key, _, isSet := stateKey(token)
	if q, ok := t.StateIndex[key]; ok {
		return q, true
	}
	if isSet {
		q, ok := t.StateIndex[key[1:]]
		return q, ok && len(setItems(token)) == 1
	}
	q, ok := t.StateIndex["\x00"+key]
	return q, ok && key != ""
}

// resolve returns the states that items name. A set that names a state is that
// state, and any other is its members. unknown decides on a name that is new.
func (t *machine) resolve(items []string, unknown func(token string) (int32, error)) ([]int32, error) {
	var states []int32
	for _, item := range items {
		tokens := []string{item}
		_, name, isSet := stateKey(item)
		if _, known := t.find(item); item == "-" || !known && name == "∅" && isSet {
			continue
		} else if !known && isSet {
			members := setItems(item)
			isState := func(member string) bool { _, ok := t.StateIndex[keyOf(member)]; return ok }
			if !t.setNamed || !slices.ContainsFunc(members, func(member string) bool { return !isState(member) }) {
				tokens = members
			}
		}
		for _, token := range tokens {
			q, known := t.find(token)
			if !known {
				var err error
				q, err = unknown(token)
				if err != nil {
					return nil, err
				}
			}
			states = append(states, q)
		}
	}
	return states, nil
}

func keyOf(token string) string {
	key, _, _ := stateKey(token)
	return key
}

// directiveItems returns the items of a directive, without the braces around
// a list of symbols or of all the states.
func directiveItems(l text.Line, sets bool) []string {
	value := strings.Trim(l.Text, " \t,;")
	if len(value) > 1 && value[0] == '{' && text.BracketedLength(value) == len(value) {
		value = value[1 : len(value)-1]
	}
	return text.ListItems(value, sets)
}

// declare reads the "alphabet:" and "states:" lines.
func (t *machine) declare() {
	for _, l := range t.directives[alphabetKeyword] {
		t.declareSymbols(directiveItems(l, false))
	}
	for _, l := range t.directives[statesKeyword] {
		items := withoutComment(text.ListItems(l.Text, true))
		if len(items) == 1 && (!t.setNamed || strings.HasPrefix(items[0], "{{")) {
			items = directiveItems(text.Line{Text: items[0]}, true)
		}
		for _, item := range items {
			t.define(item)
		}
	}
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

// mark makes q a start or an accepting state.
func (t *machine) mark(q int32, word keyword) {
	t.States[q].Start = t.States[q].Start || word == startKeyword
	t.States[q].Accept = t.States[q].Accept || word == acceptKeyword
}

// markStates reads the "start:" and "accept:" lines.
func (t *machine) markStates(unknown func(l text.Line, token string) (int32, error)) error {
	for _, word := range []keyword{startKeyword, acceptKeyword} {
		for _, l := range t.directives[word] {
			items := withoutComment(text.ListItems(l.Text, true))
			if word == acceptKeyword && len(items) == 1 {
				_, name, isSet := stateKey(items[0])
				if _, known := t.find(items[0]); isSet && name == "∅" || !known && strings.EqualFold(name, "none") {
					continue
				}
			}
			states, err := t.resolve(items, func(token string) (int32, error) { return unknown(l, token) })
			if err != nil {
				return err
			}
			for _, q := range states {
				t.mark(q, word)
			}
		}
	}
	return nil
}
