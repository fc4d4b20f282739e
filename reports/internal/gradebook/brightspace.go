package gradebook

import (
	"slices"
	"strings"
)

// Brightspace puts # before each id and at the end of each row. A column for
// grades is "Title Points Grade <Numeric MaxPoints:10 Weight:5>".
var (
	brightspaceGrade           = pattern(`^(.*) Points Grade(?: <.*>)?$`)
	brightspaceTranslatedGrade = pattern(`^(.*) <[^<]*: ?\d[^<]*>$`)
	brightspaceMaximum         = pattern(`<[^<:]*(?i:max)[^<:]*: ?(\d(?:[\d.,]*\d)?)[^<]*>$`)
)

func hasBrightspaceMarks(t table) bool {
	if t.has("OrgDefinedId|End-of-Line Indicator") || slices.ContainsFunc(t.header, brightspaceGrade().MatchString) {
		return true
	}
	return len(t.columnsWhere(func(c int) bool { return t.holdsOnly(c, isLineEnd) })) > 0
}

func isLineEnd(value string) bool { return value == "#" }

func readBrightspace(t table) export {
	e := export{platform: brightspace, names: t.findAll(firstNameHeading, lastNameHeading)}
	marked := t.columnsWhere(func(c int) bool {
		return t.holdsOnly(c, func(value string) bool { return strings.HasPrefix(value, "#") })
	})
	e.addPersonalIDs(t, append(t.findAll("OrgDefinedId", usernameHeading), marked...)...)
	for c, text := range t.header {
		match := brightspaceGrade().FindStringSubmatch(text)
		if match == nil {
			match = brightspaceTranslatedGrade().FindStringSubmatch(text)
		}
		if match != nil {
			e.grades = append(e.grades, gradeColumn{column: c, title: match[1]})
		}
	}
	e.maximum = func(column int) (float64, bool) {
		return maximumInHeading(brightspaceMaximum().FindStringSubmatch(t.header[column]))
	}
	return e
}
