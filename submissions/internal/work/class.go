package work

import (
	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// crowd is how many people's work in one folder always makes it look like a class.
const crowd = 4

// ClassDoubts returns the doubts about a class that arose as its work was read.
func ClassDoubts(class []*Work) []grader.Doubt {
	var doubts []grader.Doubt
	var onlyEarlier []string
	answering := 0
	for _, w := range class {
		if w.found.onlyEarlier {
			onlyEarlier = append(onlyEarlier, w.handIn.ID)
		}
		if w.found.people > 0 {
			answering++
		}
	}
	// The fewer students have answers, the fewer people in one folder make it look like a class.
	suspicious := max(2, min(answering-1, crowd))
	for _, w := range class {
		if !w.handIn.Uploaded && w.found.people >= suspicious {
			doubts = append(doubts, doubt.LevelTooHigh{Student: w.handIn.ID, People: w.found.people})
		}
	}
	if len(onlyEarlier) > 0 {
		doubts = append(doubts, doubt.EarlierAnswers{Students: onlyEarlier})
	}
	return doubts
}
