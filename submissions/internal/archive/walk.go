package archive

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

var (
	errTooDeep      = fmt.Errorf("folders are nested more than %d deep; move the answers up", maxFolderDepth)
	errZipsTooDeep  = fmt.Errorf("zips are nested more than %d deep; hand in one plain zip", MaxZipDepth)
	errTooManyFiles = fmt.Errorf("the work holds more than %d files and folders; hand in only the answers", MaxFiles)
)

// A walk collects the files of one student, looking into folders and archives.
// What cannot be opened is collected as a file that says why.
type walk struct {
	reader *Reader
	skip   []string // paths on disk that are not the student's
	home   string   // links may not leave it
	files  []File
	passed []grader.PassedFile
	met    int // files and folders so far
}

// Collect returns the files in and below roots, and those that it passed over.
// skip lists paths on disk that are not the student's.
func (r *Reader) Collect(roots []File, skip []string) ([]File, []grader.PassedFile, error) {
	w := &walk{reader: r, skip: skip}
	for _, root := range roots {
		w.home = ""
		if root.IsFolder() {
			w.home = root.Disk
		}
		w.visit(root, 0)
	}
	if w.met > MaxFiles {
		return nil, nil, errTooManyFiles
	}
	return w.files, w.passed, nil
}

// AsFolder returns f as a folder, if it is one or is an archive that can be opened.
func (f File) AsFolder() (folder File, ok bool) {
	f = f.Vetted("")
	if f.Err != nil || !f.IsArchive() {
		return f, f.Err == nil && f.IsFolder()
	}
	r := NewReader()
	defer r.Release()
	folder, err := r.unpack(f)
	return folder, err == nil
}

// visit collects f, which lies inside so many zips or tars.
func (w *walk) visit(f File, zips int) {
	w.met++
	if w.met > MaxFiles {
		return
	}
	if f.node == nil && slices.Contains(w.skip, f.Disk) {
		w.passed = append(w.passed, doubt.PassOver(f.Path, doubt.Spec))
		return
	}
	f = f.Vetted(w.home)
	if f.IsArchive() && f.Err == nil {
		err := errZipsTooDeep
		if zips < MaxZipDepth {
			f, err = w.reader.unpack(f)
		}
		f.Err = err
		zips++
	}
	var children []File
	if f.IsFolder() && f.Depth > maxFolderDepth {
		f.Err = errTooDeep
	} else if f.IsFolder() {
		var passed []grader.PassedFile
		children, passed, f.Err = f.ListAll()
		w.passed = append(w.passed, passed...)
	}
	if !f.IsFolder() || f.Err != nil {
		w.files = append(w.files, f)
		return
	}
	w.files = slices.Grow(w.files, len(children))
	for _, child := range children {
		child.Depth = f.Depth + 1
		w.visit(child, zips)
	}
}

// unpack opens an archive by its content, since a tar is often named .zip.
func (r *Reader) unpack(f File) (File, error) {
	data, err := r.Read(f, maxZipBytes)
	if err != nil {
		return f, err
	}
	if r.total > 8*LargeBytes {
		r.waitUntilAlone()
	}
	if isTar(data) {
		return openTar(f, data, r)
	}
	if len(data) <= LargeBytes {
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
