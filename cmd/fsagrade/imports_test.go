package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// TestImportsFollowTheArrows holds the packages to docs/architecture.md.
func TestImportsFollowTheArrows(t *testing.T) {
	const module = "github.com/fsagrade/fsagrade/"
	allowed := map[string][]string{
		"cmd":         {"problems", "submissions", "grader", "reports"},
		"problems":    {"problems", "submissions", "grader"},
		"submissions": {"submissions", "grader"},
		"reports":     {"reports", "grader"},
		"grader":      {"grader"},
	}
	outsideWorld := []string{"os", "io/fs", "path/filepath", "time", "net", "syscall"}
	out, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"...").Output()
	if err != nil {
		t.Fatal(err)
	}
	top := func(path string) string { return strings.Split(strings.TrimPrefix(path, module), "/")[0] }
	for line := range strings.Lines(string(out)) {
		paths := strings.Fields(line)
		from := top(paths[0])
		if allowed[from] == nil {
			t.Errorf("%s is outside the layout", paths[0])
		}
		for _, path := range paths[1:] {
			againstArrows := strings.HasPrefix(path, module) && !slices.Contains(allowed[from], top(path))
			impure := from == "grader" && slices.Contains(outsideWorld, path)
			if againstArrows || impure {
				t.Errorf("%s must not import %s", paths[0], path)
			}
		}
	}
}
