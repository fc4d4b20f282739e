package reports

import (
	"bytes"
	"io"
	"sync"
	"sync/atomic"
)

// keptBytes bounds the files that wait for their second use. Beyond it, a file is made twice.
const keptBytes = 32 << 20

// A keeper holds the contents of files that are written twice, from the first time to the second.
type keeper struct{ held atomic.Int64 }

// twice returns a function that writes what write does, and calls it once for two uses if there is room.
func (k *keeper) twice(write func(io.Writer) error) func(io.Writer) error {
	var mutex sync.Mutex
	var kept []byte
	isSecondUse := true
	return func(w io.Writer) error {
		mutex.Lock()
		defer mutex.Unlock()
		isSecondUse = !isSecondUse
		if kept != nil {
			_, err := w.Write(kept)
			k.held.Add(-int64(len(kept)))
			kept = nil
			return err
		}
		if isSecondUse || k.held.Load() > keptBytes {
			return write(w)
		}
		var contents bytes.Buffer
		if err := write(io.MultiWriter(w, &contents)); err != nil {
			return err
		}
		kept = contents.Bytes()
		k.held.Add(int64(len(kept)))
		return nil
	}
}
