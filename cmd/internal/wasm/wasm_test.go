package wasm

import (
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/fsagrade/fsagrade"
)

// tinyModule is a module whose workbench prints word.
func tinyModule(word string) fs.FS {
	return fstest.MapFS{
		"go.mod":                {Data: []byte("module tiny\n\ngo 1.24\n")},
		"cmd/workbench/main.go": {Data: []byte(`package main; func main() { println("` + word + `") }`)},
	}
}

// load asserts that the build prints word, and reports whether it was compiled.
func load(t *testing.T, word string) (compiled bool) {
	build, err := FromSource(tinyModule(word), func() { compiled = true })
	if err != nil {
		t.Error(err)
		return compiled
	}
	zipped, err := gzip.NewReader(bytes.NewReader(build.Program))
	if err != nil {
		t.Error(err)
		return compiled
	}
	program, err := io.ReadAll(zipped)
	if err != nil || !bytes.HasPrefix(program, []byte("\x00asm")) || !bytes.Contains(program, []byte(word)) {
		t.Errorf("this is not the WebAssembly for %s: %v", word, err)
	}
	if !strings.Contains(build.Loader, "globalThis.Go") {
		t.Error("the loader is not wasm_exec.js")
	}
	return compiled
}

func TestCacheFollowsTheSource(t *testing.T) {
	cache := t.TempDir()
	t.Setenv(cacheVariable, cache)
	t.Setenv("GOFLAGS", "-race")
	var atOnce sync.WaitGroup
	for range 2 {
		atOnce.Go(func() { load(t, "first-source") })
	}
	atOnce.Wait()
	if left, err := os.ReadDir(cache); len(left) != 1 {
		t.Errorf("the cache holds %v, %v", left, err)
	}
	if load(t, "first-source") {
		t.Error("the same source was compiled again")
	}

	// A damaged file stands where the next build belongs.
	name, err := cachePath(tinyModule("second-source"))
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte("PK"), 0o666); err != nil {
		t.Fatal(err)
	}
	if !load(t, "second-source") || load(t, "second-source") {
		t.Error("a changed source must be compiled once")
	}
}

func TestCompilerErrorsAreShown(t *testing.T) {
	t.Setenv(cacheVariable, t.TempDir())
	_, err := FromSource(tinyModule(`"`), func() {})
	if err == nil || !strings.Contains(err.Error(), "main.go:1") {
		t.Errorf("the error is %v", err)
	}
}

func TestSourceHoldsWhatTheWorkbenchNeeds(t *testing.T) {
	const module = "github.com/fsagrade/fsagrade/"
	const files = `{{$p := .ImportPath}}{{range .GoFiles}}{{$p}}/{{.}} {{end}}{{range .EmbedFiles}}{{$p}}/{{.}} {{end}}`
	list := exec.Command("go", "list", "-deps", "-f", files, module+"cmd/workbench")
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	printed, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	for file := range strings.FieldsSeq(string(printed)) {
		name, isOurs := strings.CutPrefix(file, module)
		if _, err := fs.Stat(fsagrade.Source, name); isOurs && err != nil {
			t.Errorf("add a pattern for %s to source.go", name)
		}
	}
	err = fs.WalkDir(fsagrade.Source, ".", func(name string, _ fs.DirEntry, err error) error {
		if path.Base(name) == "testdata" {
			t.Errorf("source.go embeds %s", name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
