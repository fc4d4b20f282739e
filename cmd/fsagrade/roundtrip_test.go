package main

import (
	"bytes"
	"path/filepath"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

// readable lists the formats that fsagrade both writes and reads.
var readable = []string{"table", "fa", "jff", "dot", "tikz", "mermaid"}

// roundTrip writes m in each readable format and reads it back.
func roundTrip(t rapid.TB, m *automata.Machine, opts formats.Options) {
	for _, format := range reports.MachineFormats() {
		if !slices.Contains(readable, format.Name) {
			continue
		}
		var text bytes.Buffer
		if err := format.Write(&text, m, reports.Options{}); err != nil {
			t.Fatalf("writing %s: %v", format.Name, err)
		}
		back, err := formats.Read(text.Bytes(), opts)
		if err != nil {
			t.Fatalf("%v\n%s", err, &text)
		}
		alphabet, _ := m.Alphabet.Union(back.Machine.Alphabet)
		c := automata.Compare(m.Over(alphabet).NFA(), back.Machine.Over(alphabet).NFA(), 1, automata.FullLimit())
		if size := back.Machine.Size(); !c.Equivalent() || size != m.Size() && size != m.SingleStart().Size() {
			t.Fatalf("%d states came back as %d, with the differences %v\n%s", m.Size(), size, c, &text)
		}
	}
}

var (
	awkwardNames = []string{
		"q0", "q1", "q_1", "Q1", "1", "a b", "{q0,q1}", "{q1,q0}", "{q0}", "∅", "-", "*", "->", "#x", `"`, `\`,
		"start:", "start", "δ", "none", "(a,b)", "<b>&amp;", "a|b", "$x_{", "%", "é", "q0'", "a,b", "=1+1", "state",
	}
	awkwardSymbols = []string{
		"0", "1", "a", "b", "e", ",", " ", "λ", "#", "-", ">", "*", `"`, "'", `\`,
		"{", "}", "(", ")", "|", "/", "_", "$", "%", "&", "<", ";", "Σ", "~", "^",
	}
)

func awkwardMachine(t *rapid.T, symbols []string) *automata.Machine {
	distinct := func(pool []string, most int) []string {
		return rapid.Permutation(pool).Draw(t, "order")[:rapid.IntRange(1, most).Draw(t, "count")]
	}
	alphabet, _ := automata.NewAlphabet(distinct(symbols, 3)...)
	m := &automata.Machine{Alphabet: alphabet}
	for q, name := range distinct(awkwardNames, 5) {
		m.States = append(m.States, automata.State{
			Name:   name,
			Start:  q == 0 || rapid.IntRange(0, 9).Draw(t, "start") == 5,
			Accept: rapid.Bool().Draw(t, "accept"),
		})
	}
	state := rapid.IntRange(0, len(m.States)-1)
	symbol := rapid.Map(rapid.IntRange(0, alphabet.Len()-1), func(i int) automata.Symbol { return automata.Symbol(i) })
	for range rapid.IntRange(0, 10).Draw(t, "moves") {
		m.Moves = append(m.Moves, automata.Move{
			From: state.Draw(t, "from"),
			To:   state.Draw(t, "to"),
			Read: rapid.SliceOfN(symbol, 0, 2).Draw(t, "read"),
		})
	}
	return m
}

func TestRoundTrips(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := awkwardMachine(t, awkwardSymbols)
		roundTrip(t, m, formats.Options{})
		roundTrip(t, m, formats.Options{Alphabet: m.Alphabet, Strict: true})
		subsets, _ := m.Determinize(automata.FullLimit())
		roundTrip(t, subsets, formats.Options{})
		m = awkwardMachine(t, []string{"0", "1", "RESET", "go", "eps"})
		roundTrip(t, m, formats.Options{Alphabet: m.Alphabet})
	})
}

func TestCorpusRoundTrips(t *testing.T) {
	t.Parallel()
	paths, _ := filepath.Glob(corpus(t, "jflap", "*.jff"))
	read := 0
	for _, path := range paths {
		if reading, err := submissions.ReadMachine(path, formats.Options{}); err == nil {
			read++
			t.Run(filepath.Base(path), func(t *testing.T) { roundTrip(t, reading.Machine, formats.Options{}) })
		}
	}
	if read == 0 {
		t.Error("no file was read")
	}
}
