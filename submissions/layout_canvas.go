package submissions

import (
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// Canvas names a file NAME_[LATE_]USER_ATTACHMENT_FILE, or for anonymous
// grading [LATE_]anon_ID_ATTACHMENT_FILE. A text box or a link has no
// attachment. The download holds only the current attempt.
var (
	canvasAnonymous = lazy.Regexp(`^()((?i:late)_)?anon_([A-Za-z0-9]{5})_(?:(\d+)_(.+)|(?:text|link)\.html)$`)
	canvasNamed     = lazy.Regexp(`^(.+?)_((?i:late)_)?(\d+)_(?:(\d+)_(.+)|(?:text|link)\.html)$`)
)

func canvasUploads(top *listing) ([]upload, error) {
	var uploads []upload
	for _, f := range top.entries {
		if f.isFolder() {
			continue
		}
		match := canvasAnonymous().FindStringSubmatch(f.name)
		if match == nil {
			match = canvasNamed().FindStringSubmatch(f.name)
		}
		if match == nil {
			continue
		}
		u := upload{Identity: grader.Identity{ID: match[3], Name: match[1], Late: match[2] != ""}, file: renamed(f, match[5])}
		if match[4] != "" {
			u.Upload = f.name
		}
		uploads = append(uploads, u)
	}
	return uploads, nil
}

// isCanvas also asks that no id has two names, since a file such as
// s01_2026_10_q1.jff has the same form.
func isCanvas(top *listing) bool {
	uploads, _ := canvasUploads(top)
	names := map[string]string{}
	for _, u := range uploads {
		if name, seen := names[u.ID]; seen && !strings.EqualFold(name, u.Name) {
			return false
		}
		names[u.ID] = u.Name
	}
	return len(uploads) > 0 && 2*len(uploads) >= len(top.entries)
}
