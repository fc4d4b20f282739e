package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Setenv("GORACE", "atexit_sleep_ms=0")
	testscript.Main(m, map[string]func(){"fsagrade": main})
}

// projectFile returns the absolute path of a file of the project.
func projectFile(t testing.TB, name string) string {
	path, err := filepath.Abs(filepath.Join("..", "..", name))
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// fsagrade runs the program, and returns its output and exit status.
func fsagrade(t testing.TB, args ...string) (stdout, stderr string, status int) {
	t.Helper()
	var out, diagnostics bytes.Buffer
	cmd := exec.Command("fsagrade", args...)
	cmd.Stdout, cmd.Stderr = &out, &diagnostics
	err := cmd.Run()
	if cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return out.String(), diagnostics.String(), cmd.ProcessState.ExitCode()
}

// sharedCaches returns the settings by which scripts, which have another HOME, compile the page's grader only once.
func sharedCaches(t *testing.T) map[string]string {
	printed, err := exec.Command("go", "env", "-json", "GOCACHE", "GOMODCACHE", "GOENV").Output()
	if err != nil {
		t.Fatal(err)
	}
	var settings map[string]string
	if err := json.Unmarshal(printed, &settings); err != nil {
		t.Fatal(err)
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		t.Fatal(err)
	}
	settings["FSAGRADE_CACHE"] = cmp.Or(os.Getenv("FSAGRADE_CACHE"), filepath.Join(cache, "fsagrade"))
	return settings
}

func TestScripts(t *testing.T) {
	caches := sharedCaches(t)
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			for name, value := range caches {
				env.Setenv(name, value)
			}
			env.Setenv("PROJECT", projectFile(t, ""))
			env.Setenv("EXAMPLES", projectFile(t, "examples"))
			env.Setenv("LANG", "C.UTF-8")
			env.Setenv("GORACE", os.Getenv("GORACE"))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": statusScript, "await": awaitScript},
	})
}

// statusScript is "status N program args...", which asserts the exit status.
func statusScript(ts *testscript.TestScript, _ bool, args []string) {
	status := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

// awaitScript is "await file pattern", which waits for the last screen that
// watch wrote to the file to match.
func awaitScript(ts *testscript.TestScript, _ bool, args []string) {
	pattern := regexp.MustCompile(args[1])
	var last string
	for deadline := time.Now().Add(30 * time.Second); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		data, _ := os.ReadFile(ts.MkAbs(args[0])) // it may not be there yet
		if screens := strings.Split(string(data), "Ctrl-C stops."); len(screens) > 1 {
			last = screens[len(screens)-2]
			if pattern.MatchString(last) {
				return
			}
		}
	}
	ts.Fatalf("the screen never matched; it shows:\n%s", last)
}

const oneProblem = "alphabet = ['a', 'b']\n[[problem]]\nid = 'q1'\ntype = 'nfa'\nregex = 'a'\n"

func writeFiles(t testing.TB, dir string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o777)); err != nil {
			t.Fatal(err)
		}
	}
}
