package reports

import (
	"io"

	"github.com/fsagrade/fsagrade/reports/internal/folder"
)

// reportsManifest lists the files that were written into a folder of reports.
// Package submissions passes over the files that it lists.
const reportsManifest = ".fsagrade-reports"

// A File is an output that is not yet written.
type File struct {
	Name  string // with slashes
	Write func(w io.Writer) error
}

// WriteFolder writes files into dir, replacing each atomically and removing
// what an earlier call wrote and this one does not, even if that call was
// killed. It waits for any other call that is writing into dir.
//
// It writes nothing if that would overwrite one of inputs, or a file that it
// did not write. A file of its own that has been edited since is kept, under
// another name if its own is needed, and the notices say so.
func WriteFolder(dir string, files []File, inputs []string) (notices []string, err error) {
	converted := make([]folder.File, len(files))
	for i, file := range files {
		converted[i] = folder.File(file)
	}
	return folder.Write(dir, reportsManifest, converted, inputs)
}
