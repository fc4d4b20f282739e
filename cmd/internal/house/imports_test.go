package house

import (
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/fsagrade/fsagrade/"

// arrows holds the top folders that each top folder may import, besides itself.
var arrows = map[string][]string{
	"cmd":         {"problems", "submissions", "grader", "reports"},
	"problems":    {"submissions", "grader"},
	"submissions": {"grader"},
	"reports":     {"grader"},
	"grader":      {},
}

// layers lists the packages of each top folder by name, from the bottom up. A
// package may import only those on earlier lines.
var layers = map[string][]string{
	".":        {"fsagrade"},
	"cmd":      {"wasm engine", "prebuild workbench fsagrade fsabench house"},
	"problems": {"problems"},
	"grader": {
		"automata",
		"syntax eliminate",
		"regex slip repair pattern estimate phrase naive",
		"description",
		"wording",
		"grader",
	},
	"submissions": {
		"flow",
		"lazy htmltext deflate64 doubt testfiles",
		"document match",
		"text spelling",
		"draft dress token",
		"jflap dot mermaid tex editors",
		"grammar lists expression typed",
		"formats",
		"archive readertest sections",
		"work watch",
		"layout",
		"submissions",
	},
	"reports": {
		"display diagram folder gradebook prompt",
		"results machine",
		"feedback sample",
		"key page ci kit",
		"workbench",
		"reports bench",
	},
}

func topOf(pkg string) string {
	if pkg+"/" == module {
		return "."
	}
	return strings.Split(strings.TrimPrefix(pkg, module), "/")[0]
}

// layerOf returns the line of layers that has a package, or -1.
func layerOf(pkg string) int {
	return slices.IndexFunc(layers[topOf(pkg)], func(line string) bool {
		return slices.Contains(strings.Fields(line), path.Base(pkg))
	})
}

func mayImport(from, to string) bool {
	switch {
	case !strings.HasPrefix(to, module):
		outsideWorld := []string{"os", "io/fs", "path/filepath", "time", "net", "syscall"}
		return to != "unsafe" && !(topOf(from) == "grader" && slices.Contains(outsideWorld, to))
	case topOf(from) == topOf(to):
		return layerOf(to) < layerOf(from)
	}
	return slices.Contains(arrows[topOf(from)], topOf(to))
}

// TestImportsFollowTheArrows holds the packages to docs/architecture.md.
func TestImportsFollowTheArrows(t *testing.T) {
	out, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(out)) {
		packages := strings.Fields(line)
		from := packages[0]
		if layerOf(from) < 0 {
			t.Errorf("%s is outside the layout; add it to layers", from)
		}
		for _, to := range packages[1:] {
			if !mayImport(from, to) {
				t.Errorf("%s must not import %s", from, to)
			}
		}
	}
}
