package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// corpus returns a path in the folder of real files, which is not part of the
// project. Without FSAGRADE_CORPUS the test is skipped.
func corpus(t *testing.T, parts ...string) string {
	root := os.Getenv("FSAGRADE_CORPUS")
	if root == "" {
		t.Skip("FSAGRADE_CORPUS is not set")
	}
	return filepath.Join(append([]string{root}, parts...)...)
}

func decode[T any](t testing.TB, text string) T {
	t.Helper()
	var value T
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %.200q", err, text)
	}
	return value
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestCorpusShow(t *testing.T) {
	t.Parallel()
	type facts struct {
		Alphabet      []string
		States        int
		Deterministic bool
		PerLength     []json.Number `json:"accepted_per_length"`
		Accepted      []string      `json:"shortest_accepted"`
		Rejected      []string      `json:"shortest_rejected"`
	}
	type expected struct {
		facts
		File, Error string
		Minimal     int `json:"minimal_complete_dfa_states"`
	}
	type shown struct {
		facts
		Minimal int `json:"minimal_states"`
	}
	reasons := map[string]string{
		"not_fa":           "not a finite automaton",
		"no_initial_state": "no start state",
		"truncated_range":  "cut short",
		"malformed_xml":    "empty",
	}
	for line := range strings.Lines(readFile(t, corpus(t, "expected.jsonl"))) {
		want := decode[expected](t, line)
		stdout, stderr, status := fsagrade(t, "show", corpus(t, "jflap", want.File), "--format", "json")
		if strings.Contains(readFile(t, corpus(t, "jflap", want.File)), "<type>re</type>") {
			if status != 0 { // the corpus has no facts about expressions
				t.Errorf("%s: status %d, %s", want.File, status, stderr)
			}
		} else if want.Error != "" || status != 0 {
			if status != 2 || want.Error == "" || !strings.Contains(stderr, reasons[want.Error]) {
				t.Errorf("%s: status %d, %s; want %q", want.File, status, stderr, want.Error)
			}
		} else if got := decode[shown](t, stdout); !reflect.DeepEqual(got, shown{want.facts, want.Minimal}) {
			t.Errorf("%s:\n got %+v\nwant %+v", want.File, got, want)
		}
	}
}

func TestCorpusEquiv(t *testing.T) {
	t.Parallel()
	type verdict struct {
		Equivalent bool
		AOnly      *string `json:"a_only"`
		BOnly      *string `json:"b_only"`
	}
	type pair struct {
		verdict
		A, B string
	}
	for line := range strings.Lines(readFile(t, corpus(t, "pairs.jsonl"))) {
		want := decode[pair](t, line)
		stdout, _, status := fsagrade(t, "equiv", corpus(t, "jflap", want.A), corpus(t, "jflap", want.B), "--format", "json")
		if !reflect.DeepEqual(decode[verdict](t, stdout), want.verdict) || (status == 0) != want.Equivalent {
			t.Errorf("status %d, %s; want %s", status, stdout, line)
		}
	}
}

// TestCorpusDrawings holds each drawing to the states and moves that its
// rendering shows, or to the reason for which it is refused.
func TestCorpusDrawings(t *testing.T) {
	t.Parallel()
	for folder, wants := range map[string][]string{
		"dot": {"4 7", "16 32", "6 7", "4 6", "4 6", "4 6", "3 4", "8 13", "3 4", "5 12"},
		"tikz": {
			"does not define",
			"does not define",
			"does not define",
			"does not define",
			"5 10",
			"3 6",
			"12 22",
			"3 4",
			"3 5",
			"9 18",
		},
		"wallace-tikz":       {"5 10", "5 8", "9 18", "4 8", "3 6", "transducer", "7 13", "pushdown"},
		"automatonsimulator": {"4 4", "3 3", "pushdown", "3 3"},
		"automatarium":       {"pushdown", "5 4", "7 7", "5 4", "6 5", "3 5", "depends on the alphabet", "4 3"},
	} {
		paths, _ := filepath.Glob(corpus(t, "drawings", folder, "*"))
		if len(paths) < len(wants) {
			t.Fatalf("%s has only %d files", folder, len(paths))
		}
		for i, want := range wants {
			reading, err := submissions.ReadMachine(paths[i], formats.Options{})
			if err != nil && !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %s", err, want)
			} else if m := reading.Machine; err == nil && fmt.Sprint(len(m.States), len(m.Moves)) != want {
				t.Errorf("%s: got %d states and %d moves, want %s", paths[i], len(m.States), len(m.Moves), want)
			}
		}
	}
}
