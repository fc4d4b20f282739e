package automata

import (
	"slices"
	"strconv"
	"strings"
)

// SetName writes a set of states as {q0,q1}, or ∅.
func (m *Machine) SetName(states []int) string {
	if len(states) == 0 {
		return "∅"
	}
	names := make([]string, len(states))
	for i, q := range states {
		names[i] = m.States[q].Name
	}
	return "{" + strings.Join(names, ",") + "}"
}

// PlainName spells a state name without subscripts: q_0, q_{0} and q₀ are q0.
func PlainName(name string) string {
	if !strings.ContainsAny(name, "_₀₁₂₃₄₅₆₇₈₉") {
		return name
	}
	var b strings.Builder
	runes := []rune(name)
	digitsFrom := func(i int) int {
		for i < len(runes) && '0' <= runes[i] && runes[i] <= '9' {
			i++
		}
		return i
	}
	for i := 0; i < len(runes); i++ {
		r := runes[i]
		// After a digit the underscore stays, or q1_1 would become q11.
		subscript := r == '_' && i > 0 && i+1 < len(runes) && (runes[i-1] < '0' || runes[i-1] > '9')
		switch {
		case '₀' <= r && r <= '₉':
			b.WriteRune('0' + r - '₀')
		case subscript && digitsFrom(i+1) > i+1:
			// Drop the underscore. The digits are copied next.
		case subscript && runes[i+1] == '{':
			end := digitsFrom(i + 2)
			if end == i+2 || end == len(runes) || runes[end] != '}' {
				b.WriteRune(r)
				break
			}
			b.WriteString(string(runes[i+2 : end]))
			i = end
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

// SetMembers reads a name such as {q0,q1}, [q1, q0] or ∅ as a set. It returns
// the plain names of the members, sorted, and false for any other name.
func SetMembers(name string) ([]string, bool) {
	switch name {
	case "∅", "Ø", "ø", "⌀", "ϕ", "φ", "Φ":
		return nil, true
	}
	last := len(name) - 1
	if last < 1 || !(name[0] == '{' && name[last] == '}' || name[0] == '[' && name[last] == ']') {
		return nil, false
	}
	var members []string
	depth := 0
	begin := 1
	for i := 1; i <= last; i++ {
		switch c := name[i]; {
		case i == last || depth == 0 && (c == ',' || c == ';' || c == ' '):
			if i > begin {
				members = append(members, PlainName(name[begin:i]))
			}
			begin = i + 1
		case c == '{' || c == '[' || c == '(':
			depth++
		case c == '}' || c == ']' || c == ')':
			depth--
			if depth < 0 {
				return nil, false
			}
		}
	}
	slices.Sort(members)
	return slices.Compact(members), depth == 0
}

// UniqueNames renames states that share a name to q1, q1#2, q1#3 and so on,
// and reports whether there were any.
func (m *Machine) UniqueNames() bool {
	names := m.names()
	if len(names) == len(m.States) {
		return false
	}
	seen := make(map[string]bool, len(names))
	for q, state := range m.States {
		if seen[state.Name] {
			m.States[q].Name = names.fresh(state.Name)
		}
		seen[state.Name] = true
	}
	return true
}

// A nameSet counts how often each name has been asked for.
type nameSet map[string]int

func (m *Machine) names() nameSet {
	names := make(nameSet, len(m.States))
	for _, state := range m.States {
		names[state.Name] = 1
	}
	return names
}

// fresh returns name, with a number after it if it is taken.
func (s nameSet) fresh(name string) string {
	candidate := name
	for s[candidate] > 0 {
		s[name]++
		candidate = name + "#" + strconv.Itoa(s[name])
	}
	s[candidate] = 1
	return candidate
}
