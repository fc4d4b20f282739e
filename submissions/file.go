package submissions

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/match"
)

// reportsMark is the file in which package reports lists what it wrote into a folder.
const reportsMark = ".fsagrade-reports"

const specName = "assignment.toml"

// A file is a file or folder that may hold work.
type file struct {
	path  string      // for people, with slashes
	name  string      // as the student named it
	kind  fs.FileMode // only the type bits
	disk  string      // its absolute path, or
	zip   *zipNode    // its place in an archive
	depth int         // below the student's own folder
	err   error       // why it must not be read

	renamed bool    // Canvas may have changed its name
	box     textBox // nil unless it is the page of a text box
}

func (f file) forMatching() match.File {
	return match.File{Path: f.path, Name: f.name, Depth: f.depth, Renamed: f.renamed}
}

func (f file) isFolder() bool { return f.kind.IsDir() }

// namedFile returns a file that the user named, and so may be behind a link.
func namedFile(path string) (file, error) {
	info, err := os.Stat(path)
	if err != nil {
		return file{}, fileError(path, err)
	}
	f := file{path: filepath.ToSlash(filepath.Clean(path)), name: info.Name(), kind: info.Mode() & fs.ModeDir, disk: realPath(path)}
	if f.path == "." {
		f.path = ""
	}
	return f, nil
}

// realPath returns an absolute path without links, as far as it exists.
func realPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if real, err := filepath.EvalSymlinks(path); err == nil {
		return real
	}
	return path
}

func isInside(path, folder string) bool {
	relative, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(relative)
}

func (f file) childPath(name string) string {
	if f.path == "" {
		return name
	}
	return f.path + "/" + name
}

// list returns what is in a folder, in order of name and without clutter or
// fsagrade's own reports.
func (f file) list() ([]file, error) {
	files, _, err := f.listAll()
	return files, err
}

// listAll is like list, and also returns the clutter.
func (f file) listAll() (files []file, passed []grader.PassedFile, err error) {
	if f.zip != nil {
		files = f.zip.list(f)
	} else {
		var entries []fs.DirEntry
		entries, err = os.ReadDir(f.disk)
		files = make([]file, len(entries))
		for i, e := range entries {
			disk := f.disk + string(filepath.Separator) + e.Name()
			files[i] = file{path: f.childPath(e.Name()), name: e.Name(), kind: diskKind(e.Type(), disk), disk: disk}
		}
	}
	// Reports are left out without a word, or a second run would not give the same results.
	if i := slices.IndexFunc(files, func(f file) bool { return f.name == reportsMark && !f.isFolder() }); i >= 0 {
		manifest := readText(files[i])
		files = slices.DeleteFunc(files, func(f file) bool { return isReport(f.name, manifest) })
	}
	files = slices.DeleteFunc(files, func(f file) bool {
		if !isClutter(f.name) {
			return false
		}
		reason := reasonClutter
		if f.name == specName {
			reason = reasonSpec
		}
		passed = append(passed, grader.PassedFile{Path: f.path, Reason: reason})
		return true
	})
	return files, passed, err
}

func isReport(name, manifest string) bool {
	return strings.HasPrefix(name, reportsMark) || strings.Contains(name, ".edited-") ||
		strings.Contains(manifest, " "+name+"\n") || strings.Contains(manifest, " "+name+"/")
}

// isOnlyReports recognises a folder that --out wrote, and that holds nothing else.
func (f file) isOnlyReports() bool {
	if !f.isFolder() || !f.holds(reportsMark) {
		return false
	}
	files, err := f.list()
	return err == nil && len(files) == 0
}

// holds reports whether a folder has something of that name, even clutter.
func (f file) holds(name string) bool {
	if f.zip != nil {
		return f.zip.folders[name] != nil || slices.ContainsFunc(f.zip.children, func(n *zipNode) bool { return n.name == name })
	}
	_, err := os.Lstat(f.disk + string(filepath.Separator) + name)
	return err == nil
}

// isClutter recognises what systems and editors leave beside people's work.
func isClutter(name string) bool {
	switch name {
	case "__MACOSX", "__pycache__", "node_modules", "Thumbs.db", "desktop.ini", specName:
		return true
	}
	return name[0] == '.' || name[len(name)-1] == '~' || name[0] == '#' && name[len(name)-1] == '#' ||
		strings.HasPrefix(name, "~$") || strings.HasSuffix(name, ":Zone.Identifier")
}

// vetted returns f if it is an ordinary file or folder, or a link to a file
// inside home. Otherwise the result cannot be read, and says why.
func (f file) vetted(home string) file {
	if f.kind&fs.ModeSymlink != 0 {
		target, err := filepath.EvalSymlinks(f.disk)
		if f.kind = 0; f.zip != nil || err != nil || home == "" || !isInside(target, home) {
			f.err = errors.New("this is a symbolic link that leads out of the student's folder or nowhere, so it was not read; hand in the file itself")
			return f
		}
		if info, err := os.Stat(target); err == nil {
			f.disk = target
			f.kind = diskKind(info.Mode().Type(), target)
		}
		if f.isFolder() || f.kind == fs.ModeSymlink { // what a folder holds is found under its own name
			f.kind = fs.ModeIrregular
		}
	}
	if f.kind&^fs.ModeDir != 0 {
		f.kind, f.err = 0, errors.New("this is not an ordinary file, so it was not read; hand in the file itself")
	}
	return f
}

func (f file) open() (io.ReadCloser, error) {
	if f.err != nil {
		return nil, f.err
	}
	if f.zip != nil {
		return f.zip.open()
	}
	return openAnswer(f.disk)
}

// size returns the length that f claims to have, which a zip may lie about.
func (f file) size() int64 {
	if f.zip != nil {
		return f.zip.entry.size
	}
	if info, err := os.Stat(f.disk); err == nil {
		return info.Size()
	}
	return 0
}

// isArchive reports whether f is named as a zip or a tar.
func (f file) isArchive() bool { return !f.isFolder() && archiveStem(f.name) != f.name }

func (f file) isNamedZip() bool { return strings.EqualFold(filepath.Ext(f.name), ".zip") }
