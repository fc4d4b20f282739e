package reports

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"
)

// A manifest lists the files that were written into a folder, each as a
// checksum and a name. Package submissions passes over what reportsManifest lists.
const (
	reportsManifest = ".fsagrade-reports"
	kitManifest     = ".fsagrade/files"
)

// A File is an output that is not yet written.
type File struct {
	Name  string // with slashes
	Write func(w io.Writer) error
}

// WriteFolder writes files into dir, replacing each atomically and removing
// what an earlier call wrote and this one does not.
//
// It writes nothing if that would overwrite one of inputs, or a file that it
// did not write. A file of its own that has been edited since is moved aside,
// and the notices say so.
func WriteFolder(dir string, files []File, inputs []string) (notices []string, err error) {
	return writeFolder(dir, reportsManifest, files, inputs)
}

func writeFolder(dir, manifest string, files []File, inputs []string) (notices []string, err error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, fmt.Errorf("%s: the folder cannot be made (%w); choose another", dir, cause(err))
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	defer root.Close()
	f := &folder{root: root, manifest: manifest, sums: readManifest(root, manifest)}
	stale := maps.Clone(f.sums)
	for _, file := range files {
		if err := f.mayWrite(file.Name, inputs); err != nil {
			return nil, fmt.Errorf("%s: %w", filepath.Join(dir, file.Name), err)
		}
		delete(stale, file.Name)
	}
	// Claim the names first, so that a run that is cut short can be repeated.
	for _, file := range files {
		if f.sums[file.Name] == "" {
			f.sums[file.Name] = unwritten
		}
	}
	if err := f.writeManifest(); err != nil {
		return nil, fmt.Errorf("%s: nothing can be written there (%w); choose another folder", dir, cause(err))
	}
	var writers errgroup.Group
	writers.SetLimit(runtime.GOMAXPROCS(0))
	for _, file := range files {
		writers.Go(func() error {
			if err := f.write(file); err != nil {
				return fmt.Errorf("%s: %w", filepath.Join(dir, file.Name), cause(err))
			}
			return nil
		})
	}
	err = writers.Wait()
	slices.Sort(f.notices)
	for name := range stale {
		if err == nil && !f.edited(name) && f.mayWrite(name, inputs) == nil {
			_ = root.Remove(name) // it may be gone already
			delete(f.sums, name)
		}
	}
	return f.notices, errors.Join(err, f.writeManifest())
}

const unwritten = "-"

type folder struct {
	root     *os.Root
	manifest string

	mu      sync.Mutex
	sums    map[string]string // by name
	notices []string
}

func readManifest(root *os.Root, manifest string) map[string]string {
	sums := map[string]string{}
	data, _ := root.ReadFile(manifest) // without one, no file is ours
	for line := range strings.Lines(string(data)) {
		if sum, name, ok := strings.Cut(strings.TrimRight(line, "\r\n"), " "); ok {
			sums[name] = sum
		}
	}
	return sums
}

func (f *folder) writeManifest() error {
	var b bytes.Buffer
	for _, name := range slices.Sorted(maps.Keys(f.sums)) {
		fmt.Fprintln(&b, f.sums[name], name)
	}
	return replace(f.root, f.manifest, b.Bytes())
}

func (f *folder) mayWrite(name string, inputs []string) error {
	info, err := f.root.Lstat(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return fmt.Errorf("it cannot be written (%w); choose another folder", cause(err))
	}
	for _, input := range inputs {
		if other, err := os.Stat(input); err == nil && os.SameFile(info, other) {
			return errors.New("this is an input, and would be overwritten; move it or choose another folder")
		}
	}
	if f.sums[name] == "" || !info.Mode().IsRegular() {
		return errors.New("fsagrade did not write this, and will not overwrite it; move it or choose another folder")
	}
	return nil
}

func (f *folder) edited(name string) bool {
	data, err := f.root.ReadFile(name)
	return err == nil && checksum(data) != f.sums[name]
}

func (f *folder) write(file File) error {
	var b bytes.Buffer
	if err := file.Write(&b); err != nil {
		return err
	}
	f.mu.Lock()
	recorded := f.sums[file.Name]
	f.mu.Unlock()
	var notices []string
	if old, err := f.root.ReadFile(file.Name); err != nil || !bytes.Equal(old, b.Bytes()) {
		if err == nil && checksum(old) != recorded {
			ext := filepath.Ext(file.Name)
			aside := strings.TrimSuffix(file.Name, ext) + ".edited-" + checksum(old)[:8] + ext
			if err := f.root.Rename(file.Name, aside); err != nil {
				return err
			}
			notices = append(notices, fmt.Sprintf("%s had been edited, and is kept as %s", file.Name, aside))
		}
		if err := replace(f.root, file.Name, b.Bytes()); err != nil {
			return err
		}
	}
	sum := checksum(b.Bytes())
	f.mu.Lock()
	defer f.mu.Unlock()
	f.sums[file.Name], f.notices = sum, append(f.notices, notices...)
	return nil
}

// replace writes a file under another name and then renames it, so that no
// reader sees half of it.
func replace(root *os.Root, name string, data []byte) error {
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

func checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

func cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
