package page

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/folder"
)

// This file shows a student's file without letting it run. Its text goes into
// the page as text, and a copy gets a name and an extension of our choosing.

// An exhibit is a student's file as the queue shows it.
type exhibit struct {
	Path  string   `json:"path"`
	Text  string   `json:"text,omitempty"`
	IsCut bool     `json:"isCut,omitempty"` // Text is only the start
	Copy  string   `json:"copy,omitempty"`  // its name in the report folder, unless Text is all of it
	Kind  copyKind `json:"kind,omitempty"`
	Fault string   `json:"fault,omitempty"` // why it cannot be shown

	source grader.Source
	size   int
	sum    string
}

// A copyKind says how the page offers a copy.
type copyKind string

const (
	pictureCopy  copyKind = "picture"
	pdfCopy      copyKind = "pdf"
	downloadCopy copyKind = "download"
)

// newExhibit reads a file, and keeps at most mostChars characters of it.
func newExhibit(source grader.Source, mostChars int) exhibit {
	e := exhibit{Path: visible(source.Path), source: source}
	data, text, err := source.Read()
	if err != nil {
		e.Fault = visible(err.Error())
		return e
	}
	e.size = len(data)
	e.sum = folder.Checksum(data)
	kind, extension := recognise(data)
	if kind == downloadCopy {
		start := display.Clip(text, mostChars)
		e.IsCut = start != text
		e.Text = visibleLines(start)
		if start == strings.ReplaceAll(string(data), "\r\n", "\n") {
			return e
		}
	}
	e.Kind = kind
	e.Copy = "files/" + e.sum[:20] + extension
	return e
}

// recognise tells by the bytes alone what a file is. Anything but a picture or
// a PDF gets an extension that no browser shows and no system runs.
func recognise(data []byte) (kind copyKind, extension string) {
	switch mediaType := http.DetectContentType(data); mediaType {
	case "application/pdf":
		return pdfCopy, ".pdf"
	case "image/png", "image/jpeg", "image/gif", "image/webp", "image/bmp":
		// Some of these start with plain letters, as a sentence may. No text has a zero byte.
		if bytes.IndexByte(data, 0) >= 0 {
			return pictureCopy, "." + strings.TrimPrefix(mediaType, "image/")
		}
	}
	if isPhonePhoto(data) {
		return pictureCopy, ".heic"
	}
	return downloadCopy, ".bin"
}

// isPhonePhoto reports whether data starts with the box that marks a HEIF picture.
func isPhonePhoto(data []byte) bool {
	if len(data) < 12 || data[0] != 0 {
		return false
	}
	brand := string(data[4:12])
	return brand == "ftypheic" || brand == "ftypheix" || brand == "ftypmif1"
}

// copyFile returns the copy of e, which reads the student's file again when it is written.
func (e exhibit) copyFile() folder.File {
	write := func(w io.Writer) error {
		data, _, err := e.source.Read()
		if err != nil || folder.Checksum(data) != e.sum {
			return fmt.Errorf("%s changed while the reports were written; grade again", e.Path)
		}
		_, err = w.Write(data)
		return err
	}
	return folder.File{Name: e.Copy, Write: write}
}

// visibleLines spells out hidden characters, but keeps line ends and tabs.
func visibleLines(text string) string {
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for i, line := range lines {
		cells := strings.Split(line, "\t")
		for j, cell := range cells {
			cells[j] = display.Visible(cell)
		}
		lines[i] = strings.Join(cells, "\t")
	}
	return strings.Join(lines, "\n")
}
