package reports

import (
	"errors"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/kit"
	"github.com/fsagrade/fsagrade/reports/internal/workbench"
)

// A Workbench is a page on which students draw and check their answers offline.
type Workbench struct {
	Assignment *grader.Assignment
	// Sealed is the sealed spec. If it is nil, the page holds the files of Inputs, and so the solutions.
	Sealed  []byte
	Inputs  []string // the spec, and then the files that it names
	Program []byte   // cmd/workbench of the same version, as gzipped WebAssembly
	Loader  string   // the wasm_exec.js of the Go that compiled it
}

// Write writes the page as one file. It replaces only a page that it wrote itself.
func (w Workbench) Write(path string) error { return workbench.Write(path, workbench.Contents(w)) }

// WriteKit is like [WriteKit], and adds the page as index.html. Sealed must be set.
func (w Workbench) WriteKit(dir string, binary []byte) (notices []string, err error) {
	if w.Sealed == nil {
		return nil, errors.New("a kit needs a sealed spec")
	}
	page, err := workbench.Render(workbench.Contents(w))
	if err != nil {
		return nil, err
	}
	return kit.Write(dir, w.Assignment, w.Sealed, binary, page, w.Inputs)
}
