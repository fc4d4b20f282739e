package submissions

import (
	"cmp"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/htmltext"
	"github.com/fsagrade/fsagrade/submissions/internal/lazy"
)

// Moodle names a folder NAME_ID_assignsubmission_file, with or without a final
// underscore, or puts that before the name of each file. The id is the
// participant's in this assignment, or a group's; the default group has none.
// A text box has "onlinetext" in place of "file".
var moodleEntry = lazy.Regexp(`^(.*?)(?:_(\d*))?_assignsubmission_([a-z]+)(?:_(.*))?$`)

func moodleUploads(top *listing) ([]upload, error) {
	var uploads []upload
	for _, f := range top.entries {
		if !strings.Contains(f.name, "_assignsubmission_") {
			continue
		}
		found := moodleEntry().FindStringSubmatch(f.name)
		if found == nil {
			continue
		}
		u := newUpload(grader.Identity{ID: cmp.Or(found[2], found[1]), Name: found[1], Upload: f.name}, f, found[4])
		if found[3] == "onlinetext" {
			uploads = append(uploads, moodleTextBox(u)...)
		} else {
			uploads = append(uploads, u)
		}
	}
	return uploads, nil
}

// moodleTextBox returns the page of a text box, and the pictures saved beside it.
func moodleTextBox(entry upload) []upload {
	files := []file{entry.file}
	if entry.file.isFolder() {
		if inside, err := entry.file.list(); err == nil && len(inside) > 0 {
			files = inside
		}
	}
	var uploads []upload
	for _, f := range files {
		if strings.HasSuffix(f.name, ".html") {
			f.box = htmltext.Extract
		}
		entry.file = f
		uploads = append(uploads, entry)
	}
	return uploads
}
