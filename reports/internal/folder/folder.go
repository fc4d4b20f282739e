// Package folder keeps a set of generated files in a folder that people also use.
//
// Wherever a run is killed, the next leaves exactly its own set, and every file
// that a person added or edited. A run holds a lock and takes these steps:
//
//  1. It writes the files that have changed into a staging folder.
//  2. It adds their checksums to the manifest, beside the old ones.
//  3. It removes the files that are no longer wanted, and moves the new ones in.
//  4. It drops the old checksums from the manifest.
//
// So at every moment, a file is unedited exactly if the manifest has its
// checksum. Nothing is synced to the disk: after a power cut, a damaged file is
// taken for an edited one.
package folder

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"
)

// stagingName is the folder of files that are not yet in place. It exists only
// during a run, or after one that was killed.
const stagingName = ".fsagrade-staging"

// A File is an output that is not yet written.
type File struct {
	Name  string // with slashes
	Write func(w io.Writer) error
}

// Write makes files the generated contents of dir, and lists them in the file
// manifestName there. It refuses to overwrite one of inputs, or a file that it
// did not write. The notices tell of the edited files that it kept.
func Write(dir, manifestName string, files []File, inputs []string) (notices []string, err error) {
	r := &run{dir: dir, manifestName: manifestName, workers: runtime.GOMAXPROCS(0), afterStep: func() {}}
	err = r.write(files, inputs)
	return r.notices, err
}

// A run is one call of Write.
type run struct {
	dir          string
	manifestName string
	workers      int
	afterStep    func() // called after each change to the disk, for tests to see what a kill would leave

	root     *os.Root
	inputs   []fs.FileInfo
	manifest manifest
	notices  []string
	buffers  sync.Pool // of *bytes.Buffer
}

// A stagedFile is a file whose contents are ready.
type stagedFile struct {
	name      string
	sum       string
	temporary string // where it waits, or "" if the folder has these contents already
}

func (r *run) write(files []File, inputs []string) error {
	if err := os.MkdirAll(r.dir, 0o777); err != nil {
		return fmt.Errorf("%s: the folder cannot be made (%w); choose another", r.dir, cause(err))
	}
	unlock, err := lock(r.dir)
	switch {
	case errors.Is(err, errNoLocks):
		r.notify("%s is on a drive without file locks, so let only one fsagrade write there at a time", r.dir)
	case err != nil:
		return r.unwritable(err)
	default:
		defer unlock()
	}
	r.afterStep()

	r.root, err = os.OpenRoot(r.dir)
	if err != nil {
		return r.unwritable(err)
	}
	defer r.root.Close()
	for _, input := range inputs {
		if info, err := os.Stat(input); err == nil {
			r.inputs = append(r.inputs, info)
		}
	}
	r.manifest = readManifest(r.root, r.manifestName)
	for _, file := range files {
		if err := r.mayChange(file.Name); err != nil {
			return r.fileError(file.Name, err)
		}
	}
	err = r.update(lastOfEachName(files))
	_ = r.root.RemoveAll(stagingName) // what cannot go now goes in the next run
	r.afterStep()
	return err
}

// update takes the steps that the package comment lists.
func (r *run) update(files []File) error {
	if err := r.prepare(); err != nil {
		return r.unwritable(err)
	}
	staged, err := r.stageAll(files)
	if err != nil {
		return err
	}
	final := manifest{}
	for _, file := range staged {
		r.manifest.add(file.name, file.sum)
		final.add(file.name, file.sum)
	}
	if err := r.save(r.manifest); err != nil {
		return r.unwritable(err)
	}
	for _, name := range slices.Sorted(maps.Keys(r.manifest)) {
		if final[name] == nil && !r.retire(name) {
			final[name] = r.manifest[name]
		}
	}
	for _, file := range staged {
		if err := r.place(file); err != nil {
			return r.fileError(file.name, err)
		}
	}
	if err := r.save(final); err != nil {
		return r.unwritable(err)
	}
	return nil
}

// lastOfEachName returns files in order of name, without repeated names.
func lastOfEachName(files []File) []File {
	byName := map[string]File{}
	for _, file := range files {
		byName[file.Name] = file
	}
	return slices.SortedFunc(maps.Values(byName), func(a, b File) int { return strings.Compare(a.Name, b.Name) })
}

// prepare clears away the temporary files of killed runs. It also gives a new
// folder its manifest at once, so that it is not taken for a student's.
func (r *run) prepare() error {
	if err := r.root.RemoveAll(stagingName); err != nil {
		return err
	}
	r.afterStep()
	if err := r.root.Mkdir(stagingName, 0o777); err != nil {
		return err
	}
	r.afterStep()
	r.removeOldTemporaries()
	if len(r.manifest) == 0 {
		return r.save(r.manifest)
	}
	return nil
}

// mayChange returns an error unless name is free or holds a file of ours.
func (r *run) mayChange(name string) error {
	info, err := r.root.Lstat(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("it cannot be written (%w); choose another folder", cause(err))
	}
	if slices.ContainsFunc(r.inputs, func(input fs.FileInfo) bool { return os.SameFile(info, input) }) {
		return errors.New("this is an input, and would be overwritten; move it or choose another folder")
	}
	if r.manifest[name] == nil || !isFile(info) {
		return errors.New("fsagrade did not write this, and will not overwrite it; move it or choose another folder")
	}
	return nil
}

// isFile accepts ordinary files, and those that Windows calls irregular because OneDrive keeps them.
func isFile(info fs.FileInfo) bool { return info.Mode().Type()&^fs.ModeIrregular == 0 }

func (r *run) stageAll(files []File) ([]stagedFile, error) {
	staged := make([]stagedFile, len(files))
	var writers errgroup.Group
	writers.SetLimit(r.workers)
	for i, file := range files {
		writers.Go(func() (err error) {
			staged[i], err = r.stage(file, path.Join(stagingName, strconv.Itoa(i)))
			if err != nil {
				return r.fileError(file.Name, cause(err))
			}
			return nil
		})
	}
	return staged, writers.Wait()
}

func (r *run) stage(file File, temporary string) (stagedFile, error) {
	contents, isReused := r.buffers.Get().(*bytes.Buffer)
	if !isReused {
		contents = new(bytes.Buffer)
	}
	defer r.buffers.Put(contents)
	contents.Reset()
	if err := file.Write(contents); err != nil {
		return stagedFile{}, err
	}
	staged := stagedFile{name: file.Name, sum: Checksum(contents.Bytes())}
	if old, err := r.root.ReadFile(file.Name); err == nil && bytes.Equal(old, contents.Bytes()) {
		return staged, nil
	}
	staged.temporary = temporary
	err := r.root.WriteFile(temporary, contents.Bytes(), 0o666)
	r.afterStep()
	return staged, err
}

// place moves a staged file to its name, and any edited file there aside.
func (r *run) place(file stagedFile) error {
	if file.temporary == "" {
		return nil
	}
	old, err := r.root.ReadFile(file.name)
	if err == nil {
		err = r.keepIfEdited(file.name, Checksum(old))
	}
	if err == nil || errors.Is(err, fs.ErrNotExist) {
		err = r.move(file.temporary, file.name)
	}
	if err != nil {
		return fmt.Errorf("it cannot be replaced (%w); close any program that has it open, and run again", cause(err))
	}
	return nil
}

func (r *run) keepIfEdited(name, sum string) error {
	if r.manifest.has(name, sum) {
		return nil
	}
	extension := path.Ext(name)
	stem := strings.TrimSuffix(name, extension) + ".edited-" + sum[:8]
	aside := stem + extension
	for n := 2; r.exists(aside); n++ {
		aside = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
	if err := r.move(name, aside); err != nil {
		return err
	}
	r.notify("%s had been edited, and is kept as %s", name, aside)
	return nil
}

// retire removes a file that is no longer wanted, unless it is edited or an
// input, and reports whether it is gone.
func (r *run) retire(name string) bool {
	if r.mayChange(name) != nil {
		return false
	}
	old, err := r.root.ReadFile(name)
	if err == nil {
		if !r.manifest.has(name, Checksum(old)) {
			r.notify("%s is out of date, but had been edited and is kept; delete it when you are done with it", name)
			return false
		}
		err = r.remove(name)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		r.notify("%s is out of date, but cannot be removed (%v); delete it", name, cause(err))
		return false
	}
	for dir := path.Dir(name); dir != path.Dir(dir); dir = path.Dir(dir) {
		if info, err := r.root.Lstat(dir); err == nil && info.IsDir() {
			_ = r.remove(dir) // it stays unless it is empty
		}
	}
	return true
}

func (r *run) notify(format string, args ...any) {
	r.notices = append(r.notices, fmt.Sprintf(format, args...))
}
