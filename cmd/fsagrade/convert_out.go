package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// formatOfFile returns the word for --to that a file's extension suggests.
func formatOfFile(path string) string {
	switch extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")); extension {
	case "tex":
		return "tikz"
	case "gv":
		return "dot"
	case "mmd":
		return "mermaid"
	default:
		return extension
	}
}

// checkOutput refuses to replace the input, under any name, or what is not a file.
func checkOutput(out, input string) error {
	existing, err := os.Stat(out)
	if err != nil {
		return nil // it is new, or writing will say what is wrong
	}
	if source, err := os.Stat(input); err == nil && os.SameFile(source, existing) {
		return fmt.Errorf("%s: this is the file being converted, and it will not be overwritten; name another", out)
	}
	if existing.Mode()&(fs.ModeDir|fs.ModeDevice|fs.ModeNamedPipe|fs.ModeSocket) != 0 {
		return fmt.Errorf("%s: this is not a file; name a file for --out", out)
	}
	return nil
}

// writeWhole leaves the file at path either as it was or holding all of data.
func writeWhole(path string, data []byte) error {
	target := path
	if linked, err := filepath.EvalSymlinks(path); err == nil {
		target = linked
	}
	temporary := filepath.Join(filepath.Dir(target), fmt.Sprintf(".fsagrade-%d.tmp", os.Getpid()))
	err := os.WriteFile(temporary, data, 0o666)
	if err == nil {
		err = os.Rename(temporary, target)
	}
	if err == nil {
		return nil
	}
	_ = os.Remove(temporary) // the first error is the one to report
	if cause := errors.Unwrap(err); cause != nil {
		err = cause // without the temporary name
	}
	return fmt.Errorf("%s: it cannot be written (%w); name a file in a folder that you can write to", path, err)
}
