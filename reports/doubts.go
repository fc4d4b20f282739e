package reports

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
)

// This file holds what every output shares in showing doubts and passed-over files.

// doubtMark follows a mark that is in doubt.
const doubtMark = "†"

func inDoubt(r *grader.Result) bool { return len(r.OpenDoubts()) > 0 }

// markOfDoubt returns doubtMark if r is in doubt, and otherwise "".
func markOfDoubt(r *grader.Result) string {
	if inDoubt(r) {
		return doubtMark
	}
	return ""
}

// sentences puts doubts into words. It never returns nil.
func sentences(doubts []grader.Doubt) []string {
	list := make([]string, len(doubts))
	for i, doubt := range doubts {
		list[i] = doubt.String()
	}
	return list
}

// passedFiles are the files of a class that were passed over.
type passedFiles struct {
	Count  int
	Groups []passedGroup // the largest first
}

// A passedGroup is the files that were passed over for one reason.
type passedGroup struct {
	Reason string
	Paths  []string
}

// passedFiles lists a file once, however many students share it.
func (r *Report) passedFiles() passedFiles {
	var groups []passedGroup
	groupOf := map[string]int{}
	seen := map[grader.PassedFile]bool{}
	add := func(files []grader.PassedFile) {
		for _, file := range files {
			if seen[file] {
				continue
			}
			seen[file] = true
			if _, known := groupOf[file.Reason]; !known {
				groupOf[file.Reason] = len(groups)
				groups = append(groups, passedGroup{Reason: file.Reason})
			}
			group := &groups[groupOf[file.Reason]]
			group.Paths = append(group.Paths, file.Path)
		}
	}
	add(r.PassedOver)
	for _, s := range r.Students {
		add(s.PassedOver)
	}
	slices.SortStableFunc(groups, func(a, b passedGroup) int { return len(b.Paths) - len(a.Paths) })
	return passedFiles{Count: len(seen), Groups: groups}
}
