// Package watch tells when files and folders have changed. It is the only
// package that uses fsnotify, and no package that reads work imports it.
package watch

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

	"github.com/fsagrade/fsagrade/submissions/internal/archive"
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

// Run calls changed once at the start, and again whenever what paths
// returns has changed, until ctx is done. With events false, it only polls.
//
// An event is only a reason to look: what counts is that the files differ. So
// atomic saves and lost events need no special care.
func Run(ctx context.Context, paths func() []string, events bool, changed func()) {
	var notifier *fsnotify.Watcher
	if events {
		if w, err := fsnotify.NewWatcher(); err == nil { // without it, polling does the job
			defer w.Close()
			notifier = w
		}
	}
	var last uint64
	for first := true; ; first = false {
		began := time.Now()
		sum, folders := survey(paths())
		wait := max(pollEvery, 5*time.Since(began)) // a huge tree must not keep a core busy
		if notifier != nil {
			for _, folder := range folders {
				_ = notifier.Add(folder) // polling covers a folder that cannot be watched
			}
		}
		if first || sum != last {
			last = sum
			changed()
		}
		if !pause(ctx, notifier, wait) {
			return
		}
	}
}

// pause returns true after wait, or sooner once events have come and settled.
// It returns false if ctx is done first. notifier may be nil.
func pause(ctx context.Context, notifier *fsnotify.Watcher, wait time.Duration) bool {
	var arrived <-chan fsnotify.Event
	var failed <-chan error
	if notifier != nil {
		arrived = notifier.Events
		failed = notifier.Errors
	}
	due := time.Now().Add(wait)
	timer := time.NewTimer(wait)
	for {
		select {
		case <-ctx.Done():
			return false
		case <-timer.C:
			return true
		case <-failed: // such as an overflow; the next look sees every change anyway
		case <-arrived:
			timer.Reset(min(settle, time.Until(due)))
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
		root = archive.RealPath(root)
		// The only error is that of reaching the limit, and then the sum covers what was seen.
		_ = filepath.WalkDir(root, func(path string, e fs.DirEntry, err error) error {
			if path == root && (err != nil || !e.IsDir()) {
				folders = append(folders, filepath.Dir(root))
			}
			switch {
			case err != nil:
				fmt.Fprintln(sum, path, err)
			case path != root && archive.IsClutter(e.Name()) && e.IsDir():
				return filepath.SkipDir
			case path != root && archive.IsClutter(e.Name()):
			case e.IsDir():
				folders = append(folders, path)
			default:
				files++
				fmt.Fprintln(sum, path)
				if info, err := os.Stat(path); err == nil {
					fmt.Fprintln(sum, info.Size(), info.Mode(), info.ModTime().UnixNano())
					if files <= hashedFiles && archive.DiskKind(info.Mode().Type(), path) == 0 {
						data, _ := archive.ReadFile(path, archive.LargeBytes) // a large file goes by its size and time
						sum.Write(data)
					}
				}
			}
			if files+len(folders) > archive.MaxFiles {
				return errors.New("too many files")
			}
			return nil
		})
	}
	return sum.Sum64(), folders
}
