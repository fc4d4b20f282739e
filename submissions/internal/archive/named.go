package archive

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats"
)

// This file reads the files that a user names, and words the errors of all reading.

// ReadFile reads a file of at most limit bytes. Its errors name the file.
func ReadFile(path string, limit int) ([]byte, error) {
	var data bytes.Buffer
	err := readWhole(path, limit, &data)
	return data.Bytes(), err
}

// A sink is a bytes.Buffer or a strings.Builder.
type sink interface {
	io.Writer
	Grow(size int)
}

func readWhole(path string, limit int, into sink) error {
	f, err := os.Open(path)
	if err != nil {
		return FileError(path, err)
	}
	defer f.Close()
	info, err := f.Stat()
	switch {
	case err != nil:
		return FileError(path, err)
	case info.IsDir():
		return FileError(path, errors.New("this is a folder; name a file in it"))
	case info.Size() > int64(limit):
		return FileError(path, TooLarge(limit))
	}
	into.Grow(int(info.Size()) + bytes.MinRead)
	size, err := io.Copy(into, io.LimitReader(f, int64(limit)+1))
	if size > int64(limit) { // a pipe does not know its size beforehand
		err = TooLarge(limit)
	}
	if err != nil {
		return FileError(path, err)
	}
	return nil
}

// ReadMachine reads the machine in a file. Its errors name the file.
func ReadMachine(path string, opts formats.Options) (reading formats.Reading, err error) {
	var file strings.Builder
	if err := readWhole(path, formats.MaxFileBytes, &file); err != nil {
		return formats.Reading{}, err
	}
	defer func() {
		if fault := recover(); fault != nil {
			err = FileError(path, fmt.Errorf("reading it failed (%v); that is fsagrade's fault", fault))
		}
	}()
	reading, err = formats.ReadString(file.String(), opts)
	if err != nil {
		return reading, FileError(path, err)
	}
	return reading, nil
}

// readAtMost appends r to data, and fails once that is longer than limit.
func readAtMost(r io.Reader, data []byte, limit int) ([]byte, error) {
	for {
		data = slices.Grow(data, 1)
		n, err := r.Read(data[len(data):min(cap(data), limit+1)])
		data = data[:len(data)+n]
		switch {
		case len(data) > limit:
			return data, TooLarge(limit)
		case err == io.EOF:
			return data, nil
		case err != nil:
			return data, err
		}
	}
}

// TooLarge is the error for a file longer than so many bytes.
type TooLarge int

func (limit TooLarge) Error() string {
	return fmt.Sprintf("the file is larger than the limit of %d MiB; put just the answer in a smaller one", limit>>20)
}

// FileError puts the name of a file before err, in place of the system's wording.
func FileError(name string, err error) error {
	pathErr, isPath := errors.AsType[*fs.PathError](err)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("%s: there is no such file or folder; check the name", name)
	case errors.Is(err, fs.ErrPermission):
		return fmt.Errorf("%s: permission to read it was denied; make it readable", name)
	case isPath:
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}

// OpenDownload returns the top folder of a class, which is the folder or the zip
// at path. Its files can be read until release is called.
func OpenDownload(path string) (root File, release func() error, err error) {
	root, err = Named(path)
	if err != nil {
		return File{}, nil, err
	}
	root.Path = ""
	root.Name = filepath.Base(root.Disk)
	if root.IsFolder() {
		return root, func() error { return nil }, nil
	}
	source, err := os.Open(root.Disk)
	if err != nil {
		return File{}, nil, FileError(path, err)
	}
	folder, err := openZip(root, source, root.size())
	if err == errDamagedZip && !root.isNamedZip() {
		err = errNoDownload
	}
	if err != nil {
		return File{}, nil, errors.Join(FileError(path, err), source.Close())
	}
	folder.Name = Stem(root.Name)
	return folder, source.Close, nil
}

var errNoDownload = errors.New("this is neither a folder nor a zip; " +
	"unpack any other archive, and use fsagrade check for one student's file")
