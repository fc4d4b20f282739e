package reports

import (
	"io"

	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/feedback"
	"github.com/fsagrade/fsagrade/reports/internal/page"
	"github.com/fsagrade/fsagrade/reports/internal/results"
)

// ClassFiles returns the report files for a class: the instructor's page, the
// results, each student's feedback, and the zip that the platform takes back.
// The files that a person must look at are read now, and again when they are copied.
func ClassFiles(r *Report) []File {
	class := r.results()
	front := page.NewClass(class)
	files := []File{
		{Name: "index.html", Write: front.Write},
		reportFile("results.json", results.WriteJSON, class),
		reportFile("grades.csv", results.WriteCSV, class),
	}
	for _, file := range front.Copies() {
		files = append(files, File(file))
	}
	var pages keeper
	var own []studentFiles
	for i, name := range class.FileNames() {
		only := class.Only(class.Students[i])
		s := studentFiles{
			Student: class.Students[i],
			text:    reportFile("students/"+name+".txt", writeFeedbackFile, only),
			page:    reportFile("students/"+name+".html", page.WriteStudent, only),
		}
		if s.layout(class) == moodleLayout { // the page goes into the zip too
			s.page.Write = pages.twice(s.page.Write)
		}
		own = append(own, s)
		files = append(files, s.text, s.page)
	}
	return append(files, feedbackZips(class, own)...)
}

// StudentFiles returns the report files for a class of one student.
func StudentFiles(r *Report) []File {
	return []File{
		reportFile("index.html", page.WriteStudent, r.results()),
		reportFile("results.json", results.WriteJSON, r.results()),
		reportFile("feedback.txt", writeFeedbackFile, r.results()),
	}
}

func reportFile(name string, write func(io.Writer, *results.Report) error, r *results.Report) File {
	return File{Name: name, Write: func(w io.Writer) error { return write(w, r) }}
}

func writeFeedbackFile(w io.Writer, r *results.Report) error {
	return feedback.WriteText(w, r, display.Terminal{}, "")
}
