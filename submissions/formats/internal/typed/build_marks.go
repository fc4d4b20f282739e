package typed

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file marks a draft's start and accepting states.

func (t *machine) mark(q int32, found marks) {
	t.States[q].Start = t.States[q].Start || found.start
	t.States[q].Accept = t.States[q].Accept || found.accept
}

// markStates reads the directives that name start and accepting states.
func (t *machine) markStates() error {
	for _, word := range []keyword{startKeyword, acceptKeyword} {
		named := map[int32]bool{}
		for _, found := range t.said[word] {
			if t.isPlaceholder(found) {
				continue
			}
			states, err := t.namedStates(found)
			if err != nil {
				return err
			}
			for _, q := range states {
				named[q] = true
				t.mark(q, marks{start: word == startKeyword, accept: word == acceptKeyword})
			}
		}
		for q, state := range t.States {
			marked := word == startKeyword && state.Start || word == acceptKeyword && state.Accept
			if marked && !named[int32(q)] && len(named) > 0 && t.grid == nil {
				return text.ErrorAt(t.said[word][0].line, "%s is marked in a move, but this line leaves it out; "+
					"make the two agree", text.Quote(state.Name))
			}
		}
	}
	return nil
}

// isPlaceholder recognises the q0 of (Q, Σ, δ, q0, F) when the start state is given elsewhere.
func (t *machine) isPlaceholder(found directive) bool {
	if !found.inTuple || found.word != startKeyword || letterKeyword(found.value) != startKeyword {
		return false
	}
	_, known := t.find(found.value)
	return !known || len(t.said[startKeyword]) > 1 || t.hasMarked(marks{start: true})
}

// hasMarked reports whether some state has one of the marks.
func (t *machine) hasMarked(wanted marks) bool {
	return slices.ContainsFunc(t.States, func(s automata.State) bool {
		return wanted.start && s.Start || wanted.accept && s.Accept
	})
}

func (t *machine) namedStates(found directive) ([]int32, error) {
	items := t.withoutRemark(found.line, withoutComment(text.ListItems(found.value, true)))
	if len(items) > 1 && !isCommaList(found.value) {
		if slices.ContainsFunc(items, t.describesStates) {
			return nil, text.ErrorAt(found.line, "%s describes states; list them by name instead", text.Quote(found.value))
		}
		items = slices.DeleteFunc(items, t.isPadding)
	}
	if len(items) == 1 {
		_, known := t.find(items[0])
		if found.word == acceptKeyword && isEmptySet(items[0]) &&
			(!known || !t.chooses(emptySetAccepts, doubt.EmptySetAccepts{Line: found.line})) {
			return nil, nil
		}
		if members := setItems(items[0]); !known && slices.ContainsFunc(members, isSet) {
			// A formal description may list subsets that are never reached.
			items = slices.DeleteFunc(members, func(member string) bool {
				_, known := t.find(member)
				return !known && t.setNamed && isSet(member)
			})
		}
	}
	return t.resolve(items, func(name string) (int32, error) {
		if t.grid != nil {
			return t.rowless(found.line, name)
		}
		if q, ok := t.byLower[strings.ToLower(keyOf(name))]; ok {
			return 0, text.ErrorAt(found.line, "no move mentions %s, but there is a state %s; spell them the same",
				text.Quote(name), text.Quote(t.States[q].Name))
		}
		return t.newInMove(found.line, name)
	})
}

var setOperators = []string{`\`, "∖", "-", "×"}

// describesStates recognises the "all" of "all but q1", and an operator on sets.
func (t *machine) describesStates(item string) bool {
	_, known := t.find(item)
	return !known && (spelling.Is(spelling.Quantifier, item) || slices.Contains(setOperators, item))
}

// checkAccepting objects to a description that is silent about accepting states.
func (t *machine) checkAccepting() error {
	if len(t.said[acceptKeyword]) > 0 || t.hasMarked(marks{accept: true}) || !t.hasMarked(marks{start: true}) {
		return nil
	}
	if t.grid == nil {
		return text.ErrorAt(0,
			`no line names the accepting states; add one such as "accept: q1", or just "accept:" if there are none`)
	}
	t.AcceptHelp = "put * before the row of each that is"
	return nil
}
