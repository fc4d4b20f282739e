package main

import (
	"bytes"
	"os/exec"
	"slices"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports"
	"github.com/fsagrade/fsagrade/submissions/formats"
)

func TestTikZOutsideASCII(t *testing.T) {
	t.Parallel()
	alphabet, err := automata.NewAlphabet("ω", "ж", "⊢")
	if err != nil {
		t.Fatal(err)
	}
	m := &automata.Machine{Alphabet: alphabet}
	names := []string{"αρχή", "ΤΈΛΟΣ", "ΐ", "été", "węzeł", "«þ»", "начало", "状態", "p′", "🙂"}
	for q, name := range names {
		m.States = append(m.States, automata.State{Name: name, Start: q == 0, Accept: q == 1})
		move := automata.Move{From: q, To: (q + 1) % len(names), Read: automata.Word{automata.Symbol(q % 3)}}
		m.Moves = append(m.Moves, move)
	}
	roundTrip(t, m, formats.Options{})
	list := reports.MachineFormats()
	var picture bytes.Buffer
	if err := list[slices.Index(formatNames(list), "tikz")].Write(&picture, m, reports.Options{}); err != nil {
		t.Fatal(err)
	}
	document := `\documentclass{article}\usepackage{tikz}\usetikzlibrary{automata}\begin{document}` + "\n" +
		picture.String() + `\end{document}`
	back, err := formats.Read([]byte(document), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for q, state := range back.Machine.States {
		if state.Name != names[q] {
			t.Errorf("%s came back as %s", names[q], state.Name)
		}
	}
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("compiling needs pdflatex")
	}
	latex := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "m.tex")
	latex.Dir = t.TempDir()
	writeFiles(t, latex.Dir, map[string]string{"m.tex": document})
	if log, err := latex.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, log)
	}
}
