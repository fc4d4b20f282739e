//go:build unix

package archive

import (
	"os/exec"
	"path/filepath"
	"testing"
)

// Were the opening to wait for a writer, this test would never end.
func TestAPipeIsNotWaitedFor(t *testing.T) {
	path := filepath.Join(t.TempDir(), "q1.fa")
	if err := exec.Command("mkfifo", path).Run(); err != nil {
		t.Skip(err)
	}
	r := NewReader()
	defer r.Release()
	if data, err := r.Read(File{Disk: path}, LargeBytes); len(data) > 0 || err != nil {
		t.Errorf("got %q and %v, want an empty file", data, err)
	}
}
