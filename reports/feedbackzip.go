package reports

import (
	"archive/zip"
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/folder"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

const (
	canvasLayout = "canvas"
	moodleLayout = "moodle"
)

// studentFiles is a student with their feedback in both forms.
type studentFiles struct {
	grader.Student
	text, page File
}

// layout names the platform that the student's work came from.
func (s studentFiles) layout(r *results.Report) string { return cmp.Or(s.Layout, r.Layout) }

// A feedbackZip is the zip in which a platform takes feedback back.
type feedbackZip struct {
	layout string
	// entry returns a student's file, with the name "" if the platform would
	// have nowhere to put it.
	entry func(s studentFiles) File
}

// feedbackZips returns a zip for each platform that the class's work came from.
func feedbackZips(r *results.Report, class []studentFiles) []File {
	var files []File
	zips := []feedbackZip{{layout: canvasLayout, entry: canvasFeedback}, {layout: moodleLayout, entry: moodleFeedback}}
	for _, z := range zips {
		// The id of a student with another layout could be someone else's on this platform.
		students := slices.DeleteFunc(slices.Clone(class), func(s studentFiles) bool {
			return s.layout(r) != z.layout
		})
		if len(students) > 0 || r.Layout == z.layout {
			write := func(w io.Writer) error { return z.write(w, students) }
			files = append(files, File{Name: z.layout + "-feedback.zip", Write: write})
		}
	}
	return files
}

// canvasFeedback is plain text, because Canvas finds the student by the name of
// an upload and shows the file under that name.
func canvasFeedback(s studentFiles) File {
	return File{Name: s.Upload, Write: s.text.Write}
}

// moodleFeedback names a folder as Moodle does. Moodle reads the participant's
// number after the first underscore, so the student's name may have none.
func moodleFeedback(s studentFiles) File {
	if strings.Trim(s.ID, "0123456789") != "" {
		return File{}
	}
	name := strings.NewReplacer("_", " ", "/", " ", `\`, " ").Replace(strings.TrimLeft(s.Name, ".~"))
	return File{Name: name + "_" + s.ID + "_assignsubmission_file_/feedback.html", Write: s.page.Write}
}

func (z feedbackZip) write(w io.Writer, students []studentFiles) error {
	archive := zip.NewWriter(w)
	for _, s := range students {
		if f := z.entry(s); f.Name != "" {
			if err := folder.AddToZip(archive, folder.File(f), 0o644); err != nil {
				return err
			}
		}
	}
	return archive.Close()
}
