// Package doubt holds the doubts about whose a file is and what it answers, and
// the reasons for passing a file over. Each is a typed value, worded only here.
package doubt

import (
	"fmt"
	"strings"
)

// OtherFile is a file that was not taken as this answer, though it may be meant as it.
type OtherFile struct{ Path string }

func (d OtherFile) String() string {
	return fmt.Sprintf("%s may be meant as this answer too. It was not counted, and could give a higher mark.", d.Path)
}

// OtherProblem is a file that was taken as this answer, though it may be meant for another problem.
type OtherProblem struct{ Path, Problem string }

func (d OtherProblem) String() string {
	return fmt.Sprintf("%s was counted here, but its name may have been changed, so it may be meant for %s.",
		d.Path, d.Problem)
}

// EarlierAnswer is an answer that only an earlier upload has.
type EarlierAnswer struct{ Path string }

func (d EarlierAnswer) String() string {
	return fmt.Sprintf("An earlier attempt has %s, but only the latest attempt was counted.", d.Path)
}

// EarlierAnswers names the students who have an [EarlierAnswer].
type EarlierAnswers struct{ Students []string }

func (d EarlierAnswers) String() string {
	return fmt.Sprintf("An earlier upload holds an answer that the last one lacks, and it was not counted: %s. "+
		"To count it, set the score in the overrides.", shortList(d.Students))
}

// LevelTooHigh is a student whose folder looks like a class.
type LevelTooHigh struct {
	Student string
	People  int
}

func (d LevelTooHigh) String() string {
	return fmt.Sprintf("%s was graded as one student, but seems to hold the work of %d. "+
		"If it does, PATH is a level too high: grade that folder or archive itself.", d.Student, d.People)
}

// PerhapsOnePerson is students who were kept apart, though they share a number or a name.
type PerhapsOnePerson struct {
	Students []string
	Shared   string
}

func (d PerhapsOnePerson) String() string {
	return fmt.Sprintf("These were graded as different students, though %q names them all: %s. "+
		"If they are one person, put their files together.", d.Shared, shortList(d.Students))
}

// shortList names the first few items, and counts the rest.
func shortList(items []string) string {
	const most = 10
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
}

// BesideNote returns the note on an answer that was chosen over the files at others.
func BesideNote(others []string) string {
	return fmt.Sprintf("Passed over as a copy, or as holding no better answer: %s.", shortList(others))
}
