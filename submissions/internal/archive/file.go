// Package archive shows files, folders, zips and tars as one tree, and reads it
// within fixed limits. Nothing is unpacked to disk.
//
// A tree starts at a path ([Named]) or at bytes in memory ([FromBytes]). A
// [Reader] collects and reads the files of one student. What cannot be read
// safely, such as a link out of the student's folder, is still listed, with an
// error that says why.
package archive

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// A File is a file or folder that may hold work.
type File struct {
	Path  string // for people, with slashes
	Name  string // as the student named it
	Disk  string // its absolute path, or "" inside an archive
	Depth int    // below the student's own folder
	Err   error  // why it must not be read

	// These are set by whoever knows the platform that the file came from.
	Renamed bool    // Canvas may have changed its name
	Box     TextBox // nil unless it is the page of a text box

	kind fs.FileMode // only the type bits
	node *node       // its place in an archive, or nil on disk
}

// IsFolder reports whether f is a folder, or an archive that has been opened as one.
func (f File) IsFolder() bool { return f.kind.IsDir() }

// IsLink reports whether f is a symbolic link that has not been vetted.
func (f File) IsLink() bool { return f.kind&fs.ModeSymlink != 0 }

// PathsOf returns the path of each file.
func PathsOf(files []File) []string {
	paths := make([]string, len(files))
	for i, f := range files {
		paths[i] = f.Path
	}
	return paths
}

// FromBytes returns a file that is held in memory. If it is named as an
// archive, [Reader.Collect] looks into it.
func FromBytes(name string, data []byte) File {
	return File{Path: name, Name: name, node: &node{name: name, entry: entryOf(data)}}
}

// Named returns a file that the user named, and so may be behind a link.
func Named(path string) (File, error) {
	info, err := os.Stat(path)
	if err != nil {
		return File{}, FileError(path, err)
	}
	f := File{
		Path: filepath.ToSlash(filepath.Clean(path)),
		Name: info.Name(),
		kind: info.Mode() & fs.ModeDir,
		Disk: RealPath(path),
	}
	if f.Path == "." {
		f.Path = ""
	}
	return f, nil
}

// RealPath returns an absolute path without links, as far as it exists.
func RealPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if real, err := filepath.EvalSymlinks(path); err == nil {
		return real
	}
	return path
}

// IsInside reports whether path is folder or lies below it.
func IsInside(path, folder string) bool {
	relative, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(relative)
}

func (f File) childPath(name string) string {
	if f.Path == "" {
		return name
	}
	return f.Path + "/" + name
}

var (
	errLinkLeaves = errors.New("this is a symbolic link that leads out of the student's folder or nowhere, " +
		"so it was not read; hand in the file itself")
	errIrregular = errors.New("this is not an ordinary file, so it was not read; hand in the file itself")
)

// Vetted returns f if it is an ordinary file or folder, or a link to a file
// inside home. Otherwise the result cannot be read, and says why. If home is
// "", no link is followed.
func (f File) Vetted(home string) File {
	if f.IsLink() {
		f.kind = 0
		target, err := filepath.EvalSymlinks(f.Disk)
		if f.node != nil || err != nil || home == "" || !IsInside(target, home) {
			f.Err = errLinkLeaves
			return f
		}
		if info, err := os.Stat(target); err == nil {
			f.Disk = target
			f.kind = DiskKind(info.Mode().Type(), target)
		}
		// A linked folder is inside home, so the walk reaches its files without the link.
		if f.IsFolder() || f.kind == fs.ModeSymlink {
			f.kind = fs.ModeIrregular
		}
	}
	if f.kind&^fs.ModeDir != 0 {
		f.kind = 0
		f.Err = errIrregular
	}
	return f
}

// Open returns the bytes of f as a stream, which the caller must bound.
func (f File) Open() (io.ReadCloser, error) {
	if f.Err != nil {
		return nil, f.Err
	}
	if f.node != nil {
		return f.node.open()
	}
	return openAnswer(f.Disk)
}

// size returns the length that f claims to have, which a zip may lie about.
func (f File) size() int64 {
	if f.node != nil {
		return f.node.entry.size
	}
	if info, err := os.Stat(f.Disk); err == nil {
		return info.Size()
	}
	return 0
}

// smallBytes is twice the largest real answer seen.
const smallBytes = 64 << 10

// IsSmall reports whether f claims to be no larger than an ordinary answer.
func (f File) IsSmall() bool { return f.Err == nil && !f.IsFolder() && f.size() <= smallBytes }

// IsArchive reports whether f is named as a zip or a tar.
func (f File) IsArchive() bool { return !f.IsFolder() && Stem(f.Name) != f.Name }

func (f File) isNamedZip() bool { return strings.EqualFold(filepath.Ext(f.Name), ".zip") }
