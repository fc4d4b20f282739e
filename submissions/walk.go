package submissions

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

var (
	errTooDeep      = fmt.Errorf("folders are nested more than %d deep; move the answers up", maxFolderDepth)
	errTooManyFiles = fmt.Errorf("the work holds more than %d files and folders; hand in only the answers", maxFiles)
)

// A walk collects the files of one student, looking into folders and archives.
// What cannot be opened is collected as a file that says why.
type walk struct {
	reader *reader
	skip   []string // paths on disk that are not the student's
	home   string   // links may not leave it
	files  []file
	passed []grader.PassedFile
	met    int
}

func (w *walk) collect(roots []file) ([]file, error) {
	for _, root := range roots {
		if w.home = ""; root.isFolder() {
			w.home = root.disk
		}
		w.visit(root, 0)
	}
	if w.met > maxFiles {
		return nil, errTooManyFiles
	}
	return w.files, nil
}

func (w *walk) visit(f file, zips int) {
	w.met++
	if w.met > maxFiles {
		return
	}
	if f.zip == nil && slices.Contains(w.skip, f.disk) {
		w.passed = append(w.passed, grader.PassedFile{Path: f.path, Reason: reasonSpec})
		return
	}
	if f = f.vetted(w.home); f.isArchive() && f.err == nil {
		opened, err := w.unzip(f, zips)
		f = opened
		f.err = err
		zips++
	}
	var children []file
	if f.isFolder() && f.depth > maxFolderDepth {
		f.err = errTooDeep
	} else if f.isFolder() {
		var passed []grader.PassedFile
		children, passed, f.err = f.listAll()
		w.passed = append(w.passed, passed...)
	}
	if !f.isFolder() || f.err != nil {
		w.files = append(w.files, f)
		return
	}
	w.files = slices.Grow(w.files, len(children))
	for _, child := range children {
		child.depth = f.depth + 1
		w.visit(child, zips)
	}
}

// unzip opens an archive by its content, since a tar is often named .zip.
func (w *walk) unzip(f file, zips int) (file, error) {
	if zips == maxZipDepth {
		return f, fmt.Errorf("zips are nested more than %d deep; hand in one plain zip", maxZipDepth)
	}
	data, err := w.reader.read(f, maxZipBytes)
	if err != nil {
		return f, err
	}
	if w.reader.total > 8*largeBytes {
		w.reader.waitUntilAlone()
	}
	if isTar(data) {
		return openTar(f, data, w.reader)
	}
	if len(data) <= largeBytes {
		data = bytes.Clone(data) // the reader's buffer is about to be used again
	}
	folder, err := openZip(f, bytes.NewReader(data), int64(len(data)))
	if err != errDamagedZip || bytes.HasPrefix(data, []byte("PK")) {
		return folder, err
	}
	if document := formats.CheckDocument(data); document != nil {
		return f, document
	}
	if !f.isNamedZip() {
		return f, errDamagedTar
	}
	return f, errDamagedZip
}
