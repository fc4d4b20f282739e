package tex_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/submissions/formats"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/draft"
	"github.com/fsagrade/fsagrade/submissions/formats/internal/readertest"
	"github.com/fsagrade/fsagrade/submissions/internal/testfiles"
)

func TestMain(m *testing.M) { testfiles.Main(m) }

// A sketch draws a machine as a fork of the designer or a student's editing might.
type sketch struct {
	t      *rapid.T
	radius float64
	lines  []string
	last   []string // what was moved to the end of the picture
}

func (s *sketch) chance(what string) bool { return rapid.Bool().Draw(s.t, what) }

// at returns a point at an angle from centre, and a number of radii away.
func (s *sketch) at(centre draft.Point, degrees, radii float64) draft.Point {
	return centre.Plus(draft.Polar(degrees, radii*s.radius))
}

func (s *sketch) nearRim(centre draft.Point, degrees float64) draft.Point {
	return s.at(centre, degrees, rapid.Float64Range(0.8, 1.4).Draw(s.t, "jitter"))
}

func point(p draft.Point) string { return fmt.Sprintf("(%.3f,%.3f)", p.X, p.Y) }

func (s *sketch) arrow(path string, tip draft.Point, label string, labelAt draft.Point) {
	parts := []string{`\draw [blue, thick] ` + path + ";", `\fill ` + strings.Repeat(point(tip)+" -- ", 3) + "cycle;"}
	if s.chance("head by option") {
		parts = []string{`\draw [->] ` + path + ";"}
	}
	written := fmt.Sprintf(`\draw %s node [above] {$\mbox{%s}$};`, point(labelAt), label)
	if s.chance("label last") {
		s.last = append(s.last, written)
	} else {
		parts = slices.Insert(parts, rapid.IntRange(0, len(parts)).Draw(s.t, "label's place"), written)
	}
	s.lines = append(s.lines, parts...)
}

func TestEditedExportsKeepTheirMachine(t *testing.T) {
	opts := readertest.Over("a b")
	rapid.Check(t, func(t *rapid.T) {
		s := &sketch{t: t, radius: rapid.Float64Range(0.5, 30).Draw(t, "radius")}
		m := &automata.Machine{Alphabet: opts.Alphabet}
		centre := func(q int) draft.Point { return s.at(draft.Point{}, 0, 8*float64(q)) }
		for q := range rapid.IntRange(1, 5).Draw(t, "states") {
			state := automata.State{Name: fmt.Sprint("q", q), Start: q == 0, Accept: s.chance("accept")}
			m.States = append(m.States, state)
			s.lines = append(s.lines, fmt.Sprintf(`\draw [red] %s circle (%.3f); \node at %[1]s {$q_%[3]d$};`,
				point(centre(q)), s.radius, q))
			if state.Accept {
				s.last = append(s.last, fmt.Sprintf(`\draw %s circle (%.3f);`, point(centre(q)), 0.8*s.radius))
			}
		}
		tail := s.at(centre(0), 180, 3)
		tip := s.nearRim(centre(0), 180)
		s.arrow(point(tail)+" -- "+point(tip), tip, rapid.SampledFrom([]string{"", "start"}).Draw(t, "word"), tail)
		for q := range m.States {
			for _, to := range []int{q - 1, q, q + 1} {
				if to < 0 || to == len(m.States) || s.chance("no move") {
					continue
				}
				symbol := rapid.SampledFrom([]string{"a", "b"}).Draw(t, "symbol")
				m.Moves = append(m.Moves, automata.Move{From: q, To: to, Read: m.Alphabet.Lookup(symbol)})
				if to == q {
					loop := fmt.Sprintf("%s arc (234:-54:%.3f)", point(s.at(centre(q), 116, 1)), 0.75*s.radius)
					s.arrow(loop, s.at(centre(q), 64, 1), symbol, s.at(centre(q), 90, 2.4))
					continue
				}
				heading := 90 - 90*math.Copysign(1, float64(to-q))
				tail := s.nearRim(centre(q), heading+30)
				tip := s.nearRim(centre(to), heading+150)
				s.arrow(point(tail)+" -- "+point(tip), tip, symbol, s.at(centre(q), heading+12, 4))
			}
		}
		s.last = append(s.last, `\draw `+point(s.at(centre(0), -90, 6))+` node {My answer};`)
		picture := `\begin{tikzpicture}` + strings.Join(append(s.lines, s.last...), "\n") + `\end{tikzpicture}`
		reading, err := formats.Read([]byte(picture), opts)
		if err != nil {
			t.Fatalf("%v\n%s", err, picture)
		}
		if got, want := readertest.Outline(reading.Machine), readertest.Outline(m); got != want {
			t.Fatalf("got %s, want %s\n%s", got, want, picture)
		}
	})
}

func TestLabelsWrittenAfterEachOthersArrows(t *testing.T) {
	const picture = `\begin{tikzpicture}
\draw (0,0) circle (1); \node at (0,0) {$q_0$};
\draw (8,0) circle (1); \node at (8,0) {$q_1$};
\draw [->] (-3,0) -- (-1,0);
\draw [->] (0.87,0.5) -- (7.13,0.5); \draw (4,-0.7) node [below] {$b$};
\draw [->] (7.13,-0.5) -- (0.87,-0.5); \draw (4,0.7) node [above] {$a$};
\end{tikzpicture}`
	reading, err := formats.Read([]byte(picture), readertest.Over("a b"))
	if err != nil {
		t.Fatal(err)
	}
	if got, want := readertest.Outline(reading.Machine), ">q0 q1; q0-a-q1 q1-b-q0"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestATailNearAStateIsNeverSilentlyAStart(t *testing.T) {
	for tail := 33.0; tail < 46; tail += 0.25 {
		picture := readertest.Edited(wallace, "(33,-10)", fmt.Sprintf("(%g,-10)", tail))
		answer, err := formats.ReadAnswer([]byte(picture), &grader.Problem{Type: grader.NFA})
		if err == nil && readertest.Outline(answer.Machine) != readertest.EndsInA && len(answer.Alternatives) == 0 {
			t.Errorf("with the tail at %g, got %s and no doubt", tail, readertest.Outline(answer.Machine))
		}
	}
}
