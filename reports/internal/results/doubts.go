package results

import (
	"slices"

	"github.com/fsagrade/fsagrade/grader"
)

// This file holds what every output shares in showing doubts and passed-over files.

// doubtMark follows a mark that is in doubt.
const doubtMark = "†"

// InDoubt reports whether r has a doubt that no override has settled.
func InDoubt(r *grader.Result) bool { return len(r.OpenDoubts()) > 0 }

// MarkOfDoubt returns doubtMark if r is in doubt, and otherwise "".
func MarkOfDoubt(r *grader.Result) string {
	if InDoubt(r) {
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

// PassedFiles are the files of a class that were passed over.
type PassedFiles struct {
	Count  int
	Groups []PassedGroup // the largest first
}

// A PassedGroup is the files that were passed over for one reason.
type PassedGroup struct {
	Reason string
	Paths  []string
}

// PassedFiles returns the files that were passed over. One that students share is listed once.
func (r *Report) PassedFiles() PassedFiles {
	var groups []PassedGroup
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
				groups = append(groups, PassedGroup{Reason: file.Reason})
			}
			group := &groups[groupOf[file.Reason]]
			group.Paths = append(group.Paths, file.Path)
		}
	}
	add(r.PassedOver)
	for _, s := range r.Students {
		add(s.PassedOver)
	}
	slices.SortStableFunc(groups, func(a, b PassedGroup) int { return len(b.Paths) - len(a.Paths) })
	return PassedFiles{Count: len(seen), Groups: groups}
}
