package submissions

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
)

// A platform is one way in which an LMS names the entries of a download.
type platform struct {
	name string
	// uploads says whose each entry is, leaving out those that it does not know.
	uploads func(top *listing) ([]upload, error)
	// sign reports whether a download may be from this platform. It is needed
	// only if other files could be named like the platform's.
	sign func(top *listing) bool
	own  []string // entries that the platform adds
}

// platforms lists the surest first.
var platforms = []platform{
	{name: "gradescope", uploads: gradescopeUploads, sign: isGradescope, own: []string{gradescopeMetadata}},
	{name: "moodle", uploads: moodleUploads},
	{name: "blackboard", uploads: blackboardUploads},
	{name: "brightspace", uploads: brightspaceUploads, own: []string{"index.html"}},
	{name: "canvas", uploads: canvasUploads, sign: isCanvas},
}

// Layouts returns the names of the arrangements that [OpenClass] knows.
func Layouts() []string {
	var names []string
	for _, p := range platforms {
		names = append(names, p.name)
	}
	return append(names, plainLayouts...)
}

func isPlain(layout string) bool { return slices.Contains(plainLayouts, layout) }

// An upload is an entry at the top of a class, and whose it is.
type upload struct {
	grader.Identity
	entry   string // the path of the entry, which holds file or is it
	file    file   // under the name that the student gave it
	attempt string // sorts in order of time; "" if unknown
}

func newUpload(who grader.Identity, entry file, name string) upload {
	u := upload{Identity: who, entry: entry.path, file: entry}
	if name != "" {
		u.file.name = name
	}
	return u
}

// An arrangement says what became of every entry at the top of a class.
type arrangement struct {
	layout    string // the platform with the most entries, or else the plain layout
	uploads   []upload
	unmatched []string
	passed    []grader.PassedFile
}

// arrange decides entry by entry. Each platform takes the entries that it
// knows, and the rest go by their plain names. If layout is not "", no other
// platform is tried.
func (top *listing) arrange(layout string) (arrangement, error) {
	if layout != "" && !slices.Contains(Layouts(), layout) {
		return arrangement{}, fmt.Errorf("%q is not a layout; choose one of %s", layout, strings.Join(Layouts(), ", "))
	}
	a, rest, err := top.arrangePlatforms(layout)
	if err != nil {
		return arrangement{}, err
	}
	if !isPlain(layout) && len(rest.entries) <= maxInnerDownloads {
		a.takeInnerDownloads(rest)
	}
	a.arrangePlain(rest)
	return a, nil
}

// arrangePlatforms also returns the entries that no platform knows.
func (top *listing) arrangePlatforms(layout string) (a arrangement, rest *listing, err error) {
	a = arrangement{layout: layout, passed: slices.Clone(top.passed)}
	rest = new(*top)
	rest.entries = slices.Clone(top.entries)
	most := 0
	for _, p := range platforms {
		if p.name != layout && (layout != "" || p.sign != nil && !p.sign(rest)) {
			continue
		}
		uploads, err := p.uploads(rest)
		if err != nil {
			return a, rest, err
		}
		if len(uploads) == 0 {
			continue
		}
		if len(uploads) > most {
			a.layout = p.name
			most = len(uploads)
		}
		a.take(rest, uploads, p.name)
		a.passOver(rest, reasonPlatform, func(f file) bool { return slices.Contains(p.own, f.name) })
	}
	return a, rest, nil
}

// maxInnerDownloads is how many folders and archives are looked into for a
// download of their own. Where there are more, they are the students.
const maxInnerDownloads = 12

// takeInnerDownloads takes the students of each entry that is itself a
// platform's download, such as one of late work.
func (a *arrangement) takeInnerDownloads(rest *listing) {
	rest.entries = slices.DeleteFunc(rest.entries, func(f file) bool {
		inside, ok := rest.lookInto(f)
		if !ok {
			return false
		}
		inner, left, err := inside.arrangePlatforms("")
		if err != nil || inner.layout == "" {
			return false
		}
		// One student's folder may hold a file under the name that a platform gave it.
		if inner.layout != a.layout && len(byStudent(inner.uploads)) < 2 {
			return false
		}
		inner.arrangePlain(left)
		a.layout = cmp.Or(a.layout, inner.layout)
		a.uploads = append(a.uploads, inner.uploads...)
		a.unmatched = append(a.unmatched, inner.unmatched...)
		a.passed = append(a.passed, inner.passed...)
		return true
	})
}

// take adds uploads of one layout, and removes their entries from rest.
func (a *arrangement) take(rest *listing, uploads []upload, layout string) {
	taken := map[string]bool{}
	for _, u := range uploads {
		u.Layout = layout
		taken[u.entry] = true
		a.uploads = append(a.uploads, u)
	}
	rest.entries = slices.DeleteFunc(rest.entries, func(f file) bool { return taken[f.path] })
}

// passOver removes from rest the entries to which a reason applies.
func (a *arrangement) passOver(rest *listing, reason string, applies func(file) bool) {
	rest.entries = slices.DeleteFunc(rest.entries, func(f file) bool {
		if !applies(f) {
			return false
		}
		a.passed = append(a.passed, grader.PassedFile{Path: f.path, Reason: reason})
		return true
	})
}
