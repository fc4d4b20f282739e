package gradebook

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader"
)

// A remark is a reason to list a student or a row. Notices come in this order.
type remark int

const (
	noRemark remark = iota
	pending
	excused
	shortRow
	severalStudents
	noWork
	noRow
	severalRows
	otherName
	byName
	byCanvasNumber
	partOfName
	canvasGroup
	unread
)

var remarkHeadings = [...]string{
	pending:         "Left unchanged, because an answer awaits grading by hand or is undecided",
	excused:         "Left unchanged, because the student is excused",
	shortRow:        "Left unchanged, because the row ends before that column",
	severalStudents: "Left unchanged, because more than one hand-in fits the row",
	noWork:          "Left unchanged, because no work was found",
	noRow:           "Graded, but not in the gradebook",
	severalRows:     "Graded, but not filled in, because more than one student or group fits",
	otherName:       "Graded, but not filled in, because no group and no participant with that number has that name",
	byName:          "Matched by name alone, so check them",
	byCanvasNumber:  "Matched by taking the number for a Canvas ID, so check them",
	partOfName:      "Matched by number and part of the name, so check them",
	canvasGroup:     "Named unlike their row, as a group is; check the other members, whom Canvas does not name",
	unread:          "Filled in with 0 for an answer that could not be read",
}

func describeStudent(s grader.Student) string {
	if s.Name == s.ID {
		return s.ID
	}
	return strings.TrimSpace(s.ID + " " + s.Name)
}

// Notices returns what the instructor should know before importing the copy.
func (f *Filled) Notices() []string {
	noun := "grades"
	if len(f.edits) == 1 {
		noun = "grade"
	}
	notices := []string{fmt.Sprintf("Filled in %d %s in the column %q of the %s gradebook.",
		len(f.edits), noun, f.book.header[f.book.column], f.book.platform.title())}
	if notice := f.maximumNotice(); notice != "" {
		notices = append(notices, notice)
	}
	for _, r := range slices.Sorted(maps.Keys(f.listed)) {
		notices = append(notices, remarkHeadings[r]+": "+strings.Join(f.listed[r], "; "))
	}
	unplaced := len(f.listed[noRow]) + len(f.listed[otherName])
	if unplaced > 0 && !utf8.Valid(f.book.sheet.text) {
		notices = append(notices, "The gradebook is not in UTF-8, so its names were read as Western European "+
			"and may not match. Export it again, or save it as CSV UTF-8.")
	}
	return append(notices, f.doubtNotices()...)
}

func (f *Filled) maximumNotice() string {
	most, known := f.book.maximum(f.book.column)
	points := formatNumber(f.class.Assignment.Points())
	switch {
	case !known:
		return "The file does not say what that column is out of. " +
			"Check that it is " + points + ", like the assignment."
	case formatNumber(most) == points:
		return ""
	}
	difference := fmt.Sprintf("That column is out of %s, but the assignment is out of %s.", formatNumber(most), points)
	switch {
	case f.scales():
		return difference + " Scores were scaled to the column."
	case most == 0 || f.class.Assignment.Points() == 0:
		return difference + " Scores were not scaled."
	}
	return difference + " Scores were not scaled. Add --scale to scale them."
}

func (f *Filled) doubtNotices() []string {
	var notices []string
	for _, doubt := range f.class.Doubts {
		notices = append(notices, "Review before importing: "+doubt.String())
	}
	for _, s := range f.class.Students {
		for _, result := range s.Results {
			for _, doubt := range result.OpenDoubts() {
				notices = append(notices,
					fmt.Sprintf("Review before importing: %s, %s: %s", describeStudent(s), result.Problem.ID, doubt))
			}
		}
	}
	return notices
}
