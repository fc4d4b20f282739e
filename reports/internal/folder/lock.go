package folder

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"time"

	"github.com/rogpeppe/go-internal/lockedfile"
)

// lockName is the file that a run has the system lock. The lock ends with the
// process, so a file that a killed run left stops nobody.
const lockName = ".fsagrade-lock"

// Windows refuses to open a file for the moment in which another run is removing it.
const (
	windowsRetries = 20
	windowsPause   = 25 * time.Millisecond
)

var errNoLocks = errors.New("the file system has no locks")

// lock waits until no other run is writing into dir. unlock also removes the
// lock file, which students would otherwise commit with their kit.
func lock(dir string) (unlock func(), err error) {
	name := filepath.Join(dir, lockName)
	for {
		if info, err := os.Lstat(name); err == nil && !isFile(info) {
			return nil, errors.New(lockName + " is not an ordinary file")
		}
		file, err := openLocked(name)
		if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.ENOLCK) {
			_ = os.Remove(name) // it is of no use
			return nil, errNoLocks
		}
		if err != nil {
			return nil, err
		}
		current, err := stillHasName(file, name)
		if current {
			return func() { release(file, name) }, nil
		}
		// The run that we waited for removed this file, and another may have locked a new one.
		if err := errors.Join(err, file.Close()); err != nil {
			return nil, err
		}
	}
}

func openLocked(name string) (*lockedfile.File, error) {
	for retries := 0; ; retries++ {
		file, err := lockedfile.Edit(name)
		if err == nil || runtime.GOOS != "windows" || retries == windowsRetries {
			return file, err
		}
		time.Sleep(windowsPause)
	}
}

func stillHasName(file *lockedfile.File, name string) (bool, error) {
	held, err := file.Stat()
	if err != nil {
		return false, err
	}
	named, err := os.Stat(name)
	if errors.Is(err, fs.ErrNotExist) {
		return false, nil
	}
	return err == nil && os.SameFile(held, named), err
}

// release never removes a file that another run holds. On Unix it removes the
// file while it has the lock. Windows removes only a file that nobody has open.
// Errors are dropped, since a file that stays stops nobody.
func release(file *lockedfile.File, name string) {
	if runtime.GOOS == "windows" {
		_ = file.Close()
		_ = os.Remove(name)
		return
	}
	_ = os.Remove(name)
	_ = file.Close()
}
