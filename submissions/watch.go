// The workbench watches no files, and the library for that would add to its size.
//go:build !js

package submissions

import (
	"context"

	"github.com/fsagrade/fsagrade/submissions/internal/watch"
)

// Watch calls changed once at the start, and again whenever the files and
// folders that paths returns have changed, until ctx is done. They need not
// exist. paths is called before each look, on the same goroutine as changed.
//
// An event is only a reason to look: what counts is that the files differ. So
// atomic saves and lost events need no special care. With events false, it
// only polls.
func Watch(ctx context.Context, paths func() []string, events bool, changed func()) {
	watch.Run(ctx, paths, events, changed)
}
