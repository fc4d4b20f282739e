package folder

import (
	"archive/zip"
	"io"
	"io/fs"
	"time"
)

// TextFile returns a file that holds text.
func TextFile(name, text string) File {
	write := func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
	return File{Name: name, Write: write}
}

// AddToZip adds f with a fixed date, so that the same files give the same zip.
func AddToZip(archive *zip.Writer, f File, mode fs.FileMode) error {
	header := &zip.FileHeader{Name: f.Name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
	header.SetMode(mode)
	w, err := archive.CreateHeader(header)
	if err != nil {
		return err
	}
	return f.Write(w)
}
