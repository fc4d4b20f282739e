// Package readertest holds what the tests of all readers share. Only tests
// import it.
package readertest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
)

// Over returns the options for an alphabet such as "a b", or for none.
func Over(symbols string) formats.Options {
	if symbols == "" {
		return formats.Options{}
	}
	a, err := automata.NewAlphabet(strings.Fields(symbols)...)
	if err != nil {
		panic(err)
	}
	return formats.Options{Alphabet: a}
}

// Outline writes a machine as ">p *q; p-a-q", each part sorted.
func Outline(m *automata.Machine) string {
	var states, moves []string
	for _, s := range m.States {
		name := s.Name
		if s.Accept {
			name = "*" + name
		}
		if s.Start {
			name = ">" + name
		}
		states = append(states, name)
	}
	for _, move := range m.Moves {
		moves = append(moves,
			fmt.Sprintf("%s-%s-%s", m.States[move.From].Name, m.Alphabet.Show(move.Read), m.States[move.To].Name))
	}
	slices.SortFunc(states, func(a, b string) int {
		return strings.Compare(strings.TrimLeft(a, ">*"), strings.TrimLeft(b, ">*"))
	})
	slices.Sort(moves)
	return strings.TrimSpace(strings.Join(states, " ") + "; " + strings.Join(slices.Compact(moves), " "))
}

// A Sample is a file and its outline, or "error: " and part of its refusal.
type Sample struct{ Alphabet, Text, Want string }

// Expect reads each sample as a user's file is read, and checks the outcome.
func Expect(t *testing.T, samples []Sample) {
	t.Helper()
	for _, s := range samples {
		data := []byte(s.Text)
		reading, err := formats.Read(data, Over(s.Alphabet))
		clear(data) // as when a buffer is used again
		if reason, refused := strings.CutPrefix(s.Want, "error: "); refused {
			if err == nil {
				t.Errorf("%.400s\n read as %s\nwant %s", s.Text, Outline(reading.Machine), s.Want)
			} else if !strings.Contains(err.Error(), reason) {
				t.Errorf("%.400s\n got %v\nwant %s", s.Text, err, reason)
			}
		} else if err != nil {
			t.Errorf("%.400s\n got %v\nwant %s", s.Text, err, s.Want)
		} else if got := Outline(reading.Machine); got != s.Want {
			t.Errorf("%.400s\n got %s\nwant %s", s.Text, got, s.Want)
		}
	}
}

// Fuzz feeds one reader with mutations of its samples. Whatever it
// accepts must be a sound machine.
func Fuzz(f *testing.F, read func(string, draft.Options) (*draft.Draft, error), samples []Sample) {
	for _, s := range samples {
		if len(s.Text) < 4000 {
			f.Add([]byte(s.Text), s.Alphabet != "")
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, withAlphabet bool) {
		opts := draft.Options{Problem: "q1"}
		if withAlphabet {
			opts.Alphabet = Over("a b 0 1").Alphabet
		}
		public := formats.Options{Alphabet: opts.Alphabet, Strict: opts.Strict, Problem: opts.Problem}
		_, _ = formats.Read(data, public) // the detectors must not panic either
		text, err := formats.Decode(data)
		if err != nil {
			return
		}
		d, err := read(text, opts)
		if err != nil {
			return
		}
		reading, err := d.Finish(opts)
		if err != nil {
			return
		}
		m := reading.Machine
		if len(m.Starts()) == 0 || m.UniqueNames() || len(m.NFA().Reachable()) != m.Size() {
			t.Errorf("unsound: %s", Outline(m))
		}
		for _, move := range m.Moves {
			outside := func(s automata.Symbol) bool { return s < 0 || int(s) >= m.Alphabet.Len() }
			if move.To >= len(m.States) || slices.ContainsFunc(move.Read, outside) {
				t.Errorf("unsound: %v", move)
			}
		}
	})
}

// EndsInA is the machine that the tests of every format write.
const EndsInA = ">p q *r; p-a-p p-a-q p-b-p q-ε-r"

// Edited replaces the first string of each pair by the second.
func Edited(text string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(text) }
