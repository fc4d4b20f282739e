package gradebook

import "slices"

// Blackboard exports the last name, the first name, the username and the
// student id, and then a column "Title [Total Pts: 10 Score] |id" for each grade.
var (
	blackboardGrade   = pattern(`^(.*?) *(?:\[[^\[]*\] *)?\|\d+$`)
	blackboardMaximum = pattern(`\[[^\[\d]*(\d(?:[\d.,]*\d)?)[^\[]*\] *(?:\|\d+)?$`)
)

func hasBlackboardMarks(t table) bool {
	return slices.ContainsFunc(t.header, blackboardGrade().MatchString)
}

func readBlackboard(t table) export {
	username := t.findOr(usernameHeading, 2)
	e := export{platform: blackboard, ids: []idColumn{{column: username, kind: blackboardUser}}}
	for c, text := range t.header {
		if match := blackboardGrade().FindStringSubmatch(text); match != nil {
			e.grades = append(e.grades, gradeColumn{column: c, title: match[1]})
		}
	}
	e.addPersonalIDs(t, username, t.find("Student ID"))
	e.names = t.findAll(firstNameHeading, lastNameHeading)
	if len(e.names) == 0 && !t.has(usernameHeading) {
		e.names = []int{1, 0}
	}
	translated := username == 2 && len(t.header) > 3 && !t.has("Username")
	if translated && !blackboardGrade().MatchString(t.header[3]) {
		e.ids = append(e.ids, idColumn{column: 3, kind: personalID})
	}
	e.maximum = func(column int) (float64, bool) {
		return maximumInHeading(blackboardMaximum().FindStringSubmatch(t.header[column]))
	}
	return e
}
