package gradebook

import (
	"slices"
	"strings"
)

// Canvas exports the name, the ID, any SIS ids and the section, and then a
// column "Title (id)" for each assignment. A row without an ID has the maximums.
var (
	canvasGrade = pattern(`^(.*) \(\d+\)$`)
	canvasTotal = pattern(`(Current|Final) (Score|Points|Grade)|^Notes$|^$`)
)

func hasCanvasMarks(t table) bool {
	if t.has("ID") && t.has("Section") {
		return true
	}
	return slices.ContainsFunc(t.header, canvasGrade().MatchString) &&
		t.holdsOnly(canvasIDColumn(t), wholeNumber().MatchString)
}

// canvasIDColumn allows for a name in one column or in two.
func canvasIDColumn(t table) int {
	if t.holdsOnly(1, wholeNumber().MatchString) {
		return t.findOr("ID", 1)
	}
	return t.findOr("ID", 2)
}

func readCanvas(t table) export {
	id := canvasIDColumn(t)
	e := export{platform: canvas, ids: []idColumn{{column: id, kind: canvasUser}}}
	e.addPersonalIDs(t, t.columnsWhere(func(c int) bool {
		isSIS := slices.Contains(words(t.header[c]), "sis") && !canvasGrade().MatchString(t.header[c])
		return isSIS || strings.EqualFold(t.header[c], "Integration ID")
	})...)
	e.names = t.findAll("Student")
	if len(e.names) == 0 {
		e.names = t.columnsWhere(func(c int) bool { return c < min(id, 2) })
	}
	for c, text := range t.header {
		if match := canvasGrade().FindStringSubmatch(text); match != nil {
			e.grades = append(e.grades, gradeColumn{column: c, title: match[1]})
		} else if isAddedCanvasGrade(t, e, c) {
			e.grades = append(e.grades, gradeColumn{column: c, title: text})
		}
	}
	e.maximum = func(column int) (float64, bool) {
		for row := range t.body {
			isStudent := slices.ContainsFunc(e.ids, func(id idColumn) bool { return t.cell(row, id.column) != "" })
			isAbove := strings.EqualFold(t.cell(row, 0), "Points Possible") || row < canvasLabelRows
			if !isStudent && isAbove && isNumber(t.cell(row, column)) {
				return parseNumber(t.cell(row, column))
			}
		}
		return 0, false
	}
	return e
}

// canvasLabelRows is how many rows can come before the first student's: the
// posting policy, the maximums, and a blank one.
const canvasLabelRows = 3

// isAddedCanvasGrade reports whether a column is for an assignment that the
// instructor added by its bare title.
func isAddedCanvasGrade(t table, e export, column int) bool {
	isID := slices.ContainsFunc(e.ids, func(id idColumn) bool { return id.column == column })
	if !t.has("Section") || column <= t.find("Section") || isID || slices.Contains(e.names, column) {
		return false
	}
	isText := t.holdsOnly(column, func(value string) bool { return !isNumber(value) && !isExcused(value) })
	return !isText && !canvasTotal().MatchString(t.header[column])
}

func isExcused(grade string) bool { return strings.EqualFold(grade, "EX") }

// isCanvasName reports whether the name in a download can be a person's full
// name, which Canvas reorders and strips to its letters and digits.
func isCanvasName(inDownload, fullName string) bool {
	letters := func(name string) []rune {
		return slices.Sorted(slices.Values([]rune(strings.Join(words(name), ""))))
	}
	return inDownload == "" || fullName == "" || slices.Equal(letters(inDownload), letters(fullName))
}
