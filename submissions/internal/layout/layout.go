// Package layout says whose each entry of a download is. It knows how each
// platform names its entries, and the plain layouts that people make by hand.
//
// To add a platform, give it a [Name], a file of its own, and a row in platforms.
package layout

import (
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
	"github.com/fsagrade/fsagrade/submissions/internal/work"
)

// A Name names one way of arranging the work of a class.
type Name string

// The layouts. The last three are the plain ones, which no platform made.
const (
	Unknown     Name = ""
	Gradescope  Name = "gradescope"
	Moodle      Name = "moodle"
	Blackboard  Name = "blackboard"
	Brightspace Name = "brightspace"
	Canvas      Name = "canvas"
	Repos       Name = "repos"
	Files       Name = "files"
	Folders     Name = "folders"
)

var plainLayouts = []Name{Repos, Files, Folders}

func (n Name) isPlain() bool { return slices.Contains(plainLayouts, n) }

// Names returns every layout, as users write it.
func Names() []string {
	var names []string
	for _, p := range platforms {
		names = append(names, string(p.name))
	}
	for _, plain := range plainLayouts {
		names = append(names, string(plain))
	}
	return names
}

// A Class says what became of every entry at the top of a download.
type Class struct {
	Layout     Name      // the platform with the most entries, or else the plain layout
	Students   []Student // in order of id
	Unmatched  []string  // entries that belong to no student
	PassedOver []grader.PassedFile
	Doubts     []grader.Doubt // about students who may be one person
}

// A Student is one person and what they handed in.
type Student struct {
	Identity grader.Identity
	HandIn   work.HandIn
}

// Find finds the students in the folder root. It detects the layout if that is
// [Unknown]. m must be the matcher for a.
func Find(root archive.File, a *grader.Assignment, m *match.Matcher, layout Name) (Class, error) {
	top, err := listing{assignment: a, matcher: m}.open(root)
	if err != nil {
		return Class{}, err
	}
	arranged, err := top.arrange(layout)
	if err != nil {
		return Class{}, err
	}
	if len(arranged.uploads) == 0 {
		return Class{}, fmt.Errorf("no students were found (layout: %s); name a platform's download or a folder "+
			"with a folder for each student, or use fsagrade check for one student", arranged.layout)
	}
	class := Class{Layout: arranged.layout, Unmatched: arranged.unmatched, PassedOver: arranged.passed}
	class.Doubts = separatePeople(arranged.uploads)
	for _, uploads := range byStudent(arranged.uploads) {
		class.Students = append(class.Students, studentOf(uploads))
	}
	return class, nil
}
