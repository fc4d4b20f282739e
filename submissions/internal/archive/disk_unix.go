//go:build unix

package archive

import (
	"io"
	"io/fs"
	"os"
	"syscall"
)

// A descriptor is an open file without the bookkeeping of [os.File], which
// costs more system calls than reading a small answer does.
type descriptor int

// openAnswer never waits, should the file have been replaced by a pipe.
func openAnswer(path string) (io.ReadCloser, error) {
	for {
		fd, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC|syscall.O_NONBLOCK, 0)
		if err == nil {
			return descriptor(fd), nil
		}
		if err != syscall.EINTR {
			return nil, &fs.PathError{Op: "open", Path: path, Err: err}
		}
	}
}

func (d descriptor) Read(p []byte) (int, error) {
	for {
		n, err := syscall.Read(int(d), p)
		switch {
		case err == syscall.EINTR:
			continue
		case err != nil:
			return 0, err
		case n == 0 && len(p) > 0:
			return 0, io.EOF
		default:
			return n, nil
		}
	}
}

func (d descriptor) Close() error { return syscall.Close(int(d)) }

// mapFile returns the bytes of a file without copying them, and how to release
// them. It returns nil if the system cannot do that.
func mapFile(f *os.File, size int) (data []byte, release func()) {
	data, err := syscall.Mmap(int(f.Fd()), 0, size, syscall.PROT_READ, syscall.MAP_PRIVATE)
	if err != nil {
		return nil, nil
	}
	return data, func() { _ = syscall.Munmap(data) } // it fails only for an address that was not mapped
}
