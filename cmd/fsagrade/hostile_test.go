package main

import (
	"encoding/csv"
	"encoding/xml"
	"html"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// TestHostileNamesStayText gives a student, a file and a state names that mean
// something in one output or another.
func TestHostileNamesStayText(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the names cannot be those of files")
	}
	const evil = "=1+1 <script>\"'&]]> [a](b) *c* `d` | \x1b[31m \u202e\n::error::x ##[error]y %0A"
	dir := t.TempDir()
	state := html.EscapeString(strings.ReplaceAll(evil, "\x1b", "\u009b"))
	writeFiles(t, dir, map[string]string{
		"assignment.toml": oneProblem + "feedback = 'hint'\n[[problem]]\nid = 'q2'\ntype = 'nfa'\nregex = 'a'",
		"class/" + evil + "/" + evil + " q1.jff": `<structure><type>fa</type><state id="0" name="` + state + `"><label>` +
			state +
			`</label><initial/><final/></state><state id="1" name="::x"/></structure>`,
		"class/" + evil + "/::" + evil + " q2.fa": "start: p\naccept:\np " + evil,
		"class/" + evil + "/" + evil:              "unmatched",
		"class/s02/.keep":                         "",
	})
	student, out := filepath.Join(dir, "class", evil), filepath.Join(dir, "out")
	outputs := map[string]string{}
	run := func(name string, args ...string) {
		stdout, stderr, _ := fsagrade(t, args...)
		outputs[name] = stdout
		outputs[name+" (stderr)"] = stderr
		if stdout == "" {
			t.Fatalf("%s: %s", name, stderr)
		}
	}
	run("table", "grade", dir, filepath.Join(dir, "class"), "--out", out)
	for _, format := range []string{"text", "json", "gradescope", "classroom50", "csv", "markdown", "github", "junit"} {
		run("."+format, "check", student, "--spec", dir, "--format", format)
	}
	machine := filepath.Join(student, evil+" q1.jff")
	run("show", "show", machine)
	run("run", "run", machine, "a")
	for _, format := range []string{"table", "fa", "dot", "tikz", "svg", "mermaid"} {
		run("convert."+format, "convert", machine, "--to", format)
	}
	err := fs.WalkDir(os.DirFS(out), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			outputs[path] = readFile(t, filepath.Join(out, path))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}

	for name, text := range outputs {
		if strings.ContainsAny(text, "\x1b\u009b\u202e") ||
			strings.Contains(text, "##[") && !strings.HasSuffix(name, ".html") {
			t.Errorf("%s has a control sequence:\n%q", name, text)
		}
		commands := 0
		for line := range strings.Lines(text) {
			if strings.HasPrefix(strings.TrimSpace(line), "::") {
				commands++
			}
		}
		if want := map[string]int{".github": 4}[name]; commands != want { // two to stop and resume, and two annotations
			t.Errorf("%s has %d commands for GitHub:\n%s", name, commands, text)
		}
		switch filepath.Ext(name) {
		case ".html":
			ours := 1 + strings.Count(text, `id="queue-data"`)*2 // the queue adds its data and its script
			if strings.Count(text, "<script") != ours {
				t.Errorf("%s has markup that is not ours", name)
			}
		case ".markdown", ".mermaid":
			if strings.Contains(text, "<script") || strings.Contains(text, "[a](b)") || strings.Contains(text, "*c*") {
				t.Errorf("%s has markup that is not ours:\n%s", name, text)
			}
		case ".junit", ".svg":
			decoder := xml.NewDecoder(strings.NewReader(text))
			for token, err := decoder.Token(); err != io.EOF; token, err = decoder.Token() {
				if element, ok := token.(xml.StartElement); err != nil || ok && element.Name.Local == "script" {
					t.Fatalf("%s: %v\n%s", name, err, text)
				}
			}
		case ".csv":
			rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
			if err != nil || !strings.HasPrefix(rows[1][0], "'=1+1") {
				t.Errorf("%s: %q, %v", name, rows, err)
			}
		}
	}
}
