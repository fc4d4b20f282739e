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

// mapFile returns the bytes of a file without copying them, and how to release
// them. It returns nil if the system cannot do that.
func mapFile(f *os.File, size int) (data []byte, release func()) {
	data, err := syscall.Mmap(int(f.Fd()), 0, size, syscall.PROT_READ, syscall.MAP_PRIVATE)
	if err != nil {
		return nil, nil
	}
	return data, func() { _ = syscall.Munmap(data) } // it fails only for an address that was not mapped
}
