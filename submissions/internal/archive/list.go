package archive

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/submissions/internal/doubt"
)

// This file lists folders, and knows what in them is nobody's work.

// reportsMark is the file in which package reports lists what it wrote into a folder.
const reportsMark = ".fsagrade-reports"

const specName = "assignment.toml"

// List returns what is in a folder, in order of name and without clutter or
// fsagrade's own reports.
func (f File) List() ([]File, error) {
	files, _, err := f.ListAll()
	return files, err
}

// ListAll is like List, and also returns the clutter.
func (f File) ListAll() (files []File, passed []grader.PassedFile, err error) {
	if f.node != nil {
		files = f.node.list(f)
	} else {
		files, err = f.listDisk()
	}
	// Reports are left out without a word, or a second run would not give the same results.
	if i := slices.IndexFunc(files, func(f File) bool { return f.Name == reportsMark && !f.IsFolder() }); i >= 0 {
		manifest := ReadText(files[i])
		files = slices.DeleteFunc(files, func(f File) bool { return isReport(f.Name, manifest) })
	}
	files = slices.DeleteFunc(files, func(f File) bool {
		if !IsClutter(f.Name) {
			return false
		}
		why := doubt.Clutter
		if f.Name == specName {
			why = doubt.Spec
		}
		passed = append(passed, doubt.PassOver(f.Path, why))
		return true
	})
	return files, passed, err
}

func (f File) listDisk() ([]File, error) {
	entries, err := os.ReadDir(f.Disk)
	files := make([]File, len(entries))
	for i, e := range entries {
		disk := f.Disk + string(filepath.Separator) + e.Name()
		files[i] = File{Path: f.childPath(e.Name()), Name: e.Name(), kind: DiskKind(e.Type(), disk), Disk: disk}
	}
	return files, err
}

func isReport(name, manifest string) bool {
	return strings.HasPrefix(name, reportsMark) || strings.Contains(name, ".edited-") ||
		strings.Contains(manifest, " "+name+"\n") || strings.Contains(manifest, " "+name+"/")
}

// IsOnlyReports recognises a folder that --out wrote, and that holds nothing else.
func (f File) IsOnlyReports() bool {
	if !f.IsFolder() || !f.Holds(reportsMark) {
		return false
	}
	files, err := f.List()
	return err == nil && len(files) == 0
}

// Holds reports whether a folder has something of that name, even clutter.
func (f File) Holds(name string) bool {
	if f.node != nil {
		isNamed := func(n *node) bool { return n.name == name }
		return f.node.folders[name] != nil || slices.ContainsFunc(f.node.children, isNamed)
	}
	_, err := os.Lstat(f.Disk + string(filepath.Separator) + name)
	return err == nil
}

// IsClutter recognises what systems and editors leave beside people's work.
func IsClutter(name string) bool {
	switch name {
	case "__MACOSX", "__pycache__", "node_modules", "Thumbs.db", "desktop.ini", specName:
		return true
	}
	return name[0] == '.' || name[len(name)-1] == '~' || name[0] == '#' && name[len(name)-1] == '#' ||
		strings.HasPrefix(name, "~$") || strings.HasSuffix(name, ":Zone.Identifier")
}
