package reports

import (
	"fmt"
	"io"
	"strings"
)

// ClassFiles returns the report files for a class.
func ClassFiles(r *Report) []File {
	files := []File{
		reportFile("results.json", writeJSON, r),
		reportFile("grades.csv", writeCSV, r),
	}
	for i, name := range r.fileNames() {
		own := r.only(r.Students[i])
		files = append(files, reportFile("students/"+name+".txt", writeFeedback, own))
	}
	return files
}

// StudentFiles returns the report files for a class of one student.
func StudentFiles(r *Report) []File {
	return []File{
		reportFile("results.json", writeJSON, r),
		reportFile("feedback.txt", writeFeedback, r),
	}
}

func reportFile(name string, write func(io.Writer, *Report, Options) error, r *Report) File {
	return File{name, func(w io.Writer) error { return write(w, r, Options{}) }}
}

// fileNames returns a name for each student's files. They differ even where
// the file system ignores case.
func (r *Report) fileNames() []string {
	names := make([]string, len(r.Students))
	taken := map[string]bool{}
	for i, s := range r.Students {
		names[i] = safeName(s.ID)
		for n := 2; taken[strings.ToLower(names[i])]; n++ {
			names[i] = fmt.Sprintf("%s~%d", safeName(s.ID), n)
		}
		taken[strings.ToLower(names[i])] = true
	}
	return names
}
