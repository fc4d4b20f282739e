package main

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// TestReadmeShowsWhatTheProgramPrints follows the README's first three code
// blocks: a spec, the commands that grade with it, and the feedback.
func TestReadmeShowsWhatTheProgramPrints(t *testing.T) {
	text := func(path string) string {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	blocks := regexp.MustCompile("(?ms)^```\\w+\n(.*?)^```$").FindAllStringSubmatch(text(projectFile(t, "README.md")), 3)
	if len(blocks) < 3 {
		t.Fatal("the README must open with a spec, its commands and their feedback")
	}
	commands := regexp.MustCompile(`^go run \./cmd/fsagrade (.+)\ncat (.+)\n$`).FindStringSubmatch(blocks[1][1])
	if commands == nil {
		t.Fatalf("want a go run and then a cat, got:\n%s", blocks[1][1])
	}

	examples := os.DirFS(projectFile(t, "examples"))
	t.Chdir(t.TempDir())
	if err := os.CopyFS("examples", examples); err != nil {
		t.Fatal(err)
	}
	args := strings.Fields(commands[1])
	if spec := text(args[1] + "/assignment.toml"); spec != blocks[0][1] {
		t.Errorf("the README's spec is not the one that it grades with:\n%s", spec)
	}
	if _, stderr, status := fsagrade(t, args...); status != 0 {
		t.Fatalf("exit status %d: %s", status, stderr)
	}
	if feedback := text(commands[2]); feedback != blocks[2][1] {
		t.Errorf("the README's feedback is not what the program writes:\n%s", feedback)
	}
}
