package folder

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
)

// This file holds a run's smallest steps on the disk, and words their failures.

func (r *run) save(m manifest) error {
	temporary := path.Join(stagingName, "manifest")
	if err := r.root.WriteFile(temporary, m.text(), 0o666); err != nil {
		return err
	}
	r.afterStep()
	return r.move(temporary, r.manifestName)
}

func (r *run) move(from, to string) error {
	if err := r.root.MkdirAll(path.Dir(to), 0o777); err != nil {
		return err
	}
	r.afterStep()
	defer r.afterStep()
	return r.root.Rename(from, to)
}

func (r *run) remove(name string) error {
	defer r.afterStep()
	return r.root.Remove(name)
}

func (r *run) exists(name string) bool {
	_, err := r.root.Lstat(name)
	return err == nil
}

func (r *run) fileError(name string, err error) error {
	return fmt.Errorf("%s: %w", filepath.Join(r.dir, name), err)
}

func (r *run) unwritable(err error) error {
	return fmt.Errorf("%s: nothing can be written there (%w); choose another folder", r.dir, cause(err))
}

// cause returns an error of the system without the paths in it.
func cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}
