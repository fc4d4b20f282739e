package submissions

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// This file finds the level at which a class's entries stand.

// maxWrappers is how many folders may wrap a class.
const maxWrappers = 4

// A listing is the top of a class.
type listing struct {
	assignment *grader.Assignment
	matcher    *match.Matcher
	root       file
	entries    []file
	passed     []grader.PassedFile
}

// open lists root, or the one folder in it that wraps the class.
func (outer listing) open(root file) (*listing, error) {
	entries, passed, err := root.listAll()
	if err != nil {
		return nil, err
	}
	top := &listing{assignment: outer.assignment, matcher: outer.matcher, root: root}
	top.passed = slices.Concat(outer.passed, passed)
	top.entries = slices.DeleteFunc(entries, file.isOnlyReports)
	if len(top.entries) != 1 || !top.entries[0].isFolder() || strings.Count(root.path, "/") >= maxWrappers {
		return top, nil
	}
	if top.layout() != layoutFolders {
		return top, nil
	}
	if inner, err := top.open(top.entries[0]); err == nil && inner.isClass() {
		return inner, nil
	}
	return top, nil
}

// lookInto lists an entry, if it is a folder or an archive that can be opened.
func (top *listing) lookInto(f file) (inside *listing, ok bool) {
	f = f.vetted("")
	if f.isArchive() && f.err == nil {
		r := newReader()
		defer r.release()
		opened, err := (&walk{reader: r}).unzip(f, 0)
		if err != nil {
			return nil, false
		}
		f = opened
	}
	if !f.isFolder() || f.err != nil {
		return nil, false
	}
	inside, err := listing{assignment: top.assignment, matcher: top.matcher}.open(f)
	return inside, err == nil
}

func (top *listing) layout() string {
	a, rest, err := top.arrangePlatforms("")
	if err != nil { // only a platform's own file can be at fault
		return platforms[0].name
	}
	if a.layout == "" {
		return rest.plainLayout()
	}
	return a.layout
}

// isClass tells a wrapping folder from the folder of the only student. Loose
// answers are taken for a class only in a zip, where wrapping is the rule.
func (top *listing) isClass() bool {
	if layout := top.layout(); layout != layoutFolders && layout != layoutFiles {
		return true
	}
	owners := map[string]bool{}
	for _, f := range top.entries {
		owner := top.matcher.Owner(f.name).Name
		onDisk := f.disk != ""
		switch {
		case top.matcher.Named(match.Stem(f.name)) != match.None:
			return false
		case f.isFolder() || f.isArchive():
			owners[f.name] = true
		case onDisk && owner != "":
			return false
		case !onDisk && (owner != "" || top.hasOneProblem() && match.HasAnswerExtension(f.name)):
			owners[cmp.Or(owner, match.Stem(f.name))] = true
		}
	}
	return len(owners) > 1
}

func (top *listing) hasOneProblem() bool { return len(top.assignment.Problems) == 1 }
