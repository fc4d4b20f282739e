package archive

import (
	"io/fs"
	"os"
	"runtime"
)

// DiskKind returns the type bits by which to treat the file at path, given
// those that the system reports.
func DiskKind(reported fs.FileMode, path string) fs.FileMode {
	if runtime.GOOS != "windows" {
		return reported
	}
	return windowsKind(reported, path)
}

// windowsKind tells apart the reparse points that Go calls irregular. Files and
// folders of OneDrive and the like are ordinary. A junction is a link.
func windowsKind(reported fs.FileMode, path string) fs.FileMode {
	if reported&^fs.ModeDir != fs.ModeIrregular {
		return reported
	}
	if _, err := os.Readlink(path); err == nil {
		return fs.ModeSymlink
	}
	// Readlink knows only some kinds of link, but Stat follows them all.
	itself, err := os.Lstat(path)
	if err != nil {
		return reported
	}
	followed, err := os.Stat(path)
	if err != nil || !os.SameFile(itself, followed) {
		return reported
	}
	return followed.Mode().Type() &^ fs.ModeIrregular
}
