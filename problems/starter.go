package problems

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

//go:embed starter
var starter embed.FS

// Init writes a working assignment with one sample student into dir. It
// writes nothing if that would overwrite a file.
func Init(dir string) error {
	files, err := fs.Sub(starter, "starter")
	if err != nil {
		return err
	}
	err = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, _ error) error {
		path := filepath.Join(dir, name)
		if _, err := os.Lstat(path); !entry.IsDir() && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("%s is in the way; choose another folder", path)
		}
		return nil
	})
	if err != nil {
		return err
	}
	return os.CopyFS(dir, files)
}
