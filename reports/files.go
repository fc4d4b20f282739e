package reports

import (
	"embed"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// ClassFiles returns the report files for a class: the instructor's page, the
// results, each student's feedback, and the zip that the platform takes back.
func ClassFiles(r *Report) []File {
	files := []File{
		reportFile("index.html", writeClassPage, r),
		reportFile("results.json", writeJSON, r),
		reportFile("grades.csv", writeCSV, r),
	}
	for i, name := range r.fileNames() {
		own := r.only(r.Students[i])
		files = append(files, reportFile("students/"+name+".txt", writeFeedback, own), reportFile("students/"+name+".html", writeStudentPage, own))
	}
	return append(files, feedbackZips(r)...)
}

// StudentFiles returns the report files for a class of one student.
func StudentFiles(r *Report) []File {
	return []File{
		reportFile("index.html", writeStudentPage, r),
		reportFile("results.json", writeJSON, r),
		reportFile("feedback.txt", writeFeedback, r),
	}
}

func reportFile(name string, write func(io.Writer, *Report, Options) error, r *Report) File {
	return File{name, func(w io.Writer) error { return write(w, r, Options{}) }}
}

// embedded returns a file that is built into the program, and so cannot be missing.
func embedded(files embed.FS, name string) string {
	data, err := files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	return string(data)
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

// windowsDevice matches the names that Windows does not let a file have.
var windowsDevice = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)?($|\.)`)

// safeName turns an id into a file name that is harmless on every system.
func safeName(id string) string {
	runes := []rune(id)
	runes = runes[:min(len(runes), 50)]
	for i, r := range runes {
		if !isWordChar(r) && (i == 0 || !strings.ContainsRune("-.@", r)) {
			runes[i] = '_'
		}
	}
	if windowsDevice.MatchString(string(runes)) {
		return "_" + string(runes)
	}
	return string(runes)
}
