package layout

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// This file finds the level at which a class's entries stand.

// maxWrappers is how many folders may wrap a class.
const maxWrappers = 4

// A listing is the top of a class.
type listing struct {
	assignment *grader.Assignment
	matcher    *match.Matcher
	root       archive.File
	entries    []archive.File
	passed     []grader.PassedFile
}

// open lists root, or the one folder in it that wraps the class.
func (outer listing) open(root archive.File) (*listing, error) {
	entries, passed, err := root.ListAll()
	if err != nil {
		return nil, err
	}
	top := &listing{assignment: outer.assignment, matcher: outer.matcher, root: root}
	top.passed = slices.Concat(outer.passed, passed)
	top.entries = slices.DeleteFunc(entries, archive.File.IsOnlyReports)
	if len(top.entries) != 1 || !top.entries[0].IsFolder() || strings.Count(root.Path, "/") >= maxWrappers {
		return top, nil
	}
	if top.layout() != Folders {
		return top, nil
	}
	if inner, err := top.open(top.entries[0]); err == nil && inner.isClass() {
		return inner, nil
	}
	return top, nil
}

// lookInto lists an entry, if it is a folder or an archive that can be opened.
func (top *listing) lookInto(f archive.File) (inside *listing, ok bool) {
	folder, ok := f.AsFolder()
	if !ok {
		return nil, false
	}
	inside, err := listing{assignment: top.assignment, matcher: top.matcher}.open(folder)
	return inside, err == nil
}

func (top *listing) layout() Name {
	a, rest, err := top.arrangePlatforms(Unknown)
	if err != nil { // only Gradescope's metadata can fail to be read
		return Gradescope
	}
	if a.layout == Unknown {
		return rest.plainLayout()
	}
	return a.layout
}

// isClass tells a wrapping folder from the folder of the only student. Loose
// answers are taken for a class only in a zip, where wrapping is the rule.
func (top *listing) isClass() bool {
	if layout := top.layout(); layout != Folders && layout != Files {
		return true
	}
	owners := map[string]bool{}
	for _, f := range top.entries {
		owner := top.matcher.Owner(f.Name).Name
		onDisk := f.Disk != ""
		switch {
		case top.matcher.Named(match.Stem(f.Name)) != match.None:
			return false
		case f.IsFolder() || f.IsArchive():
			owners[f.Name] = true
		case onDisk && owner != "":
			return false
		case !onDisk && (owner != "" || top.hasOneProblem() && match.HasAnswerExtension(f.Name)):
			owners[cmp.Or(owner, match.Stem(f.Name))] = true
		}
	}
	return len(owners) > 1
}

func (top *listing) hasOneProblem() bool { return len(top.assignment.Problems) == 1 }
