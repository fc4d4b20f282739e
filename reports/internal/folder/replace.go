package folder

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"
)

// Replace writes a single file under another name and then renames it, so that
// no reader sees half of it.
func Replace(root *os.Root, name string, data []byte) error {
	dir := filepath.Dir(name)
	if err := root.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	temporary := filepath.Join(dir, fmt.Sprintf(".%s.%d.tmp", filepath.Base(name), os.Getpid()))
	err := root.WriteFile(temporary, data, 0o666)
	if err == nil {
		err = root.Rename(temporary, name)
	}
	if err != nil {
		_ = root.Remove(temporary) // the first error is the one to report
	}
	return err
}

// ReplaceAt is [Replace] for a path, whose folder it makes if need be.
func ReplaceAt(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	root, err := os.OpenRoot(filepath.Dir(path))
	if err != nil {
		return err
	}
	defer root.Close()
	return Replace(root, filepath.Base(path), data)
}

// temporaryFor returns the name that a temporary file of Replace was to get.
func temporaryFor(temporary string) (name string, ok bool) {
	rest, isHidden := strings.CutPrefix(temporary, ".")
	rest, isTemporary := strings.CutSuffix(rest, ".tmp")
	process := path.Ext(rest)
	_, err := strconv.ParseUint(strings.TrimPrefix(process, "."), 10, 64)
	return strings.TrimSuffix(rest, process), isHidden && isTemporary && err == nil
}
