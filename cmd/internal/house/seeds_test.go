package house

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var fixesTheSeed = regexp.MustCompile(`\b(naive|testfiles|sample)\.Main\(m\)|"rapid\.seed"`)

// TestPropertyTestsAreSeeded finds the packages whose tests would differ from run to run.
func TestPropertyTestsAreSeeded(t *testing.T) {
	out, err := exec.Command("go", "list", "-f", "{{.Dir}}\t{{.TestImports}}{{.XTestImports}}", module+"...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(out)) {
		dir, imports, _ := strings.Cut(line, "\t")
		if strings.Contains(imports, "pgregory.net/rapid") && !isSeeded(t, dir) {
			t.Errorf("the property tests in %s have no fixed seed; add a TestMain that sets one", dir)
		}
	}
}

func isSeeded(t *testing.T, dir string) bool {
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if !strings.HasSuffix(entry.Name(), "_test.go") {
			continue
		}
		source, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			t.Fatal(err)
		}
		if fixesTheSeed.Match(source) {
			return true
		}
	}
	return false
}
