package grader

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A stateIndex finds the states of a given machine by their plain names.
type stateIndex map[string]int

func indexStates(m *automata.Machine) stateIndex {
	index := make(stateIndex, len(m.States))
	for q, state := range m.States {
		index[automata.PlainName(state.Name)] = q
	}
	return index
}

// A stateFinder finds the one state of a given machine that a name means.
type stateFinder struct{ exact, lower, numbers stateIndex }

func newStateFinder(m *automata.Machine) stateFinder {
	exact := indexStates(m)
	_, numbers := exact.byNumber()
	return stateFinder{exact: exact, lower: exact.inLowerCase(), numbers: numbers}
}

// find also takes Q0, q0' and 0 for q0, unless they could mean another state.
func (f stateFinder) find(name string) (int, bool) {
	name = automata.PlainName(name)
	for _, written := range []string{name, strings.TrimRight(name, "'′")} {
		if q, known := f.exact[written]; known {
			return q, true
		}
		if q, known := f.lower[strings.ToLower(written)]; known {
			return q, true
		}
	}
	q, known := f.numbers[name]
	return q, known
}

// set returns the named states in order, and the first name that is unknown.
func (index stateIndex) set(names []string) (states []int, unknown string) {
	for _, name := range names {
		q, known := index[automata.PlainName(name)]
		if !known {
			return nil, name
		}
		states = append(states, q)
	}
	slices.Sort(states)
	return slices.Compact(states), ""
}

// readSet reads {q0,q1}, "q0, q1", q0q1, q0+q1, or "0,1" as JFLAP's own conversion writes it.
func (index stateIndex) readSet(text string) ([]int, bool) {
	text = strings.TrimSpace(text)
	if q, known := index[automata.PlainName(text)]; known {
		return []int{q}, true
	}
	switch strings.TrimSuffix(strings.ToLower(text), " state") {
	case "":
		return nil, false
	case "trap", "dead", "empty", "sink":
		return nil, true
	}
	members, isSet := automata.SetMembers(text)
	if !isSet {
		members, isSet = automata.SetMembers("{" + strings.Trim(text, "()") + "}")
	}
	if set, unknown := index.readMembers(members); isSet && unknown == "" {
		return set, true
	}
	set, _ := index.readMembers(piecesOf(text))
	return set, len(set) > 0
}

// piecesOf returns the names in q0+q1, <q0|q1> or the subscript of q_{0,1}.
func piecesOf(text string) []string {
	if letter, subscript, found := strings.Cut(text, "_{"); found && len(letter) == 1 &&
		strings.IndexByte(subscript, '}') == len(subscript)-1 {
		text = subscript
	}
	return strings.FieldsFunc(automata.PlainName(text), func(r rune) bool {
		return strings.ContainsRune("{}[]()<>⟨⟩ ,;+|/&∪_-", r)
	})
}

// readMembers returns the states that members name together, in order, or the first member that names none.
func (index stateIndex) readMembers(members []string) (set []int, unknown string) {
	for _, member := range members {
		states := index.readMember(automata.PlainName(member))
		if states == nil {
			states = index.inLowerCase().readMember(strings.ToLower(automata.PlainName(member)))
		}
		if states == nil {
			return nil, member
		}
		set = append(set, states...)
	}
	slices.Sort(set)
	return slices.Compact(set), ""
}

// readMember reads one name, or several that are written together: q0q1, q01 or 01.
func (index stateIndex) readMember(member string) []int {
	for _, name := range []string{member, "q" + member} {
		if q, known := index[name]; known {
			return []int{q}
		}
	}
	if run := index.splitRun(member); run != nil {
		states, _ := index.set(run)
		return states
	}
	prefix, numbers := index.byNumber()
	states, _ := numbers.set(numbers.splitRun(strings.TrimPrefix(member, prefix)))
	return states
}

// byNumber returns the letters that all names start with, and an index of what follows them.
// The index is empty if the names are not alike.
func (index stateIndex) byNumber() (prefix string, numbers stateIndex) {
	numbers = stateIndex{}
	for name, q := range index {
		letters := strings.TrimRight(name, "0123456789")
		if letters == name || len(numbers) > 0 && letters != prefix {
			return "", nil
		}
		prefix = letters
		numbers[name[len(letters):]] = q
	}
	return prefix, numbers
}

// inLowerCase returns the index with its names in lower case, or an empty one if case tells two apart.
func (index stateIndex) inLowerCase() stateIndex {
	lower := make(stateIndex, len(index))
	for name, q := range index {
		lower[strings.ToLower(name)] = q
	}
	if len(lower) < len(index) {
		return nil
	}
	return lower
}

// splitRun splits names that are written together, if there is just one way to.
func (index stateIndex) splitRun(text string) []string {
	const longest = 200
	if len(text) > longest {
		return nil
	}
	ways := make([]int, len(text)+1) // to split text[i:], counting to two
	end := make([]int, len(text))
	ways[len(text)] = 1
	for i := len(text) - 1; i >= 0; i-- {
		for j := i + 1; j <= len(text); j++ {
			if _, known := index[text[i:j]]; known && ways[j] > 0 {
				ways[i] = min(ways[i]+ways[j], 2)
				end[i] = j
			}
		}
	}
	var names []string
	for i := 0; ways[0] == 1 && i < len(text); i = end[i] {
		names = append(names, text[i:end[i]])
	}
	return names
}
