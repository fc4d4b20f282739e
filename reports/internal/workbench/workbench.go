// Package workbench writes the page on which students draw and check their answers. It is one
// file that holds its scripts, the spec and the grader, and its policy lets it make no request.
package workbench

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"os"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/reports/internal/folder"
	"github.com/fsagrade/fsagrade/reports/internal/page"
)

// opening starts every page, and marks it as one that may be replaced.
// Package submissions knows by the generator that the page is nobody's answer.
const opening = `<!doctype html><html lang="en"><head><meta name="generator" content="fsagrade workbench">`

const startScript = `import "` + modulePrefix + `main.js";`

// Contents are what a page is made of.
type Contents struct {
	Assignment *grader.Assignment
	Sealed     []byte   // the sealed spec, or nil to hold the files of Inputs
	Inputs     []string // the spec, and then the files that it names
	Program    []byte   // the grader as gzipped WebAssembly
	Loader     string   // the wasm_exec.js of the Go that compiled it
}

// specFiles is a spec as the grader in the page loads it.
type specFiles struct {
	Name  string            `json:"name"`
	Files map[string][]byte `json:"files"`
}

type importMap struct {
	Imports map[string]string `json:"imports"`
}

// Write writes the page to path. It replaces only a page that it wrote itself.
func Write(path string, c Contents) error {
	if _, err := os.Lstat(path); err == nil && !isPage(path) {
		return fmt.Errorf("%s: fsagrade did not write this, and will not overwrite it; name a new .html file", path)
	}
	text, err := Render(c)
	if err != nil {
		return err
	}
	return folder.ReplaceAt(path, text)
}

func isPage(path string) bool {
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() {
		return false
	}
	text, err := os.ReadFile(path)
	return err == nil && bytes.HasPrefix(text, []byte(opening))
}

// Render returns the page.
func Render(c Contents) ([]byte, error) {
	shown := newAssignment(c.Assignment, c.Sealed != nil)
	spec, specErr := c.spec()
	web, assetsErr := readAssets(webFiles)
	if err := errors.Join(specErr, assetsErr); err != nil {
		return nil, err
	}
	// Marshal escapes "<", so nobody's text can end a script element.
	assignmentJSON, assignmentErr := json.Marshal(shown)
	specJSON, specErr := json.Marshal(spec)
	imports, importsErr := json.Marshal(importMap{Imports: web.modules})
	if err := errors.Join(assignmentErr, specErr, importsErr); err != nil {
		return nil, err
	}

	var b bytes.Buffer
	line := func(format string, args ...any) { fmt.Fprintf(&b, format+"\n", args...) }
	line(opening)
	line(`<meta charset="utf-8">`)
	line(`<meta http-equiv="Content-Security-Policy" content="%s">`, policy(string(imports)))
	line(`<meta name="viewport" content="width=device-width, initial-scale=1">`)
	line(`<link rel="icon" href="data:,">`)
	line(`<title>%s</title>`, html.EscapeString(shown.Title))
	line(`<style>%s%s</style>`, page.Style(), web.style)
	line(`<script type="importmap">%s</script>`, imports)
	line(`</head><body>`)
	line(`<noscript>This page needs JavaScript. Turn it on, and load the page again.</noscript>`)
	line(`<div id="app"></div>`)
	line(`<script type="application/json" id="assignment">%s</script>`, assignmentJSON)
	line(`<script type="application/json" id="spec">%s</script>`, specJSON)
	line(`<script type="text/plain" id="worker">%s</script>`, inScript(c.Loader+"\n"+web.worker))
	line(`<script type="text/plain" id="wasm">%s</script>`, packedText(c.Program))
	line(`<script type="module">%s</script>`, startScript)
	line(`</body></html>`)
	return b.Bytes(), nil
}

// policy allows only what is in the page, or is made by it.
func policy(imports string) string {
	scripts := page.ScriptHash(imports) + " " + page.ScriptHash(startScript)
	return "default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; " +
		"img-src data: blob:; worker-src blob:; script-src data: 'wasm-unsafe-eval' " + scripts
}

func (c Contents) spec() (specFiles, error) {
	if c.Sealed != nil {
		const name = "assignment.toml"
		return specFiles{Name: name, Files: map[string][]byte{name: c.Sealed}}, nil
	}
	names, err := folder.RelativeNames(c.Inputs)
	if err != nil {
		return specFiles{}, err
	}
	spec := specFiles{Name: names[0], Files: map[string][]byte{}}
	for i, input := range c.Inputs {
		spec.Files[names[i]], err = os.ReadFile(input)
		if err != nil {
			return specFiles{}, err
		}
	}
	return spec, nil
}
