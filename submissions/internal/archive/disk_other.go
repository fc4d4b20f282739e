//go:build !unix

package archive

import (
	"io"
	"os"
)

func openAnswer(path string) (io.ReadCloser, error) { return os.Open(path) }
