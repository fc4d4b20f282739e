package kit

import (
	"os"
	"strings"
	"testing"
)

func TestOversizedBundleIsRefused(t *testing.T) {
	dir := t.TempDir()
	_, err := WriteClassroom50(dir, make([]byte, maxBundleBytes), nil, nil)
	if err == nil || !strings.Contains(err.Error(), "Classroom 50 allows 10485760") {
		t.Errorf("got %v", err)
	}
	if written, _ := os.ReadDir(dir); len(written) > 0 {
		t.Errorf("it wrote %v", written)
	}
}
