//go:build unix

package archive

import (
	"io"
	"os"
	"syscall"
)

// openAnswer does not wait for a writer, should the file have been replaced by a pipe.
func openAnswer(path string) (io.ReadCloser, error) {
	return os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
}
