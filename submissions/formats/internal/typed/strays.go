package typed

import (
	"strings"
	"unicode"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/spelling"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file finds a stray word or mark that was read as a state, or as part of a state's name.

// doubtStrayState doubts the first name that may hold a stray word or mark.
func (t *machine) doubtStrayState() {
	for _, find := range []func() (string, bool){t.strayState, t.strayMember, t.strayBesideSet} {
		if name, found := find(); found {
			t.Doubt(doubt.StrayState{Name: text.Clip(name)})
			return
		}
	}
}

// strayState finds a state that looks unlike the usual ones, and is named once, ends in
// punctuation, or is a word that moves only lead to.
func (t *machine) strayState() (string, bool) {
	mentions := make([]int, len(t.States))
	copy(mentions, t.mentions)
	hasMoves := make([]bool, len(t.States))
	for _, e := range t.Edges {
		hasMoves[e.From] = true
	}
	isRare := func(q int) bool {
		if t.listed {
			return mentions[q] == 0 // only the list names it
		}
		name := t.States[q].Name
		hasRow := q+1 < len(t.grid)
		isIdleWord := !hasMoves[q] && !t.States[q].Accept && isOrdinaryWord(name)
		return !hasRow && (mentions[q] == 1 || isIdleWord) || strings.TrimRight(name, ".!?") != name
	}
	usual := map[string]bool{}
	for q, count := range mentions {
		if count > 1 && !isRare(q) {
			usual[shapeOf(t.States[q].Name)] = true
		}
	}
	for q, state := range t.States {
		name := state.Name
		if isRare(q) && len(usual) > 0 && !usual[shapeOf(name)] && !isSet(name) && !spelling.Is(spelling.Trap, name) {
			return name, true
		}
	}
	return "", false
}

// strayMember finds a member of one set that looks unlike all other members, and unlike the given states.
func (t *machine) strayMember() (string, bool) {
	var members []string
	for _, state := range t.States {
		for _, written := range []string{state.Name, state.Label} {
			found, _ := automata.SetMembers(written)
			members = append(members, found...)
		}
	}
	if len(members) == 0 {
		return "", false
	}
	uses := map[string]int{}
	for _, member := range members {
		uses[shapeOf(member)]++
	}
	if t.opts.Given != nil {
		for _, state := range t.opts.Given.States {
			uses[shapeOf(automata.PlainName(state.Name))]++
		}
	}
	for _, member := range members {
		// Without a given machine, names such as "even" and "odd" have no usual shape.
		if uses[shapeOf(member)] == 1 && (t.opts.NamedBySets || !isPlainName(member)) {
			return member, true
		}
	}
	return "", false
}

// strayBesideSet finds, among states that are named by sets, a name that is neither a set nor a plain name.
func (t *machine) strayBesideSet() (string, bool) {
	if !t.setNamed {
		return "", false
	}
	for _, state := range t.States {
		if !isSet(state.Name) && !isPlainName(state.Name) && !spelling.Is(spelling.Trap, state.Name) {
			return state.Name, true
		}
	}
	return "", false
}

// isPlainName reports whether name has only letters, digits, underscores and primes.
func isPlainName(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsNumber(r) && !strings.ContainsRune("_'′", r)
	})
}

// shapeOf is the same for q1 and q23, and for A and B.
func shapeOf(name string) string {
	if letters := []rune(name); len(letters) == 1 && unicode.IsUpper(letters[0]) {
		return "A"
	} else if len(letters) == 1 && unicode.IsLower(letters[0]) {
		return "a"
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return -1
		}
		return r
	}, name)
}
