package submissions

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// A layout is one way in which a class's files are arranged.
type layout struct {
	name string
	// uploads says whose each entry is, leaving out those that it does not know.
	uploads func(top *listing) ([]upload, error)
	// sign reports whether a class has this layout. Without one, the layout
	// must account for half of the entries.
	sign       func(top *listing) bool
	isPlatform bool     // each upload was meant for this assignment
	own        []string // entries that the platform adds
	quiet      []string // files that students are handed
}

// layouts lists the surest first. The last fits anything.
var layouts = []layout{
	{name: "gradescope", uploads: gradescopeUploads, sign: isGradescope, isPlatform: true, own: []string{gradescopeMetadata}},
	{name: "moodle", uploads: moodleUploads, isPlatform: true},
	{name: "blackboard", uploads: blackboardUploads, isPlatform: true},
	{name: "brightspace", uploads: brightspaceUploads, isPlatform: true, own: []string{"index.html"}},
	{name: "canvas", uploads: canvasUploads, sign: isCanvas, isPlatform: true},
	{name: "repos", uploads: repositoryUploads, sign: isRepositories, own: []string{"scores.csv"}, quiet: []string{"README.md", "LICENSE", "result.json"}},
	{name: "files", uploads: fileUploads, sign: isFiles},
	{name: "folders", uploads: folderUploads, sign: func(*listing) bool { return true }},
}

// Layouts returns the names of the arrangements that [OpenClass] knows.
func Layouts() []string {
	var names []string
	for _, l := range layouts {
		names = append(names, l.name)
	}
	return names
}

// An upload is an entry at the top of a class, and whose it is.
type upload struct {
	grader.Identity
	file    file   // under the name that the student gave it
	attempt string // sorts in order of time; "" if unknown
	receipt bool   // the platform's record of the attempt, and not work
}

// A listing is the top of a class.
type listing struct {
	*matcher
	root    file
	entries []file
}

// openListing lists root, or the one folder in it that wraps the class.
func openListing(root file, m *matcher) (*listing, error) {
	top := &listing{matcher: m, root: root}
	entries, err := root.list()
	if err != nil {
		return nil, err
	}
	top.entries = slices.DeleteFunc(entries, file.isOnlyReports)
	if len(top.entries) != 1 || !top.entries[0].isFolder() || strings.Count(root.path, "/") > maxZipDepth {
		return top, nil
	}
	if l, _, _ := top.detect(""); l.name != "folders" {
		return top, nil
	}
	if inner, err := openListing(top.entries[0], m); err == nil && inner.isClass() {
		return inner, nil
	}
	return top, nil
}

// isClass tells a wrapping folder from the folder of the only student. Loose
// answers are taken for a class only in a zip, where wrapping is the rule.
func (top *listing) isClass() bool {
	if l, _, _ := top.detect(""); l.name != "folders" && l.name != "files" {
		return true
	}
	owners := map[string]bool{}
	for _, f := range top.entries {
		switch loose := isAnswerExtension(filepath.Ext(f.name)); {
		case top.named(stem(f.name)) >= 0:
			return false
		case f.isFolder() || f.isArchive():
			owners[f.name] = true
		case f.zip == nil && top.owner(f) != "":
			return false
		case f.zip != nil && (top.owner(f) != "" || loose && len(top.problems) == 1):
			owners[cmp.Or(top.owner(f), stem(f.name))] = true
		}
	}
	return len(owners) > 1
}

func (top *listing) detect(name string) (layout, []upload, error) {
	for _, l := range layouts {
		if name != "" && name != l.name || name == "" && l.sign != nil && !l.sign(top) {
			continue
		}
		uploads, err := l.uploads(top)
		if name != "" || l.sign != nil || len(uploads) > 0 && 2*len(uploads) >= len(top.entries)-len(l.own) {
			return l, uploads, err
		}
	}
	return layout{}, nil, fmt.Errorf("%q is not a layout; choose one of %s", name, strings.Join(Layouts(), ", "))
}

// renamed returns f under the name that its student gave it.
func renamed(f file, name string) file {
	if name != "" {
		f.name = name
	}
	return f
}
