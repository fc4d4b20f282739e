package submissions

import (
	"fmt"
	"strings"
)

// This file words the doubts about whose a file is and what it answers, and
// the reasons for passing a file over.

// These continue "It is passed over because".
const (
	reasonClutter  = "it is hidden, or made by a system or an editor"
	reasonSpec     = "it belongs to the assignment"
	reasonPlatform = "the platform added it"
	reasonIgnored  = "the spec ignores it"
	reasonStarter  = "it recurs through the class and holds no answer"
	reasonHandout  = "it comes with every repository"
	reasonEarlier  = "it is from an earlier attempt"
	reasonEmptyBox = "nothing was typed into the text box"
	reasonRemark   = "it is a remark beside the answers"
	reasonBeside   = "another file holds the answer"
)

// otherFile is a file that was not taken as this answer, though it may be meant as it.
type otherFile struct{ path string }

func (d otherFile) String() string {
	return fmt.Sprintf("%s may be meant as this answer too. It was not counted, and could give a higher mark.", d.path)
}

// otherProblem is a file that was taken as this answer, though it may be meant for another problem.
type otherProblem struct{ path, problem string }

func (d otherProblem) String() string {
	return fmt.Sprintf("%s was counted here, but its name may have been changed, so it may be meant for %s.",
		d.path, d.problem)
}

// earlierAnswer is an answer that only an earlier upload has.
type earlierAnswer struct{ path string }

func (d earlierAnswer) String() string {
	return fmt.Sprintf("An earlier attempt has %s, but only the latest attempt was counted.", d.path)
}

// earlierAnswers names the students who have an [earlierAnswer].
type earlierAnswers struct{ students []string }

func (d earlierAnswers) String() string {
	return fmt.Sprintf("An earlier upload holds an answer that the last one lacks, and it was not counted: %s. "+
		"To count it, set the score in the overrides.", shortList(d.students))
}

// levelTooHigh is a student whose folder looks like a class.
type levelTooHigh struct {
	student string
	people  int
}

func (d levelTooHigh) String() string {
	return fmt.Sprintf("%s was graded as one student, but seems to hold the work of %d. "+
		"If it does, PATH is a level too high: grade that folder or archive itself.", d.student, d.people)
}

// perhapsOnePerson is students who were kept apart, though they share a number or a name.
type perhapsOnePerson struct {
	students []string
	shared   string
}

func (d perhapsOnePerson) String() string {
	return fmt.Sprintf("These were graded as different students, though %q names them all: %s. "+
		"If they are one person, put their files together.", d.shared, shortList(d.students))
}

// shortList names the first few items, and counts the rest.
func shortList(items []string) string {
	const most = 10
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
}
