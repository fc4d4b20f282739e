package reports

import (
	"archive/zip"
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/folder"
	"github.com/fsagrade/fsagrade/reports/internal/page"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// A feedbackZip is the zip in which a platform takes feedback back.
type feedbackZip struct {
	layout string
	// entry returns a student's file, with the name "" if the platform would
	// have nowhere to put it.
	entry func(r *results.Report, s grader.Student) File
}

// feedbackZips returns a zip for each platform that the class's work came from.
func feedbackZips(r *results.Report) []File {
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
func canvasFeedback(r *results.Report, s grader.Student) File {
	return reportFile(s.Upload, writeFeedbackFile, r.Only(s))
}

// moodleFeedback names a folder as Moodle does. Moodle reads the participant's
// number after the first underscore, so the student's name may have none.
func moodleFeedback(r *results.Report, s grader.Student) File {
	if strings.Trim(s.ID, "0123456789") != "" {
		return File{}
	}
	name := strings.NewReplacer("_", " ", "/", " ", `\`, " ").Replace(strings.TrimLeft(s.Name, ".~"))
	return reportFile(name+"_"+s.ID+"_assignsubmission_file_/feedback.html", page.WriteStudent, r.Only(s))
}

func (z feedbackZip) write(w io.Writer, r *results.Report, students []grader.Student) error {
	archive := zip.NewWriter(w)
	for _, s := range students {
		if f := z.entry(r, s); f.Name != "" {
			if err := folder.AddToZip(archive, folder.File(f), 0o644); err != nil {
				return err
			}
		}
	}
	return archive.Close()
}
