package wasm

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

var errNoGo = errors.New("this fsagrade was built from source, and needs Go to compile the page's grader; " +
	"put go on the PATH, or use fsagrade from a release archive")

// findGo returns the go command on the PATH, or else the one that built this program.
func findGo() (string, error) {
	if path, err := exec.LookPath("go"); err == nil {
		return path, nil
	}
	//lint:ignore SA1019 The PATH has no go command to ask, and a root that has moved is only not found.
	root := runtime.GOROOT()
	if path, err := exec.LookPath(filepath.Join(root, "bin", "go")); err == nil && root != "" {
		return path, nil
	}
	return "", errNoGo
}

// compile builds cmd/workbench in a temporary copy of source.
func compile(goCommand string, source fs.FS) (Build, error) {
	dir, err := os.MkdirTemp("", "fsagrade-source-")
	if err != nil {
		return Build{}, err
	}
	defer os.RemoveAll(dir)
	if err := os.CopyFS(dir, source); err != nil {
		return Build{}, err
	}
	const output = "workbench.wasm"
	_, err = runGo(goCommand, dir, "build", "-mod=readonly", "-buildvcs=false", "-trimpath", "-ldflags=-s -w",
		"-o", output, "./cmd/workbench")
	if err != nil {
		return Build{}, err
	}
	// Asked in the module, since its go.mod may make the command switch to a newer Go.
	root, err := runGo(goCommand, dir, "env", "GOROOT")
	if err != nil {
		return Build{}, err
	}
	loader, loaderErr := os.ReadFile(filepath.Join(root, "lib", "wasm", loaderName))
	program, programErr := os.ReadFile(filepath.Join(dir, output))
	zipped, zipErr := compress(program)
	return Build{Program: zipped, Loader: string(loader)}, errors.Join(loaderErr, programErr, zipErr)
}

// runGo runs the go command for the browser. The user's own flags, such as -race, are not meant for this.
func runGo(goCommand, dir string, args ...string) (output string, err error) {
	var diagnostics bytes.Buffer
	cmd := exec.Command(goCommand, args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "GOOS=js", "GOARCH=wasm", "CGO_ENABLED=0", "GOWORK=off", "GOFLAGS=-trimpath")
	cmd.Stderr = &diagnostics
	printed, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s could not compile the page's grader (%w); mend what it reports, "+
			"or use fsagrade from a release archive: %s", goCommand, err, strings.TrimSpace(diagnostics.String()))
	}
	return strings.TrimSpace(string(printed)), nil
}

func compress(data []byte) ([]byte, error) {
	var zipped bytes.Buffer
	w, err := gzip.NewWriterLevel(&zipped, gzip.BestCompression)
	if err != nil {
		return nil, err
	}
	_, err = w.Write(data)
	err = errors.Join(err, w.Close())
	return zipped.Bytes(), err
}
