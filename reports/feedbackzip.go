package reports

import (
	"archive/zip"
	"io"
	"io/fs"
	"strings"
	"time"

	"github.com/fsagrade/fsagrade/grader"
)

// A feedbackEntry returns a student's file in the zip that a platform takes
// back, with the name "" if the platform would have nowhere to put it.
type feedbackEntry func(r *Report, s grader.Student) File

// feedbackEntries is by layout.
var feedbackEntries = map[string]feedbackEntry{
	// Canvas finds the student by the name of an upload, and shows the file
	// under that name, so only plain text will do.
	"canvas": func(r *Report, s grader.Student) File { return reportFile(s.Upload, writeFeedback, r.only(s)) },

	// Moodle wants the participant's id after a name without underscores.
	"moodle": func(r *Report, s grader.Student) File {
		if strings.Trim(s.ID, "0123456789") != "" {
			return File{}
		}
		name := strings.NewReplacer("_", " ", "/", " ", `\`, " ").Replace(strings.TrimLeft(s.Name, ".~"))
		return reportFile(name+"_"+s.ID+"_assignsubmission_file_/feedback.html", writeStudentPage, r.only(s))
	},
}

func writeFeedbackZip(w io.Writer, r *Report, entry feedbackEntry) error {
	archive := zip.NewWriter(w)
	for _, s := range r.Students {
		if f := entry(r, s); f.Name != "" {
			if err := addToZip(archive, f, 0o644); err != nil {
				return err
			}
		}
	}
	return archive.Close()
}

// zipTime is fixed, so that the same files give the same zip.
var zipTime = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

func addToZip(archive *zip.Writer, f File, mode fs.FileMode) error {
	header := &zip.FileHeader{Name: f.Name, Method: zip.Deflate, Modified: zipTime}
	header.SetMode(mode)
	w, err := archive.CreateHeader(header)
	if err != nil {
		return err
	}
	return f.Write(w)
}
