// Package results holds a graded class. It sums the class up, spells its marks
// in the same way for every output, and writes it as a table, JSON or CSV.
package results

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// A Report is a graded class, which may be of one student.
type Report struct {
	Assignment *grader.Assignment
	Students   []grader.Student
	Layout     string   // how the students' files were arranged
	Unmatched  []string // files that belong to no student

	PassedOver []grader.PassedFile // files of no student that need no look
	Doubts     []grader.Doubt      // about the class, the download or the spec

	// Sources gives the instructor's page the files behind an answer, by position. It may be nil.
	Sources func(student, problem int) []grader.Source
}

// Only returns the report of one student, without what they may not see.
func (r *Report) Only(s grader.Student) *Report {
	return &Report{Assignment: r.Assignment, Students: []grader.Student{s.ForStudent()}}
}

// Title returns the title of an assignment, or a general one if it has none.
func Title(a *grader.Assignment) string { return cmp.Or(a.Title, "Automata homework") }

// FileNames returns a name for each student's files. They differ even where
// the file system ignores case.
func (r *Report) FileNames() []string {
	names := make([]string, len(r.Students))
	taken := map[string]bool{}
	for i, s := range r.Students {
		names[i] = grader.FileName(s.ID)
		for n := 2; taken[strings.ToLower(names[i])]; n++ {
			names[i] = fmt.Sprintf("%s~%d", grader.FileName(s.ID), n)
		}
		taken[strings.ToLower(names[i])] = true
	}
	return names
}
