package lists

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/dress"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// ReadGroups reads a partition of the given machine's states, such as {A,B} {C}:
//
//	line = [label (":" | "=")] (sets | "{" sets "}")
//
// A line that has all the states again is a later round of refinement, and replaces
// those before it. ReadGroups returns nil if the text is anything else.
func ReadGroups(source string, given *automata.Machine) (groups []string, rounds int) {
	states := map[string]bool{}
	for _, state := range given.States {
		states[automata.PlainName(state.Name)] = true
	}
	var members []string
	for line := range text.ContentLines(source) {
		written := strings.TrimSpace(dress.WithoutMarkup(line.Text, given.Alphabet))
		if written == "" || strings.HasSuffix(written, ":") {
			continue
		}
		sets, found := setsOnLine(written, states)
		if sets == nil {
			return nil, 0
		}
		lacks := func(member string) bool { _, has := slices.BinarySearch(found, member); return !has }
		if !slices.ContainsFunc(members, lacks) {
			groups = nil
			members = nil
			rounds++
		}
		groups = append(groups, sets...)
		members = append(members, found...)
	}
	return groups, rounds
}

// setsOnLine returns the sets as they are written, and all their members in order.
func setsOnLine(line string, states map[string]bool) (sets, members []string) {
	open := strings.IndexAny(line, "{[(")
	if open < 0 {
		return nil, nil
	}
	line = strings.TrimSpace(line[strings.LastIndexAny(line[:open], ":=")+1:])
	line = strings.TrimPrefix(strings.TrimSuffix(line, "."), "- ")
	line = strings.NewReplacer("(", "{", ")", "}", "[", "{", "]", "}").Replace(line)
	if text.BracketedLength(line) == len(line) && strings.Count(line, "{") > 1 {
		line = line[1 : len(line)-1]
	}
	line = strings.ReplaceAll(line, "}{", "} {")
	for _, item := range text.Fields(line, true, func(r rune) bool { return strings.ContainsRune(" \t,;|", r) }) {
		found, isSet := automata.SetMembers(item)
		switch {
		case states[automata.PlainName(item)]:
			found = []string{automata.PlainName(item)}
		case item == "and":
			continue
		case !isSet:
			return nil, nil
		}
		sets = append(sets, strings.Clone(item))
		members = append(members, found...)
	}
	slices.Sort(members)
	return sets, members
}
