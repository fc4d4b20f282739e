package formats

import (
	"errors"
	"maps"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

func TestEveryTypeHasAReader(t *testing.T) {
	got := slices.Sorted(maps.Keys(answerReaders))
	want := slices.Sorted(slices.Values(grader.Types()))
	if !slices.Equal(got, want) {
		t.Errorf("the table has %v, and the grader has %v", got, want)
	}
}

func TestRefusalsKeepTheirType(t *testing.T) {
	_, read := Read([]byte("start: p\naccept: p\np a ->"), Options{})
	_, assumed := Read([]byte("start: \xe5\naccept: p\np a ->"), Options{})
	_, decoded := Decode([]byte("\ufeff\n\n\xff"))
	_, answered := ReadAnswer([]byte("\n\nno colon"), &grader.Problem{Type: grader.Trace})
	for i, err := range []error{read, assumed, decoded, answered} {
		refusal, ok := errors.AsType[*Error](err)
		if !ok || refusal.Line != 3 {
			t.Errorf("case %d: got %#v, want an Error on line 3", i, err)
		}
	}
	if _, ok := errors.AsType[*Error](AskForMark("q1")); !ok {
		t.Error("AskForMark does not return an Error")
	}
}

func TestReasonsForRefusal(t *testing.T) {
	for file, want := range map[string]error{
		" ":                       ErrEmpty,
		"# nothing yet":           ErrStub,
		"%PDF-1.7":                ErrByHand,
		`\documentclass{article}`: ErrByHand,
		"Sorry.":                  ErrUnknown,
		`{"name": "x"}`:           ErrUnknown,
	} {
		if _, err := Read([]byte(file), Options{}); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", file, err, want)
		}
	}
}

func TestCodeBlock(t *testing.T) {
	const block = "```\nstart: p\np a -> p\n```\n"
	for source, want := range map[string]string{
		"My answer.\n" + block: "\n\nstart: p\np a -> p\n",
		block + "accept: p":    block + "accept: p",
	} {
		if got, err := codeBlock(source); err != nil || got != want {
			t.Errorf("%q: got %q, %v", source, got, err)
		}
	}
	_, err := codeBlock(block + block)
	if err == nil || !strings.Contains(err.Error(), "line 5: this is a second machine, after the one on line 1") {
		t.Errorf("two machines: got %v", err)
	}
}

func TestAnAnswerDoesNotKeepItsFileInMemory(t *testing.T) {
	const fileBytes = 2 << 20
	alphabet, err := automata.NewAlphabet("a")
	if err != nil {
		t.Fatal(err)
	}
	heapBytes := func() int {
		runtime.GC()
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	for kind, source := range map[grader.Type]string{
		grader.NFA:   "start: p\naccept: p\np a -> p",
		grader.Regex: "a*",
		grader.Trace: "{p} q accept",
		grader.Words: "in: a",
	} {
		p := &grader.Problem{Type: kind, Alphabet: alphabet, Runs: make([]grader.Run, 1)}
		before := heapBytes()
		answer, err := ReadAnswer([]byte(source+"\n#"+strings.Repeat("x", fileBytes)), p)
		if kept := heapBytes() - before; err != nil || kept > fileBytes/2 {
			t.Errorf("%s: the answer keeps %d bytes (%v)", kind, kept, err)
		}
		runtime.KeepAlive(answer)
	}
}
