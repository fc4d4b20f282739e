// Package submissions finds students' answers in folders and archives, reads
// them, and watches them for changes.
//
// It never picks silently: when two files could be an answer, the answer is an
// error that names both. One student's files can neither stop the class nor
// reach outside their own folder.
package submissions

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// ReadFile reads a file of at most limit bytes. Its errors name the file.
func ReadFile(path string, limit int) (data []byte, err error) {
	err = withFile(path, limit, func(f *os.File, size int) (err error) {
		data, err = readAtMost(f, make([]byte, 0, size+1), limit)
		return err
	})
	return data, err
}

// ReadMachine reads the machine in a file. Its errors name the file.
func ReadMachine(path string, opts formats.Options) (reading formats.Reading, err error) {
	err = withFile(path, formats.MaxFileBytes, func(f *os.File, size int) (err error) {
		var data []byte
		if size > mappedBytes {
			var release func()
			if data, release = mapFile(f, size); data != nil {
				defer release()
			}
		}
		if data == nil {
			if data, err = readAtMost(f, make([]byte, 0, size+1), formats.MaxFileBytes); err != nil {
				return err
			}
		}
		// A mapped file that another program cuts short faults instead of failing.
		defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
		defer func() {
			if fault := recover(); fault != nil {
				err = fmt.Errorf("reading it failed (%v); if it was not being changed just then, that is fsagrade's fault", fault)
			}
		}()
		reading, err = formats.Read(data, opts)
		return err
	})
	return reading, err
}

func withFile(path string, limit int, use func(f *os.File, size int) error) error {
	f, err := os.Open(path)
	if err != nil {
		return fileError(path, err)
	}
	defer f.Close()
	switch info, statErr := f.Stat(); {
	case statErr != nil:
		err = statErr
	case info.IsDir():
		err = errors.New("this is a folder; name a file in it")
	case info.Size() > int64(limit):
		err = tooLarge(limit)
	default:
		err = use(f, int(info.Size()))
	}
	if err != nil {
		return fileError(path, err)
	}
	return nil
}

// OpenStudent returns one student's work from the files and folders named.
// The files in own belong to the assignment, and are passed over when they are
// met in a folder. own[0] is the spec, and a folder without it holds only answers.
func OpenStudent(paths []string, a *grader.Assignment, own []string) (grader.Submission, error) {
	w := work{matcher: newMatcher(a), anyName: true}
	for _, path := range paths {
		f, err := namedFile(path)
		if err != nil {
			return grader.Submission{}, err
		}
		if slices.ContainsFunc(w.roots, func(other file) bool { return other.disk == f.disk }) {
			continue
		}
		w.roots, w.anyName = append(w.roots, f), w.anyName && !f.isFolder() && !f.isZip()
		if f.isFolder() && len(own) > 0 && isInside(realPath(own[0]), f.disk) {
			for _, path := range own {
				w.skip = append(w.skip, realPath(path))
			}
		}
	}
	id := filepath.Base(w.roots[0].disk)
	if w.roots[0].isZip() {
		id = stem(id)
	} else if !w.roots[0].isFolder() {
		id = filepath.Base(filepath.Dir(w.roots[0].disk))
	}
	return grader.Submission{Identity: grader.Identity{ID: id}, Read: w.read}, nil
}

// readAtMost appends r to data, and fails once that is longer than limit.
func readAtMost(r io.Reader, data []byte, limit int) ([]byte, error) {
	for {
		data = slices.Grow(data, 1)
		n, err := r.Read(data[len(data):min(cap(data), limit+1)])
		switch data = data[:len(data)+n]; {
		case len(data) > limit:
			return data, tooLarge(limit)
		case err == io.EOF:
			return data, nil
		case err != nil:
			return data, err
		}
	}
}

// tooLarge is the error for a file longer than so many bytes.
type tooLarge int

func (limit tooLarge) Error() string {
	return fmt.Sprintf("the file is larger than the limit of %d MiB; put just the answer in a smaller one", limit>>20)
}

// fileError puts the name of a file before err, in place of the system's wording.
func fileError(name string, err error) error {
	switch pathErr, isPath := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("%s: there is no such file or folder; check the name", name)
	case errors.Is(err, fs.ErrPermission):
		return fmt.Errorf("%s: permission to read it was denied; make it readable", name)
	case isPath:
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
