// Package wasm provides the grader as WebAssembly, always from the same source as the running program.
// A release carries it ready-made. Any other build carries its source, and compiles that on first use.
package wasm

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
)

// A Build is cmd/workbench, compiled for the browser.
type Build struct {
	Program []byte // gzipped
	Loader  string // the wasm_exec.js of the Go that compiled it
}

// The two files of a bundle.
const (
	programName = "workbench.wasm.gz"
	loaderName  = "wasm_exec.js"
)

// Bundle returns b as one file, a zip, whose checksums show any damage.
func (b Build) Bundle() ([]byte, error) {
	var bundle bytes.Buffer
	archive := zip.NewWriter(&bundle)
	add := func(name string, data []byte) error {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		if err != nil {
			return err
		}
		_, err = w.Write(data)
		return err
	}
	err := errors.Join(add(programName, b.Program), add(loaderName, []byte(b.Loader)), archive.Close())
	return bundle.Bytes(), err
}

func unbundle(bundle []byte) (Build, error) {
	archive, err := zip.NewReader(bytes.NewReader(bundle), int64(len(bundle)))
	if err != nil {
		return Build{}, err
	}
	program, programErr := fs.ReadFile(archive, programName)
	loader, loaderErr := fs.ReadFile(archive, loaderName)
	return Build{Program: program, Loader: string(loader)}, errors.Join(programErr, loaderErr)
}
