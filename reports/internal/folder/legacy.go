package folder

// This file clears up after a killed run of the first release. That release
// listed new names before it wrote the files, and their checksums only at the end.

import (
	"io/fs"
	"os"
	"path"
	"time"
)

const (
	// claimed stands for the checksum of a file that the first release was about to write.
	claimed = "-"
	// unknown stands for a checksum that was never recorded, so the file counts as edited.
	unknown = "?"
	// longestWriting is far longer than it takes to write the reports of a large class.
	longestWriting = time.Minute
)

// settleClaim returns the checksum to record for a claimed file. One that
// changed well after the manifest did was changed by a person.
func settleClaim(root *os.Root, manifestName, name string) string {
	manifestInfo, err := root.Stat(manifestName)
	if err != nil {
		return unknown
	}
	info, err := root.Lstat(name)
	if err != nil || !isFile(info) || info.ModTime().Sub(manifestInfo.ModTime()) > longestWriting {
		return unknown
	}
	data, err := root.ReadFile(name)
	if err != nil {
		return unknown
	}
	return Checksum(data)
}

// removeOldTemporaries removes what [Replace], which the first release used for
// every file, left beside the manifest and the files that it lists.
func (r *run) removeOldTemporaries() {
	dirs := map[string]bool{path.Dir(r.manifestName): true}
	for name := range r.manifest {
		dirs[path.Dir(name)] = true
	}
	for dir := range dirs {
		entries, _ := fs.ReadDir(r.root.FS(), dir) // it may not have been made
		for _, entry := range entries {
			base, ok := temporaryFor(entry.Name())
			if !ok {
				continue
			}
			target := path.Join(dir, base)
			if target == r.manifestName || r.manifest[target] != nil {
				_ = r.remove(path.Join(dir, entry.Name())) // it is hidden, and harmless if it stays
			}
		}
	}
}
