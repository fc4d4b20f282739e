package reports

import (
	"slices"
	"strings"
)

// match returns the student of each row, or -1. A row or a student that could
// be matched in two ways is not matched at all.
func (g *Gradebook) match(r *Report) (owners []int, byName []string) {
	// Ids from another platform's download mean nothing here, unless people chose them.
	headings, foreign := g.otherIDs, r.Layout != g.layout && slices.Contains([]string{"canvas", "moodle", "brightspace"}, r.Layout)
	if r.Layout == g.layout && g.ownID != "" {
		headings = []string{g.ownID}
	}
	groups := map[string]bool{}
	for _, row := range g.body {
		groups[strings.ToLower(g.cell(row, "Group"))] = g.cell(row, "Group") != ""
	}
	ids, names := map[string][]int{}, map[string][]int{}
	for i, s := range r.Students {
		keys := s.Aliases
		// A Moodle group's number is not a participant's, nor Brightspace's one that it exports.
		if !foreign && r.Layout != "brightspace" && !groups[strings.ToLower(s.Name)] {
			keys = append(slices.Clip(keys), s.ID)
		}
		for _, key := range keys {
			ids[strings.ToLower(key)] = append(ids[strings.ToLower(key)], i)
		}
		names[strings.ToLower(s.Name)] = append(names[strings.ToLower(s.Name)], i)
	}
	delete(ids, "")
	delete(names, "")
	owners = slices.Repeat([]int{-1}, len(g.body))
	rows, guessed := make([]int, len(r.Students)), map[int]bool{}
	for i, row := range g.body {
		var found []int
		for _, heading := range headings {
			id := strings.ToLower(strings.TrimPrefix(g.cell(row, heading), "#"))
			if digits := moodleIdentifier.FindStringSubmatch(id); digits != nil && g.layout == "moodle" && heading == g.ownID {
				id = digits[1]
			}
			found = append(found, ids[id]...)
		}
		if group := names[strings.ToLower(g.cell(row, "Group"))]; len(found) == 0 && len(group) == 1 {
			owners[i] = group[0] // for each of its members
			continue
		}
		if len(found) == 0 && r.Layout == "brightspace" {
			found, guessed[i] = slices.Clone(names[strings.ToLower(g.fullName(row))]), true
			found = slices.DeleteFunc(found, func(s int) bool { return len(r.Students[s].Aliases) > 0 })
		}
		if slices.Sort(found); len(slices.Compact(found)) == 1 {
			owners[i] = found[0]
			rows[found[0]]++
		}
	}
	for i, owner := range owners {
		if owner >= 0 && rows[owner] > 1 {
			owners[i] = -1
		} else if owner >= 0 && guessed[i] {
			byName = append(byName, r.Students[owner].Name)
		}
	}
	return owners, byName
}
