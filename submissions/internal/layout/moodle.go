package layout

import (
	"cmp"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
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
		if !strings.Contains(f.Name, "_assignsubmission_") {
			continue
		}
		found := moodleEntry().FindStringSubmatch(f.Name)
		if found == nil {
			continue
		}
		name, id, plugin, original := found[1], found[2], found[3], found[4]
		u := newUpload(grader.Identity{ID: cmp.Or(id, name), Name: name, Upload: f.Name}, f, original)
		if plugin == "onlinetext" {
			uploads = append(uploads, moodleTextBox(u)...)
		} else {
			uploads = append(uploads, u)
		}
	}
	return uploads, nil
}

// moodleTextBox returns the page of a text box, and the pictures saved beside it.
func moodleTextBox(entry upload) []upload {
	files := []archive.File{entry.file}
	if entry.file.IsFolder() {
		if inside, err := entry.file.List(); err == nil && len(inside) > 0 {
			files = inside
		}
	}
	var uploads []upload
	for _, f := range files {
		if strings.HasSuffix(f.Name, ".html") {
			f.Box = htmltext.Extract
		}
		entry.file = f
		uploads = append(uploads, entry)
	}
	return uploads
}
