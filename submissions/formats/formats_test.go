package formats

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// over returns the options for an alphabet such as "a b", or for none.
func over(symbols string) Options {
	if symbols == "" {
		return Options{}
	}
	a, err := automata.NewAlphabet(strings.Fields(symbols)...)
	if err != nil {
		panic(err)
	}
	return Options{Alphabet: a}
}

// outline writes a machine as ">p *q; p-a-q", each part sorted.
func outline(m *automata.Machine) string {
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
		moves = append(moves, fmt.Sprintf("%s-%s-%s", m.States[move.From].Name, m.Alphabet.Show(move.Read), m.States[move.To].Name))
	}
	slices.SortFunc(states, func(a, b string) int { return strings.Compare(strings.TrimLeft(a, ">*"), strings.TrimLeft(b, ">*")) })
	slices.Sort(moves)
	return strings.TrimSpace(strings.Join(states, " ") + "; " + strings.Join(slices.Compact(moves), " "))
}

// A sample is a file and its outline, or "error: " and part of its refusal.
type sample struct{ alphabet, text, want string }

func expect(t *testing.T, samples []sample) {
	t.Helper()
	for _, s := range samples {
		data := []byte(s.text)
		reading, err := Read(data, over(s.alphabet))
		clear(data) // as when a buffer is used again
		if reason, refused := strings.CutPrefix(s.want, "error: "); refused {
			if err == nil {
				t.Errorf("%.400s\n read as %s\nwant %s", s.text, outline(reading.Machine), s.want)
			} else if !strings.Contains(err.Error(), reason) {
				t.Errorf("%.400s\n got %v\nwant %s", s.text, err, reason)
			}
		} else if err != nil {
			t.Errorf("%.400s\n got %v\nwant %s", s.text, err, s.want)
		} else if got := outline(reading.Machine); got != s.want {
			t.Errorf("%.400s\n got %s\nwant %s", s.text, got, s.want)
		}
	}
}

// fuzzReader feeds one reader with mutations of its samples. Whatever it
// accepts must be a sound machine.
func fuzzReader(f *testing.F, read func(string, Options) (*draft, error), samples []sample) {
	for _, s := range samples {
		if len(s.text) < 4000 {
			f.Add([]byte(s.text), s.alphabet != "")
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, withAlphabet bool) {
		opts := Options{Problem: "q1"}
		if withAlphabet {
			opts.Alphabet = over("a b 0 1").Alphabet
		}
		_, _ = Read(data, opts) // the detectors must not panic either
		text, err := Decode(data)
		if err != nil {
			return
		}
		d, err := read(text, opts)
		if err != nil {
			return
		}
		reading, err := d.finish(opts)
		if err != nil {
			return
		}
		m := reading.Machine
		if len(m.Starts()) == 0 || m.UniqueNames() || len(m.NFA().Reachable()) != m.Size() {
			t.Errorf("unsound: %s", outline(m))
		}
		for _, move := range m.Moves {
			if move.To >= len(m.States) || slices.ContainsFunc(move.Read, func(s automata.Symbol) bool { return s < 0 || int(s) >= m.Alphabet.Len() }) {
				t.Errorf("unsound: %v", move)
			}
		}
	})
}
