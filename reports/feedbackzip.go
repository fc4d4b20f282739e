package reports

import (
	"archive/zip"
	"cmp"
	"io"
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/fsagrade/fsagrade/grader"
)

// A feedbackZip is the zip in which a platform takes feedback back.
type feedbackZip struct {
	layout string
	// entry returns a student's file, with the name "" if the platform would
	// have nowhere to put it.
	entry func(r *Report, s grader.Student) File
}

// feedbackZips returns a zip for each platform that the class's work came from.
func feedbackZips(r *Report) []File {
	var files []File
	zips := []feedbackZip{{layout: "canvas", entry: canvasFeedback}, {layout: "moodle", entry: moodleFeedback}}
	for _, z := range zips {
		// The id of a student with another layout could be someone else's on this platform.
		students := slices.DeleteFunc(slices.Clone(r.Students), func(s grader.Student) bool {
			return cmp.Or(s.Layout, r.Layout) != z.layout
		})
		if len(students) > 0 || r.Layout == z.layout {
			write := func(w io.Writer) error { return z.write(w, r, students) }
			files = append(files, File{Name: z.layout + "-feedback.zip", Write: write})
		}
	}
	return files
}

// canvasFeedback is plain text, because Canvas finds the student by the name of
// an upload and shows the file under that name.
func canvasFeedback(r *Report, s grader.Student) File {
	return reportFile(s.Upload, writeFeedback, r.only(s))
}

// moodleFeedback puts the participant's number after a name without underscores.
func moodleFeedback(r *Report, s grader.Student) File {
	if strings.Trim(s.ID, "0123456789") != "" {
		return File{}
	}
	name := strings.NewReplacer("_", " ", "/", " ", `\`, " ").Replace(strings.TrimLeft(s.Name, ".~"))
	return reportFile(name+"_"+s.ID+"_assignsubmission_file_/feedback.html", writeStudentPage, r.only(s))
}

func (z feedbackZip) write(w io.Writer, r *Report, students []grader.Student) error {
	archive := zip.NewWriter(w)
	for _, s := range students {
		if f := z.entry(r, s); f.Name != "" {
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
