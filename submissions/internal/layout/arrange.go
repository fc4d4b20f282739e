package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// A platform is one way in which an LMS names the entries of a download.
type platform struct {
	name Name
	// uploads says whose each entry is, leaving out those that it does not know.
	uploads func(top *listing) ([]upload, error)
	// sign reports whether a download may be from this platform. It is needed
	// only if other files could be named like the platform's.
	sign func(top *listing) bool
	own  []string // entries that the platform adds
}

// platforms is in the order of trying: those whose names are hardest to mistake come first.
var platforms = []platform{
	{name: Gradescope, uploads: gradescopeUploads, sign: isGradescope, own: []string{gradescopeMetadata}},
	{name: Moodle, uploads: moodleUploads},
	{name: Blackboard, uploads: blackboardUploads},
	{name: Brightspace, uploads: brightspaceUploads, own: []string{"index.html"}},
	{name: Canvas, uploads: canvasUploads, sign: isCanvas},
}

// An upload is an entry at the top of a class, and whose it is.
type upload struct {
	grader.Identity
	layout  Name
	entry   string       // the path of the entry, which holds file or is it
	file    archive.File // under the name that the student gave it
	attempt string       // sorts in order of time; "" if unknown
}

func newUpload(who grader.Identity, entry archive.File, name string) upload {
	u := upload{Identity: who, entry: entry.Path, file: entry}
	if name != "" {
		u.file.Name = name
	}
	return u
}

// An arrangement says what became of every entry at the top of a class.
type arrangement struct {
	layout    Name // the platform with the most entries, or else the plain layout
	uploads   []upload
	unmatched []string
	passed    []grader.PassedFile
}

// arrange decides entry by entry. Each platform takes the entries that it
// knows, and the rest go by their plain names. If a layout is given, no other
// platform is tried.
func (top *listing) arrange(layout Name) (arrangement, error) {
	if layout != Unknown && !slices.Contains(Names(), string(layout)) {
		return arrangement{}, fmt.Errorf("%q is not a layout; choose one of %s",
			layout, strings.Join(Names(), ", "))
	}
	a, rest, err := top.arrangePlatforms(layout)
	if err != nil {
		return arrangement{}, err
	}
	if !layout.isPlain() && len(rest.entries) <= maxInnerDownloads {
		a.takeInnerDownloads(rest)
	}
	a.arrangePlain(rest)
	return a, nil
}

// arrangePlatforms also returns the entries that no platform knows.
func (top *listing) arrangePlatforms(layout Name) (a arrangement, rest *listing, err error) {
	a = arrangement{layout: layout, passed: slices.Clone(top.passed)}
	rest = new(*top)
	rest.entries = slices.Clone(top.entries)
	most := 0
	for _, p := range platforms {
		detected := layout == Unknown && (p.sign == nil || p.sign(rest))
		if p.name != layout && !detected {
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
		a.passOver(rest, doubt.Platform, func(f archive.File) bool { return slices.Contains(p.own, f.Name) })
	}
	return a, rest, nil
}

// maxInnerDownloads is how many folders and archives are looked into for a
// download of their own. Where there are more, they are the students.
const maxInnerDownloads = 12

// takeInnerDownloads takes the students of each entry that is itself a
// platform's download, such as one of late work.
func (a *arrangement) takeInnerDownloads(rest *listing) {
	rest.entries = slices.DeleteFunc(rest.entries, func(f archive.File) bool {
		inside, ok := rest.lookInto(f)
		if !ok {
			return false
		}
		inner, left, err := inside.arrangePlatforms(Unknown)
		if err != nil || inner.layout == Unknown {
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
func (a *arrangement) take(rest *listing, uploads []upload, layout Name) {
	taken := map[string]bool{}
	for _, u := range uploads {
		u.layout = layout
		taken[u.entry] = true
		a.uploads = append(a.uploads, u)
	}
	rest.entries = slices.DeleteFunc(rest.entries, func(f archive.File) bool { return taken[f.Path] })
}

// passOver removes from rest the entries for which applies is true.
func (a *arrangement) passOver(rest *listing, why doubt.Reason, applies func(archive.File) bool) {
	rest.entries = slices.DeleteFunc(rest.entries, func(f archive.File) bool {
		if !applies(f) {
			return false
		}
		a.passed = append(a.passed, doubt.PassOver(f.Path, why))
		return true
	})
}
