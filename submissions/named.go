package submissions

import (
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/internal/archive"
)

// ReadFile reads a file of at most limit bytes. Its errors name the file.
func ReadFile(path string, limit int) (data []byte, err error) {
	return archive.ReadFile(path, limit)
}

// ReadMachine reads the machine in a file. Its errors name the file.
func ReadMachine(path string, opts formats.Options) (reading formats.Reading, err error) {
	return archive.ReadMachine(path, opts)
}
