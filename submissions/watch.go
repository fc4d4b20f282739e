package submissions

import (
	"context"
	"errors"
	"fmt"
	"hash/fnv"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/fsnotify/fsnotify"
)

const (
	// settle is how long to wait after an event for the rest of a save.
	settle = 40 * time.Millisecond

	// pollEvery is how often to look without an event: network drives and WSL
	// send none. With settle, it keeps a save within 300 ms of the screen.
	pollEvery = 150 * time.Millisecond

	// hashedFiles is how many small files are compared by content, since some
	// file systems keep times only to the second.
	hashedFiles = 200
)

// Watch calls changed once at the start, and again whenever the files and
// folders that paths returns have changed, until ctx is done. They need not
// exist. paths is called before each look, on the same goroutine as changed.
//
// An event is only a reason to look: what counts is that the files differ. So
// atomic saves and lost events need no special care. With events false, it
// only polls.
func Watch(ctx context.Context, paths func() []string, events bool, changed func()) {
	var notifier *fsnotify.Watcher
	var arrived <-chan fsnotify.Event
	var failed <-chan error
	if events {
		if w, err := fsnotify.NewWatcher(); err == nil { // without it, polling does the job
			defer w.Close()
			notifier, arrived, failed = w, w.Events, w.Errors
		}
	}
	var last uint64
	for first := true; ; first = false {
		began := time.Now()
		sum, folders := survey(paths())
		wait := max(pollEvery, 5*time.Since(began)) // a huge tree must not keep a core busy
		if notifier != nil {
			for _, folder := range folders {
				_ = notifier.Add(folder) // as above
			}
		}
		if first || sum != last {
			last = sum
			changed()
		}
		due := time.Now().Add(wait)
		for timer, waiting := time.NewTimer(wait), true; waiting; {
			select {
			case <-ctx.Done():
				return
			case <-timer.C:
				waiting = false
			case <-failed: // such as an overflow; the next look sees all
			case <-arrived:
				timer.Reset(min(settle, time.Until(due)))
			}
		}
	}
}

// survey returns a checksum of everything under paths, and the folders in
// which a change could appear.
func survey(paths []string) (uint64, []string) {
	sum := fnv.New64a()
	var folders []string
	files := 0
	for _, root := range paths {
		root = realPath(root)
		_ = filepath.WalkDir(root, func(path string, e fs.DirEntry, err error) error { // ends early only at the limit
			if path == root && (err != nil || !e.IsDir()) {
				folders = append(folders, filepath.Dir(root))
			}
			switch {
			case err != nil:
				fmt.Fprintln(sum, path, err)
			case path != root && isClutter(e.Name()) && e.IsDir():
				return filepath.SkipDir
			case path != root && isClutter(e.Name()):
			case e.IsDir():
				folders = append(folders, path)
			default:
				files++
				fmt.Fprintln(sum, path)
				if info, err := os.Stat(path); err == nil {
					fmt.Fprintln(sum, info.Size(), info.Mode(), info.ModTime().UnixNano())
					if files <= hashedFiles && diskKind(info.Mode().Type(), path) == 0 {
						data, _ := ReadFile(path, largeBytes) // a large file goes by its size and time
						sum.Write(data)
					}
				}
			}
			if files+len(folders) > maxFiles {
				return errors.New("too many files")
			}
			return nil
		})
	}
	return sum.Sum64(), folders
}
