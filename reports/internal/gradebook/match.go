package gradebook

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// A claim is the rows that one student's work belongs in. It has several only
// for a group.
type claim struct {
	rows []int
	// remark says why there are no rows, or why a person should check them.
	remark remark
}

// claimOne claims the row that an identity found, unless it found several.
func claimOne(rows []int, ifPlaced remark) claim {
	switch len(rows) {
	case 0:
		return claim{remark: noRow}
	case 1:
		return claim{rows: rows, remark: ifPlaced}
	}
	return claim{remark: severalRows}
}

// A matcher finds the rows for the students of one class.
type matcher struct {
	*Book
	class  Class
	rows   roster
	groups int // Moodle's column of groups, or absent
}

// claims returns a claim for each student.
func (b *Book) claims(class Class) []claim {
	m := &matcher{Book: b, class: class, rows: b.roster(), groups: absent}
	var download moodleDownload
	if b.platform == moodle {
		m.addGroups()
		download = m.surveyMoodle()
	}
	claims := make([]claim, len(class.Students))
	for i, s := range class.Students {
		source := m.source(s)
		switch {
		case source == moodle && b.platform == moodle:
			claims[i] = download.decide(m.readings(s))
		case source == canvas:
			claims[i] = m.claimCanvas(s)
		case source == blackboard && b.platform == blackboard:
			claims[i] = claimOne(m.rows.find(blackboardUser, s.ID), noRemark)
		case source == moodle:
			claims[i] = claimOne(m.rows.find(personalID, s.Aliases...), noRemark)
		case source == brightspace:
			claims[i] = m.claimBrightspace(s)
		default:
			claims[i] = m.claimPersonal(s)
		}
	}
	return claims
}

// source returns where a student's work came from, and so what kind its ID is.
func (m *matcher) source(s grader.Student) platform {
	return platform(cmp.Or(s.Layout, m.class.Layout))
}

func (m *matcher) claimCanvas(s grader.Student) claim {
	if s.Name == "" && strings.Contains(s.Upload, "anon_"+s.ID+"_") {
		return claim{remark: noRow} // an anonymous id can be all digits, but is no user's
	}
	c := claimOne(m.rows.find(canvasUser, s.ID), noRemark)
	if len(c.rows) == 1 && !isCanvasName(s.Name, m.nameOf(c.rows[0])) {
		c.remark = canvasGroup
	}
	return c
}

// claimBrightspace leaves the ID out, since no gradebook contains it. Where
// the download has a student number, a name cannot overrule that.
func (m *matcher) claimBrightspace(s grader.Student) claim {
	if len(s.Aliases) > 0 {
		return claimOne(m.rows.find(personalID, s.Aliases...), noRemark)
	}
	return m.claimByName(s.Name)
}

// claimPersonal is for work whose ID a person chose, such as a folder's name.
func (m *matcher) claimPersonal(s grader.Student) claim {
	ids := append([]string{s.ID}, s.Aliases...)
	personal := m.rows.find(personalID, ids...)
	if source := m.source(s); source == gradescope || source == blackboard {
		return claimOne(personal, noRemark)
	}
	// Instructors also name folders by the ID in Canvas's export, but a number does not say that it is one.
	numbered := m.rows.find(canvasUser, s.ID)
	switch {
	case len(personal) > 0 && len(numbered) > 0 && !slices.Equal(personal, numbered):
		return claim{remark: severalRows}
	case len(personal) > 0:
		return claimOne(personal, noRemark)
	case len(numbered) > 0:
		return claimOne(numbered, byCanvasNumber)
	case wholeNumber().MatchString(s.ID) && s.Name == "":
		return claim{remark: noRow}
	}
	name := cmp.Or(s.Name, s.ID)
	if c := m.claimByName(name); c.remark != noRow {
		return c
	}
	return m.claimGroup(name, byName)
}

func (m *matcher) claimByName(name string) claim {
	rows := m.rows.find(fullName, name)
	if len(rows) == 0 {
		rows = m.rows.find(nameInAnyOrder, name)
	}
	return claimOne(rows, byName)
}
