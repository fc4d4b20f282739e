package folder

import (
	"errors"
	"path/filepath"
)

// RelativeNames returns the paths of files from the nearest folder that holds them all.
func RelativeNames(paths []string) ([]string, error) {
	absolute := make([]string, len(paths))
	for i, path := range paths {
		full, err := filepath.Abs(path)
		if err != nil {
			return nil, err
		}
		absolute[i] = full
	}
	for top := filepath.Dir(absolute[0]); ; top = filepath.Dir(top) {
		var names []string
		for _, path := range absolute {
			if name, err := filepath.Rel(top, path); err == nil && filepath.IsLocal(name) {
				names = append(names, filepath.ToSlash(name))
			}
		}
		if len(names) == len(paths) {
			return names, nil
		}
		if top == filepath.Dir(top) {
			return nil, errors.New("the spec's files are on different drives; put them in one folder")
		}
	}
}
