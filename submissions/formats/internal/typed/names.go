package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file decides which state a name means.

// stateKey returns what identifies the state that is written, and its name
// for people. A set is the same state in any order.
func stateKey(written string) (key, name string, isSet bool) {
	if name, quoted := text.Unquote(written); quoted {
		return name, name, false
	}
	members, isSet := automata.SetMembers(written)
	if strings.Contains(written, `"`) {
		members = setItems(written)
		for i, member := range members {
			members[i], _ = text.Unquote(member)
		}
		slices.Sort(members)
		isSet = len(members) > 0
	}
	if !isSet {
		name = automata.PlainName(written)
		if strings.HasPrefix(written, "(") {
			name = strings.ReplaceAll(name, " ", "")
		}
		return name, name, false
	}
	name = "∅"
	if len(members) > 0 {
		name = "{" + automata.PlainName(strings.Join(setItems(written), ",")) + "}"
	}
	return "\x00" + strings.Join(members, ","), name, true
}

// setItems returns the members of a set as they were typed.
func setItems(written string) []string {
	if written == "" || written[0] != '{' && written[0] != '[' || text.BracketedLength(written) != len(written) {
		return nil
	}
	return text.ListItems(written[1:len(written)-1], true)
}

func keyOf(written string) string {
	key, _, _ := stateKey(written)
	return key
}

func isSet(written string) bool {
	_, _, set := stateKey(written)
	return set
}

func isEmptySet(written string) bool { return keyOf(written) == "\x00" }

// define returns the state of that name, adding it if it is new.
func (t *machine) define(written string) int32 {
	key, name, set := stateKey(written)
	t.setNamed = t.setNamed || set && name != "∅"
	lower := strings.ToLower(key)
	twin, hasTwin := t.byLower[lower]
	if _, known := t.StateIndex[key]; hasTwin && !known &&
		t.chooses(caseIsIgnored, doubt.NamesDifferInCase{First: t.States[twin].Name, Second: name}) {
		t.StateIndex[key] = twin
	}
	q := t.State(key, name)
	if !hasTwin {
		t.byLower[lower] = q
	}
	return q
}

// find returns the known state of that name. q0 and {q0} stand for each other.
func (t *machine) find(written string) (int32, bool) {
	key, _, set := stateKey(written)
	if q, ok := t.StateIndex[key]; ok {
		return q, true
	}
	if set {
		q, ok := t.StateIndex[key[1:]]
		return q, ok && len(setItems(written)) == 1
	}
	q, ok := t.StateIndex["\x00"+key]
	return q, ok && key != ""
}

// resolve returns the states that items name. A set that names a state is that
// state, and any other is its members. unknown decides on a name that is new.
func (t *machine) resolve(items []string, unknown func(name string) (int32, error)) ([]int32, error) {
	var states []int32
	for _, item := range t.joinedIntoSet(items) {
		for _, name := range t.membersMeant(item) {
			q, known := t.find(name)
			if name == "-" || !known && (isNoMove(name) || len(items) > 2 && spelling.Is(spelling.ListWord, name)) {
				q, known = t.StateIndex["\x00"] // "phi" is the state ∅, if there is one
				if !known || !spelling.Is(spelling.EmptySet, name) {
					continue
				}
			}
			if !known {
				var err error
				q, err = unknown(name)
				if err != nil {
					return nil, err
				}
			}
			t.mention(q)
			states = append(states, q)
		}
	}
	return states, nil
}

func isNoMove(written string) bool {
	return isEmptySet(written) || spelling.Is(spelling.NoMove, written) || spelling.Is(spelling.EmptySet, written)
}

// joinedIntoSet reads q0,q1 as one state where states are named so.
func (t *machine) joinedIntoSet(items []string) []string {
	if len(items) < 2 || !t.setNamed || slices.ContainsFunc(items, isSet) {
		return items
	}
	set := "{" + strings.Join(items, ",") + "}"
	_, known := t.find(set)
	separate := allOf(items, func(item string) bool { _, ok := t.find(item); return ok })
	switch {
	case t.bareSets && (known || !separate || t.opts.NamedBySets), known && (!separate || t.opts.NamedBySets):
		return []string{set}
	case known && t.chooses(listIsSet, doubt.ListOrSet{Set: text.Clip(set)}):
		return []string{set}
	}
	return items
}

// membersMeant returns the members of a set that stands for several states, and otherwise the item.
func (t *machine) membersMeant(item string) []string {
	members := setItems(item)
	if _, known := t.find(item); known || len(members) == 0 {
		return []string{item}
	}
	isState := func(member string) bool {
		_, exact := t.StateIndex[keyOf(member)]
		_, known := t.find(member)
		return exact || isEmptySet(member) || known && t.singletonRows
	}
	if !t.setNamed || allOf(members, isState) {
		return members
	}
	return []string{item}
}

func (t *machine) mention(q int32) {
	for int(q) >= len(t.mentions) {
		t.mentions = append(t.mentions, 0)
	}
	t.mentions[q]++
}

// isPadding recognises a word that only goes with a name, as in "state 2" and "just q1".
// A state that has no moves is not known until all moves have been read.
func (t *machine) isPadding(item string) bool {
	_, known := t.find(item)
	return !known && (strings.EqualFold(item, "state") || len(item) > 2 && spelling.Is(spelling.Filler, item))
}

// isCommaList reports whether commas part all the items, so that each is a name however it is spelt.
func isCommaList(written string) bool {
	return len(text.Fields(withoutBraces(written), true, isComma)) == len(text.ListItems(withoutBraces(written), true))
}
