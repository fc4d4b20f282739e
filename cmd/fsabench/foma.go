//go:build linux

package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// A fomaScript compares pairs of machines. foma gets them already converted,
// and gives only verdicts.
type fomaScript struct {
	dir   string
	files int
	lines strings.Builder
}

func (b *bench) newFomaScript() (*fomaScript, error) {
	dir, err := os.MkdirTemp(b.scratch, "foma")
	return &fomaScript{dir: dir}, err
}

// convert writes m in AT&T's format, in which state 0 is the start. It returns
// "" for an empty language, on which foma crashes.
func (s *fomaScript) convert(m *automata.Machine) (string, error) {
	m = m.SingleStart().Expand()
	start := m.Starts()[0]
	if !m.NFA().Live()[start] {
		return "", nil
	}
	number := func(q int) int { return (q - start + len(m.States)) % len(m.States) }
	var text bytes.Buffer
	bySource := func(a, b automata.Move) int { return number(a.From) - number(b.From) }
	for _, move := range slices.SortedStableFunc(slices.Values(m.Moves), bySource) {
		symbol := "@0@"
		if len(move.Read) > 0 {
			symbol = m.Alphabet.Spell(move.Read)
		}
		fmt.Fprintf(&text, "%d\t%d\t%s\t%[3]s\n", number(move.From), number(move.To), symbol)
	}
	for q, state := range m.States {
		if state.Accept {
			fmt.Fprintln(&text, number(q))
		}
	}
	s.files++
	path := filepath.Join(s.dir, fmt.Sprint(s.files, ".att"))
	return path, os.WriteFile(path, text.Bytes(), 0o666)
}

// define reads and minimizes a reference once, for all the answers that follow.
func (s *fomaScript) define(reference string) {
	fmt.Fprintf(&s.lines, "read att %s\nminimize net\ndefine Reference\n", reference)
}

// compareWithDefined compares an answer with the last reference that was defined.
func (s *fomaScript) compareWithDefined(answer string) {
	if answer != "" {
		fmt.Fprintf(&s.lines, "push Reference\nread att %s\nminimize net\ntest equivalent\nclear stack\n", answer)
	}
}

func (s *fomaScript) compare(a, b string) {
	if a != "" && b != "" {
		fmt.Fprintf(&s.lines, "read att %s\nminimize net\nread att %s\nminimize net\ntest equivalent\nclear stack\n", a, b)
	}
}

func (s *fomaScript) trial() (*trial, error) {
	path := filepath.Join(s.dir, "script")
	return command("foma", "-q", "-f", path), os.WriteFile(path, []byte(s.lines.String()), 0o666)
}

// agree makes sure that both programs did the same job.
func agree(foma, ours *trial, sign string) error {
	theirs, mine := bytes.Count(foma.output, []byte("1 (1 = TRUE")), bytes.Count(ours.output, []byte(sign))
	if !foma.failed && !ours.failed && theirs != mine {
		return fmt.Errorf("foma finds %d pairs equivalent, and fsagrade %d", theirs, mine)
	}
	return nil
}
