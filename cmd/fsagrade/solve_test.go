package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/problems"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
)

// A failer is a test, or one run of a property.
type failer interface {
	Fatalf(format string, args ...any)
}

// writeKey solves the spec at path, and writes its key to file.
func writeKey(t failer, path string, format int, file string) (spec *problems.Spec, key []byte) {
	spec, err := problems.Load(path)
	if err != nil {
		t.Fatalf("%v", err)
	}
	solutions, err := grader.Solve(spec.Assignment)
	if err != nil {
		t.Fatalf("%v", err)
	}
	var text bytes.Buffer
	answers := reports.AnswerKey{Assignment: spec.Assignment, Solutions: solutions}
	if err := reports.AnswerKeyFormats()[format].Write(&text, answers, reports.Options{}); err != nil {
		t.Fatalf("%v", err)
	}
	if err := os.WriteFile(file, text.Bytes(), 0o666); err != nil {
		t.Fatalf("%v", err)
	}
	return spec, text.Bytes()
}

// The positions of the formats of an answer key.
const (
	markdownKey = iota
	latexKey
)

// gradeKey hands in the Markdown key of a spec as a whole homework.
func gradeKey(t failer, path, dir string) {
	file := filepath.Join(dir, "homework.md")
	spec, key := writeKey(t, path, markdownKey, file)
	work, err := submissions.OpenStudent([]string{file}, spec.Assignment, spec.Files)
	if err != nil {
		t.Fatalf("%v", err)
	}
	for _, r := range spec.Assignment.Grade(work).Results {
		if r.Status != grader.Correct && r.Problem.Type != grader.ByHand {
			t.Fatalf("%s: %s is %s: %s %v\n%s", path, r.Problem.ID, r.Status, r.Error, r.Violations, key)
		}
	}
}

func exampleSpecs(t *testing.T) []string {
	var specs []string
	for _, pattern := range []string{"../../examples/*/*.toml", "../../examples/*/*/*.toml"} {
		found, _ := filepath.Glob(pattern)
		specs = append(specs, found...)
	}
	if len(specs) == 0 {
		t.Fatal("there are no example specs")
	}
	return specs
}

func TestKeysOfExamplesGetFullMarks(t *testing.T) {
	for _, path := range exampleSpecs(t) {
		t.Run(filepath.Base(filepath.Dir(path)), func(t *testing.T) { gradeKey(t, path, t.TempDir()) })
	}
}

// drawMachine types a machine with a move for each state and symbol, and more unless it is to be a DFA.
func drawMachine(t *rapid.T, symbols []string, isDFA bool) string {
	states := rapid.IntRange(1, 4).Draw(t, "states")
	state := rapid.IntRange(0, states-1)
	var b strings.Builder
	fmt.Fprintf(&b, "'''\nstart: s0\naccept: s%d\n", state.Draw(t, "accept"))
	for q := range states {
		for _, symbol := range symbols {
			fmt.Fprintf(&b, "s%d %q -> s%d\n", q, symbol, state.Draw(t, "to"))
		}
		if !isDFA {
			label := rapid.SampledFrom([]string{"eps", `"` + symbols[0] + `"`}).Draw(t, "label")
			fmt.Fprintf(&b, "s%d %s -> s%d\n", q, label, state.Draw(t, "to"))
		}
	}
	return b.String() + "'''"
}

func drawSpec(t *rapid.T) string {
	alphabets := [][]string{
		{"0", "1"},
		{"a", "b", "c"},
		{"a"},
		{"+", "x"},
		{"go", "stop"},
		{"(", ")"},
		{"#", "*"},
		{"α", "β"},
	}
	symbols := rapid.SampledFrom(alphabets).Draw(t, "alphabet")
	nfa := drawMachine(t, symbols, false)
	tables := []string{
		"type = 'dfa'\nminimal = true\nautomaton = " + nfa,
		"type = 'nfa'\nallow_epsilon = false\nautomaton = " + nfa,
		"type = 'regex'\nautomaton = " + nfa,
		"type = 'subset'\ngiven = " + nfa,
		"type = 'words'\nwords_in = 2\nwords_out = 2\nlanguage = 'length % 2 == 0'",
		"type = 'short'\nanswers = ['not regular', 'no']",
		"type = 'manual'",
		"type = 'subset'\ngiven_answer = 'part_2'",
		"type = 'dfa'\ngiven_answer = 'part_3'\nlanguage = 'not given'",
		"type = 'regex'\nat_most = 'length % 2 == 1'\nsize = 3",
		"type = 'nfa'\nat_least = 'length == 1'\nsize = 'infinite'",
		"type = 'grammar'\nautomaton = " + nfa,
		"type = 'table'\ngiven = " + nfa,
		"type = 'trace'\nwords = ['', '" + symbols[0] + "']\ngiven = " + nfa,
	}
	var b strings.Builder
	fmt.Fprintf(&b, "alphabet = ['%s']\n", strings.Join(symbols, "', '"))
	for i, table := range tables {
		fmt.Fprintf(&b, "[[problem]]\nid = 'part_%d'\nprompt = 'Do as the sheet says, for M.'\n%s\n", i+1, table)
	}
	return b.String()
}

func TestKeysOfRandomSpecsGetFullMarks(t *testing.T) {
	path := filepath.Join(t.TempDir(), "assignment.toml")
	dir := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		if err := os.WriteFile(path, []byte(drawSpec(t)), 0o666); err != nil {
			t.Fatal(err)
		}
		gradeKey(t, path, dir)
	})
}

func TestLaTeXKeyCompiles(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	writeKey(t, "testdata/awkward-key.toml", latexKey, filepath.Join(dir, "key.tex"))
	latex := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "key.tex")
	latex.Dir = dir
	if out, err := latex.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
}
