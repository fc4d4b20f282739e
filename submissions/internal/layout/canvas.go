package layout

import (
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
	"github.com/fsagrade/fsagrade/submissions/internal/htmltext"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// Canvas names a file NAME_[LATE_]USER_ATTACHMENT_FILE, or for anonymous
// grading [LATE_]anon_ID_ATTACHMENT_FILE. A text box or a link has no
// attachment. The download holds only the current attempt.
var (
	canvasAnonymous = lazy.Regexp(`^()((?i:late)_)?anon_([A-Za-z0-9]{5})_(?:(\d+)_(.+)|(?:text|link)\.html)$`)
	canvasNamed     = lazy.Regexp(`^(.+?)_((?i:late)_)?(\d+)_(?:(\d+)_(.+)|(?:text|link)\.html)$`)
	// A group may be called Team_1. That number is too short for a user's id, if two longer ones follow it.
	canvasNumbered = lazy.Regexp(`^([^_]+(?:_[^_\d][^_]*)*_\d\d?)_` +
		`()(\d{3,})_(?:(\d{3,})_(.+)|(?:text|link)\.html)$`)
)

// canvasUploads leaves out an id that has two names, since files such as
// s01_2026_10_q1.jff and s02_2026_10_q1.jff have the same form.
func canvasUploads(top *listing) ([]upload, error) {
	var uploads []upload
	names := map[string]string{}
	shared := map[string]bool{}
	for _, f := range top.entries {
		u, ok := canvasUpload(f)
		if !ok {
			continue
		}
		if name, seen := names[u.ID]; seen && !strings.EqualFold(name, u.Name) {
			shared[u.ID] = true
		}
		names[u.ID] = u.Name
		uploads = append(uploads, u)
	}
	return slices.DeleteFunc(uploads, func(u upload) bool { return shared[u.ID] }), nil
}

func canvasUpload(f archive.File) (u upload, ok bool) {
	if f.IsFolder() {
		return u, false
	}
	found := canvasAnonymous().FindStringSubmatch(f.Name)
	if found == nil {
		found = canvasNumbered().FindStringSubmatch(f.Name)
	}
	if found == nil {
		found = canvasNamed().FindStringSubmatch(f.Name)
	}
	if found == nil {
		return u, false
	}
	name, late, user, attachment, original := found[1], found[2], found[3], found[4], found[5]
	u = newUpload(grader.Identity{ID: user, Name: name, Late: late != ""}, f, original)
	if attachment != "" {
		u.Upload = f.Name
		u.file.Renamed = true
	} else if strings.HasSuffix(f.Name, "_text.html") {
		u.file.Box = htmltext.WithoutTitle
	}
	return u, true
}

// isCanvas asks that Canvas's entries be at least a third of the loose answers.
func isCanvas(top *listing) bool {
	uploads, _ := canvasUploads(top)
	loose := 0
	for _, f := range top.entries {
		if isLooseAnswer(f) {
			loose++
		}
	}
	return len(uploads) > 0 && 3*len(uploads) >= loose
}
