package gradebook

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
)

// An entry of a Moodle download has a name and a number, and does not say
// whether they are a participant's or a group's. The worksheet decides.

// addGroups finds the column of groups, and adds it to the roster.
func (m *matcher) addGroups() {
	m.groups = m.find(groupHeading)
	if m.groups == absent && isTranslated(m.table) {
		m.groups = m.columnOfEntryNames()
	}
	for row := range m.body {
		m.rows.add(identify(moodleGroup, m.cell(row, m.groups)), row)
	}
}

// columnOfEntryNames returns the column, other than those for people and
// numbers, in which most of the download's names occur.
func (m *matcher) columnOfEntryNames() int {
	best := absent
	most := 0
	for column := range m.header {
		isID := slices.ContainsFunc(m.ids, func(id idColumn) bool { return id.column == column })
		if isID || column == m.column || slices.Contains(m.names, column) {
			continue
		}
		values := map[string]bool{}
		for _, value := range m.values(column) {
			values[cleanAsMoodle(value)] = true
		}
		found := 0
		for _, s := range m.class.Students {
			if m.source(s) == moodle && values[cleanAsMoodle(s.Name)] {
				found++
			}
		}
		if found > most {
			best = column
			most = found
		}
	}
	return best
}

// claimGroup claims the rows of a group, unless two groups clean to its name.
func (m *matcher) claimGroup(name string, ifPlaced remark) claim {
	rows := m.rows.find(moodleGroup, name)
	if len(rows) == 0 {
		return claim{remark: noRow}
	}
	for _, row := range rows {
		if m.cell(row, m.groups) != m.cell(rows[0], m.groups) {
			return claim{remark: severalRows}
		}
	}
	return claim{rows: rows, remark: ifPlaced}
}

// claimParticipant claims the row with an entry's number, if the names agree.
func (m *matcher) claimParticipant(s grader.Student) claim {
	c := claimOne(m.rows.find(moodleParticipant, s.ID), noRemark)
	if len(c.rows) == 0 || s.Name == "" {
		return c
	}
	row := c.rows[0]
	entry := words(s.Name)
	// With blind marking, the word for a participant stands in for the name.
	blindName, _ := splitIdentifier(m.cell(row, m.ids[0].column))
	for _, name := range []string{m.nameOf(row), blindName} {
		rest, found := without(entry, words(name))
		if !found {
			continue
		}
		// Older versions put the group before the name, and some sites the username.
		known := words(m.cell(row, m.groups) + " " + m.nameOf(row))
		for _, id := range m.ids {
			known = append(known, words(m.cell(row, id.column))...)
		}
		if _, explained := without(known, rest); len(rest) > 0 && !explained {
			c.remark = partOfName
		}
		return c
	}
	return claim{remark: otherName}
}

// without takes the words of part out of whole, and reports whether part has
// words and whole has them all.
func without(whole, part []string) ([]string, bool) {
	rest := slices.Clone(whole)
	for _, word := range part {
		i := slices.Index(rest, word)
		if i < 0 {
			return nil, false
		}
		rest = slices.Delete(rest, i, i+1)
	}
	return rest, len(part) > 0
}

// readings are the two ways to take an entry.
type readings struct {
	name               string // cleaned
	participant, group claim
}

func (m *matcher) readings(s grader.Student) readings {
	return readings{
		name:        cleanAsMoodle(s.Name),
		participant: m.claimParticipant(s),
		group:       m.claimGroup(s.Name, noRemark),
	}
}

func (r readings) mayBeGroup() bool { return r.group.remark != noRow }

// mayBeParticipant lets a group's whole name outweigh a part of a person's.
func (r readings) mayBeParticipant() bool {
	return len(r.participant.rows) > 0 && !(r.participant.remark == partOfName && r.mayBeGroup())
}

// A moodleDownload is what the entries with only one reading show.
type moodleDownload struct {
	hasParticipants bool
	groups          map[string]bool // by cleaned name
}

func (m *matcher) surveyMoodle() moodleDownload {
	d := moodleDownload{groups: map[string]bool{}}
	for _, s := range m.class.Students {
		if m.source(s) != moodle {
			continue
		}
		r := m.readings(s)
		if r.mayBeParticipant() && !r.mayBeGroup() {
			d.hasParticipants = true
		}
		if r.mayBeGroup() && !r.mayBeParticipant() {
			d.groups[r.name] = true
		}
	}
	return d
}

// decide takes an entry that has both readings as the rest of the download suggests.
func (d moodleDownload) decide(r readings) claim {
	hasGroups := len(d.groups) > 0
	switch {
	case !r.mayBeGroup():
		return r.participant
	case !r.mayBeParticipant():
		return r.group
	case d.groups[r.name], d.hasParticipants && !hasGroups:
		return r.participant
	case hasGroups && !d.hasParticipants:
		return r.group
	case slices.Contains(r.group.rows, r.participant.rows[0]):
		return r.participant // this row is right on both readings
	}
	return claim{remark: severalRows}
}
