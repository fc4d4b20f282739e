package reports

import (
	"regexp"
	"slices"
	"strings"
)

// A platform is how one LMS lays out the gradebook that it exports.
type platform struct {
	name, layout string
	is           func(header []string, first string) bool // first is the first cell under the header
	// ownID is the heading of the id that the platform's download also has,
	// and otherIDs are those that work named in any other way may have.
	ownID    string
	otherIDs []string
	// grade matches the heading of a column for grades, and captures its title.
	grade *regexp.Regexp
}

func hasAll(header []string, headings ...string) bool {
	return !slices.ContainsFunc(headings, func(heading string) bool { return columnOf(header, heading) < 0 })
}

func columnOf(header []string, heading string) int {
	return slices.IndexFunc(header, func(h string) bool { return strings.EqualFold(h, heading) })
}

// moodleIdentifier matches "Participant 5207", in any language.
var moodleIdentifier = regexp.MustCompile(`^\D+(\d+)$`)

var platforms = []platform{
	{
		name: "Canvas", layout: "canvas",
		is:    func(header []string, _ string) bool { return hasAll(header, "ID", "Section") },
		ownID: "ID", otherIDs: []string{"SIS User ID", "SIS Login ID", "Integration ID", "ID"},
		grade: regexp.MustCompile(`^(.*) \(\d+\)$`),
	},
	{
		name: "Brightspace", layout: "brightspace",
		is: func(header []string, _ string) bool {
			return hasAll(header, "OrgDefinedId") || hasAll(header, "End-of-Line Indicator") || strings.Contains(strings.Join(header, ","), " Points Grade")
		},
		otherIDs: []string{"OrgDefinedId", "Username", "Email"},
		grade:    regexp.MustCompile(`^(.*) Points Grade( <.*>)?$`),
	},
	{
		name: "Blackboard", layout: "blackboard",
		is:    func(header []string, _ string) bool { return hasAll(header, "Username") },
		ownID: "Username", otherIDs: []string{"Username", "Student ID"},
		grade: regexp.MustCompile(`^(.*?) *(\[.*\] *)?\|\d+$`),
	},
	{
		name: "Moodle", layout: "moodle",
		is: func(header []string, first string) bool {
			return hasAll(header, "Identifier") || len(header) > 3 && moodleIdentifier.MatchString(first) && len(first) > 8
		},
		ownID: "Identifier", otherIDs: []string{"Email address", "ID number", "Username", "Identifier"},
		grade: regexp.MustCompile(`^((?i)Grade)$`),
	},
}

// maximumInHeading finds the points in a Blackboard or Brightspace heading.
var maximumInHeading = regexp.MustCompile(`(?:Total Pts: (?:up to )?|MaxPoints:)([\d.,]+)`)
