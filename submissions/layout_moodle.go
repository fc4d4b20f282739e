package submissions

import (
	"cmp"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// Moodle names a folder NAME_ID_assignsubmission_file, with or without a final
// underscore, or puts that before the name of each file. The id is the
// participant's in this assignment; the default group has none.
var moodleEntry = lazy.Regexp(`^(.*?)(?:_(\d*))?_assignsubmission_[a-z]+(?:_(.*))?$`)

func moodleUploads(top *listing) ([]upload, error) {
	var uploads []upload
	for _, f := range top.entries {
		if !strings.Contains(f.name, "_assignsubmission_") {
			continue
		}
		if match := moodleEntry().FindStringSubmatch(f.name); match != nil {
			who := grader.Identity{ID: cmp.Or(match[2], match[1]), Name: match[1], Upload: f.name}
			uploads = append(uploads, upload{Identity: who, file: renamed(f, match[3])})
		}
	}
	return uploads, nil
}
