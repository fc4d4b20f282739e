package match

import (
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/fsagrade/fsagrade/grader"
	"github.com/fsagrade/fsagrade/grader/automata"
)

// assignment returns problems over {a} whose language does not matter.
func assignment(ids ...string) *grader.Assignment {
	alphabet, _ := automata.NewAlphabet("a")
	a := &grader.Assignment{}
	for _, id := range ids {
		a.Problems = append(a.Problems, &grader.Problem{ID: id, Type: grader.NFA, Alphabet: alphabet})
	}
	return a
}

func TestMatching(t *testing.T) {
	for _, c := range []struct{ ids, file, want string }{
		{"q1 q10", "s01_L01_q_1.jff", "q1"},
		{"q1", "q10.jff", ""},
		{"q1 q10", "Q-10.JFF", "q10"},
		{"q1", "s01q1.fa", "q1"},
		{"q1", "q1.jff.txt", "q1"},
		{"q1", "q1", "q1"},
		{"q1", "q1 (2).jff", "q1"},
		{"q1", "q1.jff (1).txt", "q1"},
		{"q1", "q1 - Copy.jff", "q1"},
		{"q1", "q1a.jff", ""},
		{"q1", "s01/q1/answer.jff", "q1"},
		{"1 2", "q1 (2).jff", "1"},
		{"1", "q11.jff", ""},
		{"1 11", "hw1_1.jff", "1"},
		{"1.4 1.4a", "ex1.4a.jff", "1.4a"},
		{"1.4 1.4a", "1.4", "1.4"},
		{"q1(2) q1", "q1(2).jff", "q1(2)"},
		{"ends-00 not-ends-00", "s01_Not_Ends_00.fa", "not-ends-00"},
		{"a ba", "hw_b_a.fa", "ba"},
		{"übung", "U\u0308bung.fa", "übung"},
	} {
		a := assignment(strings.Fields(c.ids)...)
		got := ""
		f := File{Path: c.file, Name: path.Base(c.file), Depth: strings.Count(c.file, "/")}
		for _, i := range New(a).Place([]File{f})[0].Problems {
			got += a.Problems[i].ID
		}
		if got != c.want {
			t.Errorf("%s among %s: got %q, want %q", c.file, c.ids, got, c.want)
		}
	}
}

func TestPatterns(t *testing.T) {
	a := assignment("even", "odd")
	a.Problems[0].Files, a.Problems[1].Files = []string{"*part?A*"}, []string{"b/*.jff"}
	for name, want := range map[string]int{"s01/my_Part_a.jff": 0, "s01/b/x.jff": 1, "s01/odd.fa": 1} {
		got := New(a).Place([]File{{Path: name, Name: path.Base(name)}})[0].Problems
		if len(got) != 1 || got[0] != want {
			t.Errorf("%s: got %v, want %d", name, got, want)
		}
	}
}

// In want, each file has its problem, then "?" if that is unsure, then "/" before each other reading.
func TestCanvasRenamingIsWeighedOverAllFiles(t *testing.T) {
	for _, c := range []struct{ ids, files, want string }{
		{"q1 q11", "q1-1.fa q11-1.fa", "q1 q11"},
		{"q1 q11", "q1-1.fa", "q1/q11"},
		{"q1 q11", "q1.fa q1-1.fa", "q1 q11?/q1"},
		{"q1 q11", "q1.pdf q1-1.fa", "q1 q1/q11"},
		{"1 2", "1-2.fa 2-1.fa", "1/2 2/1"},
		{"1 2", "hw1-1.fa hw1-2.fa", "1 2"},
		{"1 2", "hw2-1.fa hw1.fa", "2 1"},
		{"1 2", "hw2-1.fa", "1?/2"},
		{"1 2 3", "hw2-1.fa hw1-3.fa hw3.fa", "2/1 1 3"},
		{"ex1.4 ex1.5", "ex1-1.4.fa ex1.5-2.fa", "ex1.4 ex1.5"},
		{"q1", "q1-0a1b2c3d-0000-1111-2222-0123456789ab.fa", "q1"},
		{"q1", "q1(1)-2.jff", "q1"},
	} {
		a := assignment(strings.Fields(c.ids)...)
		var files []File
		for _, name := range strings.Fields(c.files) {
			files = append(files, File{Path: name, Name: name, Renamed: true})
		}
		var got []string
		for _, p := range New(a).Place(files) {
			text := a.Problems[p.Problems[0]].ID
			if p.Unsure {
				text += "?"
			}
			for _, other := range p.Others {
				text += "/" + a.Problems[other].ID
			}
			got = append(got, text)
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s among %s: got %q, want %q", c.files, c.ids, got, c.want)
		}
	}
}

func TestIgnoring(t *testing.T) {
	a := assignment("q1")
	a.Ignore = []string{"hw*.md", "examples"}
	for name, want := range map[string]bool{
		"s01/HW1.md": true, "s01/hw1 (2).md": true, "s01/examples/a/q1.fa": true,
		"s01/q1.md": false, "examples/q1.fa": false, // there it is the student's own folder
	} {
		f := File{Path: name, Name: path.Base(name), Depth: strings.Count(name, "/")}
		if got := New(a).Ignores(f); got != want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestMentioned(t *testing.T) {
	m := New(assignment("q1", "q1a", "q2"))
	for name, want := range map[string]int{
		"q1_final.fa": 0, "my_q2.fa": 2, "q1a_final.fa": 1,
		"q1_and_q2.fa": None, "q10_final.fa": None, "faq1_final.fa": None, "notes.fa": None,
	} {
		if got := m.Mentioned(name); got != want {
			t.Errorf("%s mentions %d, want %d", name, got, want)
		}
	}
}

func TestOwner(t *testing.T) {
	m := New(assignment("q1", "a"))
	for name, want := range map[string]Owner{
		"s01_q_1 (2).fa": {Name: "s01", Problem: 0, Clean: true},
		"teama.fa":       {Name: "team", Problem: 1},
		"notes.txt":      {Problem: None},
	} {
		if got := m.Owner(name); got != want {
			t.Errorf("%s: got %+v, want %+v", name, got, want)
		}
	}
}

func TestIsSibling(t *testing.T) {
	m := New(assignment("q1"))
	for name, want := range map[string]bool{"q10.fa": true, "hw_q2.fa": true, "q.fa": false, "hw2.fa": false} {
		if got := m.IsSibling(name); got != want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestWeakerReadings(t *testing.T) {
	m := New(assignment("1", "2"))
	for _, c := range []struct {
		name string
		file File
		want []int
	}{
		{name: "a folder names an answer", file: File{Path: "s/1/x.fa", Depth: 2}, want: []int{0}},
		{name: "but not a note", file: File{Path: "s/1/x.txt", Depth: 2}},
		{name: "nor against its name", file: File{Path: "s/1/hw2.fa", Depth: 2}, want: []int{1}},
		{name: "a student's own folder names nothing", file: File{Path: "1/x.fa", Depth: 1}},
		{name: "a mention rivals a suffix", file: File{Path: "2_final-1.fa", Renamed: true}, want: []int{0, 1}},
		{name: "a mention alone is no reading", file: File{Path: "2_final-7.fa", Renamed: true}},
	} {
		c.file.Name = path.Base(c.file.Path)
		var got []int
		for _, r := range m.readings(c.file) {
			got = append(got, r.problem)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

// File 2 can have only problem 0, so both of the others must move along.
func TestSeatingMovesAChainOfFiles(t *testing.T) {
	s := search{
		readings: [][]reading{{{problem: 0}, {problem: 1}}, {{problem: 1}, {problem: 2}}, {{problem: 0}}},
		settled:  make([]bool, 3),
		holder:   []int{0, 1, nobody},
	}
	if !s.seat(2, make([]bool, 3)) || !slices.Equal(s.holder, []int{2, 0, 1}) {
		t.Errorf("the problems are held by %v", s.holder)
	}
}

func TestOriginalsAreBounded(t *testing.T) {
	if got := originals(File{Name: "a-1.b-2.c-3.d-4.fa", Renamed: true}); len(got) != mostOriginals {
		t.Errorf("got %d names: %q", len(got), got)
	}
}

func TestAFileWithNowhereToGoKeepsItsSeat(t *testing.T) {
	s := search{readings: [][]reading{{{problem: 0}}, {{problem: 0}}}, settled: []bool{false}, holder: []int{0}}
	if s.seat(1, []bool{false}) || s.holder[0] != 0 {
		t.Errorf("the problem is held by file %d", s.holder[0])
	}
}
