package machine

import (
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
	"github.com/fsagrade/fsagrade/reports/internal/sample"
)

// branching has an empty move, a choice of moves and names that need quoting.
func branching() *automata.Machine {
	m := sample.Cycle(3, 3)
	m.States[1].Name = "<&>"
	m.States[2].Name = "α"
	m.Moves = append(m.Moves, automata.Move{From: 0, To: 0, Read: automata.Word{0}}, automata.Move{From: 1, To: 0})
	return m
}

func TestFormatsEscapeNames(t *testing.T) {
	for _, c := range []struct {
		write func(io.Writer, *automata.Machine) error
		wants []string
	}{
		{write: WriteArrows, wants: []string{"alphabet: a\n", "start: q0\naccept: q0\n", `"<&>" ε -> q0`}},
		{write: WriteTable, wants: []string{"→*q0", `{q0,"<&>"}`, "∅"}},
		{write: WriteDOT, wants: []string{`s1 [label="<&amp;>"]`, "shape=doublecircle", `s1 -> s0 [label="ε"]`}},
		{write: WriteJFLAP, wants: []string{`name="&lt;&amp;&gt;"`, "<initial/>", "<final/>", "<read/>"}},
		{write: WriteMermaid, wants: []string{`s0((("q0")))`, `s1(("#60;#38;#62;"))`, `s2 -->|"a"| s0`}},
		{write: WriteSVG, wants: []string{"with 3 states", ">&lt;&amp;&gt;</text>", `data-edge="0-0"`}},
		{write: WriteTikZ, wants: []string{`{$q_{0}$}`, `\textless{}\&`, `\ensuremath{\alpha}`, "loop"}},
	} {
		sample.Contains(t, sample.Written(t, func(w io.Writer) error { return c.write(w, branching()) }), c.wants...)
	}
}

func TestAMachineTooLargeToDrawIsStillWritten(t *testing.T) {
	m := sample.Cycle(300, 2)
	if _, ok := InlineSVG(m); ok {
		t.Error("it was drawn")
	}
	svg := sample.Written(t, func(w io.Writer) error { return WriteSVG(w, m) })
	sample.Contains(t, svg, "<title>Transition table</title>", "q299")
	tikz := sample.Written(t, func(w io.Writer) error { return WriteTikZ(w, m) })
	sample.Contains(t, tikz, "initial left", `\path (s299) edge[bend left=15]`)
}

func TestLabelsJoinLongRunsOfSymbols(t *testing.T) {
	alphabet, err := automata.NewAlphabet("a", "b", "c", "d", "e", "x", "y")
	if err != nil {
		t.Fatal(err)
	}
	var e edge
	for s := range automata.Symbol(alphabet.Len()) {
		e.words = append(e.words, automata.Word{s})
	}
	if got := wrapLabel(e.shown(alphabet)); !slices.Equal(got, []string{"a–e,x,y"}) {
		t.Errorf("got %q", got)
	}
}

func TestRuns(t *testing.T) {
	m := sample.Cycle(3, 3)
	m.Moves = m.Moves[:2]
	runs := Runs{Machine: m, Words: []automata.Word{{}, {0}, {0, 0, 0}}}
	text := sample.Written(t, func(w io.Writer) error { return runs.WriteText(w, display.Terminal{}) })
	sample.Contains(t, text, "ε is accepted: q0 is accepting", "a is rejected: q1 is not", "q2 has no move on a")
	sample.Contains(t, sample.Written(t, runs.WriteJSON), `"word": "aaa"`, `"accepted": true`, `"q2"`)

	path := NewRun(sample.Cycle(2, 2), make(automata.Word, 100)).Path()
	if strings.Count(path, "→") != 2*shownSteps || !strings.Contains(path, " … ") {
		t.Errorf("the long run is shown as %s", path)
	}
}

func TestAccountsSayWhatIsUnknown(t *testing.T) {
	m := sample.Cycle(2, 2)
	portrait := Portrait{File: "m.fa", Machine: m, Summary: automata.Summary{Accepted: []automata.Word{{0, 0}}}}
	text := sample.Written(t, func(w io.Writer) error { return portrait.WriteText(w, display.Terminal{}) })
	sample.Contains(t, text, "a complete DFA with 2 states", " aa\n", "unknown: the work limit")
	sample.Contains(t, sample.Written(t, portrait.WriteJSON), `"minimal_states": null`, `"limit_reached": true`)

	pair := Pair{A: "a.fa", B: "b.fa", Alphabet: m.Alphabet}
	sample.Contains(t, sample.Written(t, pair.WriteJSON), `"equivalent": null`)
	pair.AOnly = []automata.Word{{}}
	text = sample.Written(t, func(w io.Writer) error { return pair.WriteText(w, display.Terminal{}) })
	sample.Contains(t, text, "Only a.fa accepts ε (the empty word)", "only b.fa accepts stopped at the work limit")
}

func TestValidationCountsFaults(t *testing.T) {
	v := Validation{Assignment: sample.Class().Assignment, Languages: make([]automata.Summary, 1)}
	writeText := func(w io.Writer) error { return v.WriteText(w, display.Terminal{}) }
	sample.Contains(t, sample.Written(t, writeText), "Problem q1 (dfa, 10 points)", "sound: 1 problem, 10 points.")
	v.Faults = []string{"an example is wrong"}
	sample.Contains(t, sample.Written(t, writeText), "The spec has 1 fault.")
	sample.Contains(t, sample.Written(t, v.WriteJSON), `"sound": false`, `"warnings": []`)
}
